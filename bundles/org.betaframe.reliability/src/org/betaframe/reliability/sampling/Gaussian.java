package org.betaframe.reliability.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A normal distribution with its own deviation along a few orthogonal axes, and one deviation in all other directions.
 */
record Gaussian(double[] mean, List<Axis> axes, double scale) {
    /** Beyond this, an eigenproblem costs more than the samples that it would save. */
    private static final int MOST_FOR_AXES = 200;

    private static final double LEAST_SCALE = 1e-5;

    /** Coordinates' worth of belief that the scale is one. */
    private static final double PRIOR = 5;

    /** A unit direction and the deviation along it. */
    record Axis(double[] direction, double scale) {}

    static Gaussian around(double[] mean, double scale) {
        return new Gaussian(mean, List.of(), scale);
    }

    /**
     * In many dimensions the noise of a fit costs more than its detail gains. So the mean moves from an earlier one
     * only as far as James and Stein advise, and only an axis that stands out of the noise gets its own deviation.
     */
    static Gaussian fit(Cloud cloud, double[] earlierMean) {
        int dimension = earlierMean.length;
        List<double[]> rows = cloud.deviations();
        double variance =
                rows.stream().mapToDouble(row -> Vectors.dot(row, row)).sum();
        double[] move = Vectors.difference(cloud.mean(), earlierMean);
        double part = 1 - variance * Math.max(0, 1 - 2.0 / dimension) / cloud.size() / Vectors.dot(move, move);
        double[] mean = Vectors.addTo(earlierMean.clone(), part > 0 ? part : 0, move);
        if (cloud.size() < Math.max(10, 3 * dimension) || dimension > MOST_FOR_AXES) {
            double size = cloud.size();
            return around(mean, size < 3 ? 1 : Math.sqrt((variance * size + PRIOR) / ((size - 1) * dimension + PRIOR)));
        }
        return withAxes(mean, rows, cloud.noise());
    }

    private static Gaussian withAxes(double[] mean, List<double[]> rows, double noise) {
        // Shifted by the identity, because the library's iteration can fail on a singular matrix.
        double[][] shifted = MatrixUtils.createRealIdentityMatrix(mean.length).getData();
        for (double[] row : rows) {
            for (int axis = 0; axis < mean.length; axis++) {
                Vectors.addTo(shifted[axis], row[axis], row);
            }
        }
        EigenDecomposition principal = new EigenDecomposition(MatrixUtils.createRealMatrix(shifted));
        double[] scales = Arrays.stream(principal.getRealEigenvalues())
                .map(value -> Math.sqrt(Math.max(value - 1, LEAST_SCALE * LEAST_SCALE)))
                .toArray();
        double usual = scales[(mean.length - 1) / 2];
        IntPredicate standsOut = axis -> Math.abs(scales[axis] / usual - 1) > 1.2 * noise;
        return new Gaussian(
                mean,
                IntStream.range(0, mean.length)
                        .filter(standsOut)
                        .mapToObj(
                                axis -> new Axis(principal.getEigenvector(axis).toArray(), scales[axis]))
                        .toList(),
                Math.sqrt(IntStream.range(0, mean.length)
                        .filter(standsOut.negate())
                        .mapToDouble(axis -> scales[axis] * scales[axis])
                        .average()
                        .orElseThrow()));
    }

    /** @param by about how much it widens the distance from the mean, in that distance's own deviations */
    Gaussian widened(double by, double leastScale) {
        double factor = 1 + by / Math.sqrt(2 * mean.length);
        return new Gaussian(
                mean,
                axes.stream()
                        .map(axis -> new Axis(axis.direction, factor * Math.max(leastScale, axis.scale)))
                        .toList(),
                factor * Math.max(leastScale, scale));
    }

    double[] sample(Draws draws) {
        double[] standard = draws.normal(1);
        double[] point = Vectors.addTo(mean.clone(), scale, standard);
        for (Axis axis : axes) {
            Vectors.addTo(point, (axis.scale - scale) * Vectors.dot(axis.direction, standard), axis.direction);
        }
        return point;
    }

    /** Without the constant that all normal densities of this dimension share. */
    double logDensity(double[] point) {
        double[] offset = Vectors.difference(point, mean);
        double log = 0;
        for (Axis axis : axes) {
            double along = Vectors.dot(axis.direction, offset);
            log -= along * along / (2 * axis.scale * axis.scale) + Math.log(axis.scale);
            Vectors.addTo(offset, -along, axis.direction);
        }
        return log - Vectors.dot(offset, offset) / (2 * scale * scale) - (mean.length - axes.size()) * Math.log(scale);
    }
}
