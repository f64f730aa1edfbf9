package org.betaframe.members;

/** Refuses a size or a strength that is not a positive number. */
public final class Positive {
    private Positive() {}

    public static double require(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " must be positive");
        }
        return value;
    }
}
