package org.betaframe.members.concrete;

import java.util.List;
import java.util.OptionalDouble;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.Steel01;
import org.betaframe.fe.material.Steel02;
import org.betaframe.fe.material.Transition;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Positive;
import org.betaframe.members.Quantity;

/**
 * Reinforcing steel as a specification gives it.
 *
 * @param ultimateStrain at the tensile strength, where a bar necks and breaks
 * @param megapascal one MPa in the unit of the stresses
 */
public record RebarGrade(
        double yieldStress, double tensileStrength, double modulus, double ultimateStrain, double megapascal) {
    /** The usual values of Priestley, Calvi and Kowalsky (2007). */
    private static final double USUAL_OVERSTRENGTH = 1.35;

    private static final double USUAL_MODULUS_IN_MPA = 200e3;
    private static final double USUAL_ULTIMATE_STRAIN = 0.1;

    public RebarGrade {
        Positive.require("fy", yieldStress);
        Positive.require("E", modulus);
        Positive.require("fu", tensileStrength);
        if (!(Positive.require("epsu", ultimateStrain) > 2 * yieldStress / modulus)) {
            throw new IllegalArgumentException("epsu must be more than twice the yield strain fy / E");
        }
        // A random fy may pass a fixed fu, and such a bar then simply does not harden.
        tensileStrength = Math.max(tensileStrength, yieldStress);
    }

    public static RebarGrade of(
            double yieldStress,
            OptionalDouble tensileStrength,
            OptionalDouble modulus,
            OptionalDouble ultimateStrain,
            double megapascal) {
        return new RebarGrade(
                yieldStress,
                tensileStrength.orElse(USUAL_OVERSTRENGTH * yieldStress),
                modulus.orElse(USUAL_MODULUS_IN_MPA * megapascal),
                ultimateStrain.orElse(USUAL_ULTIMATE_STRAIN),
                megapascal);
    }

    /** The curve of Menegotto and Pinto (1973), which hardens along a straight line to the tensile strength. */
    public MaterialLaw law() {
        double hardening = (tensileStrength - yieldStress) / (modulus * ultimateStrain - yieldStress);
        return new Steel02(new Steel01(yieldStress, modulus, hardening), Transition.USUAL);
    }

    /** What a specification may leave out. Each counts as overridden where it is not the usual value. */
    List<DerivedValue> derived() {

        return List.of(
                shown(
                        "fu",
                        "Bars' tensile strength",
                        Quantity.Kind.STRESS,
                        tensileStrength,
                        USUAL_OVERSTRENGTH * yieldStress),
                shown("E", "Bars' elastic modulus", Quantity.Kind.STRESS, modulus, USUAL_MODULUS_IN_MPA * megapascal),
                shown(
                        "epsu",
                        "Bars' strain at their strength",
                        Quantity.Kind.NUMBER,
                        ultimateStrain,
                        USUAL_ULTIMATE_STRAIN));
    }

    private static DerivedValue shown(String key, String label, Quantity.Kind kind, double value, double usual) {
        return new DerivedValue(
                new Quantity(key, label, kind, "Priestley, Calvi and Kowalsky (2007)"), value, value != usual);
    }
}
