package org.betaframe.members.masonry;

import java.util.OptionalDouble;
import org.betaframe.fe.material.Concrete01;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.members.Positive;

/**
 * Masonry as a specification gives it. Its stresses are on the gross area.
 *
 * @param strength the mean of prisms in compression
 * @param shearStrength the mean shear stress at which a panel cracks
 * @param megapascal one MPa in the unit of the stresses
 */
public record MasonryGrade(double strength, double shearStrength, double modulus, double megapascal) {

    /** The factor and the exponent of the shear strength in MPa, which are fitted to the peak loads of infilled frames. */
    private static final double SHEAR_FACTOR = 0.24;

    private static final double SHEAR_EXPONENT = 0.36;

    public MasonryGrade {
        Positive.require("fm", strength);
        Positive.require("fv", shearStrength);
        Positive.require("E", modulus);
    }

    /** The modulus is 550 fm, as in FEMA 356, unless it is given. */
    public static MasonryGrade of(
            double strength, OptionalDouble shearStrength, OptionalDouble modulus, double megapascal) {
        return new MasonryGrade(
                strength,
                shearStrength.orElse(usualShearStrength(strength, megapascal)),
                modulus.orElse(550 * strength),
                megapascal);
    }

    static double usualShearStrength(double strength, double megapascal) {
        return SHEAR_FACTOR * Math.pow(strength / megapascal, SHEAR_EXPONENT) * megapascal;
    }

    /** The law of a prism, for a section or a truss of masonry: a parabola, and a straight fall to a fifth. A panel does not use it. */
    public MaterialLaw law() {
        double peakStrain = 2 * strength / modulus;
        return new Concrete01(strength, peakStrain, strength / 5, 2 * peakStrain);
    }
}
