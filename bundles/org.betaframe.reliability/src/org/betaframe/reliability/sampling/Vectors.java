package org.betaframe.reliability.sampling;

/** Arithmetic on plain arrays, for loops that run once for each sample. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int axis = 0; axis < one.length; axis++) {
            sum += one[axis] * other[axis];
        }
        return sum;
    }

    /** Adds a multiple of a vector in place, and returns the sum. */
    static double[] addTo(double[] sum, double factor, double[] added) {
        for (int axis = 0; axis < sum.length; axis++) {
            sum[axis] += factor * added[axis];
        }
        return sum;
    }

    static double[] scaled(double factor, double[] vector) {
        return addTo(new double[vector.length], factor, vector);
    }

    static double[] difference(double[] one, double[] other) {
        return addTo(one.clone(), -1, other);
    }
}
