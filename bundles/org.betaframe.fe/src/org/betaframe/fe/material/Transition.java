package org.betaframe.fe.material;

import org.betaframe.fe.internal.Require;

/**
 * How sharply a branch of Menegotto and Pinto bends: R = R₀ (1 − c₁ ξ / (c₂ + ξ)), where ξ is the plastic excursion
 * that lies ahead of it, in yield strains.
 */
public record Transition(double initial, double first, double second) {
    /** The values of Filippou, Popov and Bertero. */
    public static final Transition USUAL = new Transition(20, 0.925, 0.15);

    /** Below this, a power vanishes beside one. */
    private static final double NEGLIGIBLE_LOG = -37;

    public Transition {
        Require.positive("R0", initial);
        Require.that(first >= 0 && first < 1, "cR1", "must be at least 0 and below 1");
        Require.positive("cR2", second);
    }

    double exponent(double excursion) {
        return initial * (1 - first * excursion / (second + excursion));
    }

    /** xᴿ, kept finite. */
    static double power(double ratio, double exponent) {
        double log = exponent * Math.log(ratio);
        return log < NEGLIGIBLE_LOG ? 0 : Math.exp(Math.min(log, 700));
    }

    /** (1 + xᴿ)^(−1/R), given xᴿ. */
    static double rounding(double ratio, double power, double exponent) {
        if (power == 0) {
            return 1;
        }
        return power > 1e16 ? 1 / ratio : Math.exp(-Math.log(1 + power) / exponent);
    }
}
