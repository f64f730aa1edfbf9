package org.betaframe.probability;

import org.apache.commons.numbers.gamma.Erfcx;
/** The standard normal variable beyond a bound. */
public final class NormalTail {
    private NormalTail() {}

    /** φ(t) / Φ(−t), which neither overflows nor cancels. */
    public static double mean(double bound) {
        return Math.sqrt(2 / Math.PI) / Erfcx.value(bound / Math.sqrt(2));
    }

    /** The derivative of the mean by the bound, which lies between 0 and 1. */
    public static double slope(double bound) {
        double mean = mean(bound);
        return bound > 1e3 ? 1 - 1 / (bound * bound) : mean * (mean - bound);
    }
}
