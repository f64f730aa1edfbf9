package org.betaframe.probability;

/** Guards for the parameters of distributions. NaN fails each of them. */
final class Parameters {
    private Parameters() {}

    static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
        }
        return value;
    }

    static double positive(String name, double value) {
        if (!(finite(name, value) > 0)) {
            throw new IllegalArgumentException(name + " must be positive, but is " + value);
        }
        return value;
    }

    static void ordered(double min, double max) {
        if (!(min < max)) {
            throw new IllegalArgumentException("min must be below max, but they are " + min + " and " + max);
        }
    }

    /** The coefficient of variation of a variable that takes positive values only. */
    static double cov(double mean, double std) {
        return positive("std", std) / positive("mean", mean);
    }
}
