package org.betaframe.api.result;

/** A 95% confidence interval. An open end is infinite. */
public record Interval(double low, double high) {
    /** The probability that the true value lies beyond each end. */
    public static final double TAIL = 0.025;

    public Interval {
        if (!(low <= high)) {
            throw new IllegalArgumentException("[" + low + ", " + high + "] is not an interval");
        }
    }
}
