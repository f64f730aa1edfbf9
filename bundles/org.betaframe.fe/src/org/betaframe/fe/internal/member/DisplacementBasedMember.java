package org.betaframe.fe.internal.member;

import org.betaframe.fe.FrameMember;

/**
 * Constant axial strain and linear curvature: ε₀ = v₀ / L and κ = ((6ξ − 4) v₁ + (6ξ − 2) v₂) / L. An iteration moves the
 * sections linearly, so under a corotational chord they lag behind v, and the next one makes that up.
 */
final class DisplacementBasedMember extends MemberState {
    private final Section[] sections;
    private final Triple caughtUp = new Triple();

    DisplacementBasedMember(Chord chord, FrameMember member, Section[] sections) {
        super(chord, member);
        this.sections = sections;
    }

    private void addSpread(double[] basic, double position, Triple into) {
        into.addSpread(basic, perLength, (6 * position - 4) * perLength, (6 * position - 2) * perLength, inSpace);
    }

    @Override
    double linearise(double[] deformation, double gravity, Tangent tangent) {
        setFixedEndForces(gravity);
        stiffness.clear();
        double imbalance = 0;
        for (Section section : sections) {
            section.linearise(tangent, inSpace);
            section.missing.setNegative(section.deformation);
            addSpread(deformation, section.position, section.missing);
            caughtUp.copy(section.missing);
            caughtUp.multiply(section.matrix, inSpace);
            imbalance += caughtUp.asForce(perLength);
            caughtUp.add(1, section.force);
            double start = 6 * section.position - 4;
            double share = section.weight * perLength;
            caughtUp.gather(force, share, share * start, share * (start + 2), inSpace);
            stiffness.add(section.matrix, share * perLength, start, start + 2);
        }
        stiffness.takeSum();
        return imbalance;
    }

    @Override
    double propose(double[] change) {
        for (Section section : sections) {
            section.step.copy(section.missing);
            addSpread(change, section.position, section.step);
        }
        return 0;
    }
}
