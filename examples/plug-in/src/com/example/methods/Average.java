package com.example.methods;

import java.util.Arrays;
import org.betaframe.api.result.Interval;
import org.betaframe.probability.StandardNormal;

/** The mean of many independent values, with its standard error. */
record Average(double mean, double error) {
    static Average of(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares =
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
        return new Average(mean, Math.sqrt(squares / (values.length - 1) / values.length));
    }

    /** By the central limit theorem. */
    Interval interval() {
        double reach = -StandardNormal.quantile(Interval.TAIL) * error;
        return new Interval(mean - reach, mean + reach);
    }
}
