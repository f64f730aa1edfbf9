package org.betaframe.reliability.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.betaframe.api.Course;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Shares;
import org.betaframe.probability.DensityEvolution;
import org.betaframe.probability.GridDensity;
import org.betaframe.probability.RepresentativePoints;
import org.betaframe.reliability.EventCentroid;

/** A response at the representative points of the probability density evolution method. */
record Ensemble(RepresentativePoints points, Outcomes outcomes) {
    /** The interquartile range of a normal variable, in standard deviations. */
    private static final double QUARTILES = 1.349;
    /** The share of the probability whose time histories are over at the {@link #usualEnd}. */
    private static final double ENDED = 0.9;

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

    /** Whether the point exceeds a threshold, as one that has collapsed or is unresolved does. */
    boolean exceeds(int point, double threshold) {
        return !stands(point) || outcomes.value(point) > threshold;
    }

    /** The variables' shares in the probability of exceeding a threshold. */
    Optional<Shares> shares(List<String> names, double threshold) {
        boolean isRare = probability(point -> exceeds(point, threshold)) <= 0.5;
        IntPredicate inRarer = point -> exceeds(point, threshold) == isRare;
        EventCentroid centroid = new EventCentroid(names);
        IntStream.range(0, outcomes.size())
                .filter(inRarer)
                .forEach(point ->
                        centroid.add(probability(point), axis -> points.points().get(point)[axis]));
        return centroid.shares(probability(inRarer));
    }

    int[] standing() {
        return IntStream.range(0, outcomes.size()).filter(this::stands).toArray();
    }

    /** The density of the points that stand; it holds no probability if none does. */
    GridDensity density() {
        int[] standing = standing();
        return standing.length == 0
                ? new GridDensity(0, 1, new double[0])
                : grid().ofValues(
                                Arrays.stream(standing)
                                        .mapToDouble(outcomes::value)
                                        .toArray(),
                                probabilities(standing));
    }

    int[] resolved() {
        return IntStream.range(0, outcomes.size()).filter(outcomes::isResolved).toArray();
    }

    /** The time history of a resolved point. */
    Course course(int point) {
        return outcomes.course(point).orElseThrow();
    }

    /** Whether the point has collapsed by this time. An unresolved point counts as collapsed from the start. */
    boolean hasCollapsedBy(int point, double time) {
        return !outcomes.isResolved(point)
                || outcomes.hasCollapsed(point) && time >= course(point).duration();
    }

    /** The durations of the time histories of the points that stand, in ascending order. */
    double[] durations() {
        return Arrays.stream(standing())
                .mapToDouble(point -> course(point).duration())
                .sorted()
                .toArray();
    }

    /** When the time histories that hold most of the probability have ended. A few last far longer. */
    double usualEnd() {
        double all = probability(this::stands);
        return Arrays.stream(durations())
                .filter(time ->
                        probability(point -> stands(point) && course(point).duration() <= time) >= ENDED * all)
                .findFirst()
                .orElseThrow();
    }

    double[] probabilities(int[] which) {
        return Arrays.stream(which).mapToDouble(this::probability).toArray();
    }

    /**
     * A grid that covers the values of the points that stand. For a peak over time it starts at zero, as the peak does.
     */
    DensityEvolution grid() {
        double[] sorted =
                Arrays.stream(standing()).mapToDouble(outcomes::value).sorted().toArray();
        boolean fromZero = outcomes.course(standing()[0]).isPresent();
        return DensityEvolution.covering(
                fromZero ? 0 : sorted[0], sorted[sorted.length - 1], spread(sorted), sorted.length);
    }

    /** The standard deviation, or the one that the quartiles suggest if outliers make that smaller. */
    private static double spread(double[] sorted) {
        double deviation = Math.sqrt(StatUtils.populationVariance(sorted));
        double quartiles = (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / QUARTILES;
        return quartiles > 0 ? Math.min(deviation, quartiles) : deviation;
    }
}
