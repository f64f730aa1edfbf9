package org.betaframe.reliability.evolution;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.betaframe.api.Outcomes;
import org.betaframe.probability.DensityEvolution;
import org.betaframe.probability.RepresentativePoints;

/** A response at the representative points. */
record Ensemble(RepresentativePoints points, Outcomes outcomes) {
    /** The weighted interquartile range of a normal variable, in deviations. */
    private static final double QUARTILES = 1.349;

    double probability(int point) {
        return points.probabilities()[point];
    }

    double probability(IntPredicate which) {
        return Math.min(
                1,
                IntStream.range(0, outcomes.size())
                        .filter(which)
                        .mapToDouble(this::probability)
                        .sum());
    }

    /** Whether the point has a value that no collapse cut short. */
    boolean stands(int point) {
        return outcomes.isResolved(point) && !outcomes.hasCollapsed(point);
    }

    int[] standing() {
        return IntStream.range(0, outcomes.size()).filter(this::stands).toArray();
    }

    double[] probabilities(int[] which) {
        return Arrays.stream(which).mapToDouble(this::probability).toArray();
    }

    /** A grid for the values of the points that stand, and for all from zero to them if they are peaks over time. */
    DensityEvolution grid() {
        double[] sorted =
                Arrays.stream(standing()).mapToDouble(outcomes::value).sorted().toArray();
        boolean fromZero = outcomes.course(standing()[0]).isPresent();
        return DensityEvolution.covering(
                fromZero ? 0 : sorted[0], sorted[sorted.length - 1], spread(sorted), sorted.length);
    }

    /** The deviation, or less where outliers make it large. */
    private static double spread(double[] sorted) {
        double deviation = Math.sqrt(StatUtils.populationVariance(sorted));
        double quartiles = (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / QUARTILES;
        return quartiles > 0 ? Math.min(deviation, quartiles) : deviation;
    }
}
