package org.betaframe.probability;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. The lower tail keeps its relative accuracy; get the upper one by symmetry. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    public static double density(double z) {
        return Math.exp(-0.5 * z * z) / ROOT_TWO_PI;
    }

    public static double cdf(double z) {
        return 0.5 * Erfc.value(-z / ROOT_TWO);
    }

    public static double quantile(double probability) {
        return 0 - ROOT_TWO * InverseErfc.value(2 * probability);
    }
}
