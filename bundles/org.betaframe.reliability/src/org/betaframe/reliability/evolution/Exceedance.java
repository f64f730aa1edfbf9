package org.betaframe.reliability.evolution;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Interval;
import org.betaframe.probability.GridDensity;
import org.betaframe.reliability.ClopperPearson;

/**
 * The probability that a response exceeds a threshold. Collapsed and unresolved points count as exceeding it.
 *
 * @param pf the tail of the density, unless the grid has blurred that tail
 * @param isBlurred whether the grid has blurred the tail, so that pf is the counted probability
 * @param counted the sum of the probabilities of the points that exceed the threshold
 * @param interval the {@link ClopperPearson} interval of a random sample of the same effective size, widened to hold pf
 *     and to count unresolved points both ways. Evenly spread points do better than that on a smooth response, but not
 *     on one that jumps about with the motion
 */
record Exceedance(double threshold, double pf, boolean isBlurred, double counted, int failures, Interval interval) {
    static Exceedance of(double threshold, Ensemble ensemble, GridDensity density) {
        Outcomes outcomes = ensemble.outcomes();
        IntPredicate fails = point -> ensemble.exceeds(point, threshold);
        int failures = (int) IntStream.range(0, outcomes.size()).filter(fails).count();
        double counted = failures == outcomes.size() ? 1 : ensemble.probability(fails);
        double size = ensemble.points().effectiveCount();
        double offGrid = ensemble.probability(point -> !ensemble.stands(point));
        double pf = probability(density, threshold, counted, offGrid, size);
        double fewest = size * ensemble.probability(fails.and(outcomes::isResolved));
        Interval exact = ClopperPearson.interval(fewest, size * counted, size);
        return new Exceedance(
                threshold,
                pf,
                pf != smoothed(density, threshold, offGrid),
                counted,
                failures,
                new Interval(Math.min(exact.low(), pf), Math.max(exact.high(), pf)));
    }

    /**
     * The grid spreads a value that many points share over both sides of a threshold, and its tails are only the
     * scheme's. So the density's answer stands only within one standard error of the count.
     *
     * @param offGrid the probability of the points that are not in the density
     * @param size the effective number of points
     */
    static double probability(GridDensity density, double threshold, double counted, double offGrid, double size) {
        double smoothed = smoothed(density, threshold, offGrid);
        return Math.abs(smoothed - counted) < Math.sqrt(counted * (1 - counted) / size) ? smoothed : counted;
    }

    private static double smoothed(GridDensity density, double threshold, double offGrid) {
        return Math.min(1, offGrid + density.above(threshold));
    }
}
