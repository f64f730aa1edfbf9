package org.betaframe.members.steel;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betaframe.fe.EndForces;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.fe.StrengthCheck.Limit;
import org.betaframe.fe.section.CrossSection;

/** The ways in which a steel member can fail that its hinges do not follow. */
final class SteelLimits {
    /** The share of its moment that a section is taken to keep under any axial force, so that a ratio stays finite. */
    private static final double LEAST_MOMENT = 0.01;

    /** A section whose moments come this near to the surface of interaction has yielded. */
    private static final double YIELDED = 0.999;

    private final SteelMember steel;
    private final int member;
    private final double length;
    private final double squashLoad;
    private final double bucklingLoad;
    private final double plasticShear;
    private final double plasticTorque;

    private record Check(Limit limit, int place, ToDoubleFunction<EndForces> measure) implements StrengthCheck {
        @Override
        public double ratio(EndForces forces) {
            return measure.applyAsDouble(forces);
        }
    }

    SteelLimits(SteelMember steel, int member, CrossSection own) {
        this.steel = steel;
        this.member = member;
        length = steel.placement().clearLength();
        squashLoad = steel.section.squashLoad();
        bucklingLoad = steel.section.bucklingLoad(steel.unbracedLength);
        // The model follows the yielding that a law of the section describes.
        boolean yieldsInShear =
                own.shear(1).filter(law -> Double.isFinite(law.yieldStrain())).isPresent();
        plasticShear = yieldsInShear ? Double.POSITIVE_INFINITY : steel.section.plasticShear();
        plasticTorque = own.inelasticTorsion().isPresent() ? Double.POSITIVE_INFINITY : steel.section.plasticTorque();
    }

    List<StrengthCheck> all(boolean inSpace) {
        return Stream.<StrengthCheck>of(
                        new Check(Limit.HINGE_AXIAL_FORCE, member, this::overstrength),
                        new Check(Limit.AXIAL_STRENGTH, member, this::axial),
                        new Check(Limit.SHEAR_AND_TORSION, member, this::shearAndTorsion),
                        new Check(Limit.SPAN_MOMENT, member, this::spanMoment),
                        new Check(Limit.WEAK_AXIS, member, this::weakAxis))
                .filter(check -> inSpace || check.limit() != Limit.WEAK_AXIS)
                .toList();
    }

    /** The share of the yield moment that an end carries. Hardening would raise the true strength too, so it does not count. */
    private double yielding(EndForces forces, int side) {
        return Math.min(1, Math.abs(forces.moment(member, 1, side)) / steel.backbone.yieldMoment());
    }

    private double overstrength(EndForces forces) {
        double left = Math.max(LEAST_MOMENT, HingeEquations.momentLeft(Math.abs(forces.axial(member)) / squashLoad));
        return Math.max(yielding(forces, 0), yielding(forces, 1)) * steel.momentLeft / left;
    }

    private double axial(EndForces forces) {
        double tension = forces.axial(member);
        return tension > 0 ? tension / squashLoad : -tension / bucklingLoad;
    }

    private double shearAndTorsion(EndForces forces) {
        double shear =
                (Math.abs(forces.shear(member, 1)) + Math.abs(forces.load(member, 1)) * length / 2) / plasticShear;
        double torque = forces.torque(member) / plasticTorque;
        return Math.sqrt(shear * shear + torque * torque);
    }

    /** The moment where the shear is zero, if that is between the ends. */
    private double spanMoment(EndForces forces) {
        double shear = forces.shear(member, 1);
        double load = forces.load(member, 1);
        if (Math.abs(shear) >= Math.abs(load) * length / 2) {
            return 0;
        }
        double middle = (forces.moment(member, 1, 1) - forces.moment(member, 1, 0)) / 2 - load * length * length / 8;
        return Math.abs(middle - shear * shear / (2 * load)) / steel.backbone.capMoment();
    }

    /** The two moments interact as in EN 1993-1-1, 6.2.9.1, for an I section under a small axial force. */
    private double weakAxis(EndForces forces) {
        double largest = 0;
        for (int side = 0; side <= 1; side++) {
            double strong = yielding(forces, side);
            double weak = Math.abs(forces.moment(member, 2, side)) / steel.weakMoment;
            largest = strong * strong + weak >= YIELDED ? Math.max(largest, weak) : largest;
        }
        return largest;
    }
}
