package org.betaframe.probability;

import org.apache.commons.math3.util.MathArrays;

/**
 * The margin β − α·u in independent standard normal coordinates. It fails at or below zero.
 *
 * @param alpha a unit vector into failure; must not be changed
 */
public record LinearMargin(double beta, double[] alpha) {
    public LinearMargin {
        if (!Double.isFinite(beta) || !(Math.abs(MathArrays.safeNorm(alpha) - 1) < 1e-6)) {
            throw new IllegalArgumentException("a linear margin needs a finite index and a unit vector");
        }
    }

    public double pf() {
        return StandardNormal.cdf(-beta);
    }

    /** The margin that fails where this one is safe. */
    public LinearMargin opposite() {
        return new LinearMargin(-beta, MathArrays.scale(-1, alpha));
    }

    public double correlation(LinearMargin other) {
        return Math.max(-1, Math.min(1, MathArrays.linearCombination(alpha, other.alpha)));
    }
}
