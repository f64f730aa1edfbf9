package org.betaframe.members.concrete;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.ModelError;
import org.betaframe.members.Overrides;
import org.betaframe.members.Quantity;

/** A member's stiffness in shear and its limits in one plane of bending, with the user's overrides and the model's error. */
final class PlaneLimits {
    /** Elwood and Eberhard (2009) halve the shear modulus of a cracked column. */
    private static final double CRACKED_SHEAR = 0.5;

    final double shearRigidity;

    private final Names names;
    private final Overrides overrides;
    private final ModelError error;
    private final ShearStrength shear;
    private final ShearStrength shortShear;
    private final FailureDrifts drifts;
    private final double bucklingFactor;

    /** The overridden values, or NaN. */
    private final double givenShearStrength;

    private final double givenSaggingDrift;
    private final double givenHoggingDrift;
    private final double givenShearDrift;
    private final double givenAxialDrift;

    /** The quantities of one plane. Those along z have a Z at the end of their keys. */
    record Names(
            Quantity shearRigidity,
            Quantity shearStrength,
            Quantity saggingDrift,
            Quantity hoggingDrift,
            Quantity shearDrift,
            Quantity axialDrift) {
        static final List<Names> BY_PLANE = List.of(of("", ""), of("Z", ", along z"));

        private static Names of(String key, String label) {
            String drifts = "Zhu, Elwood and Haukaas (2007), scaled to tests";
            return new Names(
                    new Quantity(
                            "shearRigidity" + key,
                            "Shear stiffness GAv" + label,
                            Quantity.Kind.FORCE,
                            "Elwood and Eberhard (2009)"),
                    new Quantity(
                            "shearStrength" + key,
                            "Shear strength" + label,
                            Quantity.Kind.FORCE,
                            "Sezen and Moehle (2004); Biskinis, Roupakias and Fardis (2004)"),
                    new Quantity(
                            "saggingDrift" + key,
                            "Drift at bar buckling, sagging" + label,
                            Quantity.Kind.NUMBER,
                            drifts),
                    new Quantity(
                            "hoggingDrift" + key,
                            "Drift at bar buckling, hogging" + label,
                            Quantity.Kind.NUMBER,
                            drifts),
                    new Quantity(
                            "shearDrift" + key,
                            "Drift at the loss of shear strength" + label,
                            Quantity.Kind.NUMBER,
                            drifts),
                    new Quantity(
                            "axialDrift" + key,
                            "Drift at axial failure" + label,
                            Quantity.Kind.NUMBER,
                            "Elwood and Moehle (2005)"));
        }

        Stream<Quantity> all() {
            return Stream.of(shearRigidity, shearStrength, saggingDrift, hoggingDrift, shearDrift, axialDrift);
        }
    }

    PlaneLimits(RcSection section, int plane, double shearSpan, Overrides overrides, ModelError error) {
        this.overrides = overrides;
        this.error = error;
        names = Names.BY_PLANE.get(plane - 1);
        shear = new ShearStrength(section, plane, shearSpan);
        shortShear = new ShearStrength(
                section, plane, Math.min(shearSpan, section.web(plane).depth()));
        drifts = new FailureDrifts(section, plane, shearSpan, shear);
        double beyondOrdinary =
                Math.max(section.concrete.strength() / (Calibration.BRITTLE_FROM * section.concrete.megapascal()), 1);
        bucklingFactor = Calibration.BUCKLING_ONSET * Math.pow(beyondOrdinary, -Calibration.BRITTLENESS);
        double uncracked = section.concrete.shearModulus() * section.outline.area() * 5 / 6;
        shearRigidity = error.stiffness() * overrides.positive(names.shearRigidity, CRACKED_SHEAR * uncracked);
        givenShearStrength = overrides.given(names.shearStrength);
        givenSaggingDrift = overrides.given(names.saggingDrift);
        givenHoggingDrift = overrides.given(names.hoggingDrift);
        givenShearDrift = overrides.given(names.shearDrift);
        givenAxialDrift = overrides.given(names.axialDrift);
    }

    private static double or(double given, double derived) {
        return given > 0 ? given : derived;
    }

    double shearStrength(double compression) {
        return error.shearStrength() * or(givenShearStrength, shear.of(compression));
    }

    /** With a shear span of one depth, which is half of the length over which a panel usually bears. */
    double shortShearStrength(double compression) {
        return shearStrength(compression) * Math.max(shortShear.of(compression) / shear.of(compression), 1);
    }

    double degradedShearStrength(double compression) {
        return error.shearStrength()
                * shear.degraded(compression)
                * (givenShearStrength > 0 ? givenShearStrength / shear.of(compression) : 1);
    }

    double bucklingDrift(boolean isSagging, double compression) {
        return error.capacity()
                * or(
                        isSagging ? givenSaggingDrift : givenHoggingDrift,
                        bucklingFactor * drifts.inFlexure(isSagging, compression));
    }

    double shearDrift(double compression) {
        return error.capacity() * or(givenShearDrift, Calibration.SHEAR_ONSET * drifts.inShear(compression));
    }

    double axialDrift(double compression) {
        return error.capacity()
                * or(givenAxialDrift, Math.max(drifts.atAxialFailure(compression), or(givenShearDrift, 0)));
    }

    Stream<DerivedValue> derived(double compression, boolean isColumn) {
        return Stream.of(
                        overrides.shown(names.shearRigidity, shearRigidity),
                        overrides.shown(names.shearStrength, shearStrength(compression)),
                        overrides.shown(names.saggingDrift, bucklingDrift(true, compression)),
                        overrides.shown(names.hoggingDrift, bucklingDrift(false, compression)),
                        overrides.shown(names.shearDrift, shearDrift(compression)),
                        overrides.shown(names.axialDrift, axialDrift(compression)))
                .filter(value -> isColumn || !value.quantity().equals(names.axialDrift));
    }
}
