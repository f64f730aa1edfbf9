package org.betaframe.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.probability.Seeds;

/**
 * Moments from evenly spread points, with errors by replication. Such points are not independent, so the sample is made
 * of R independent sets, and the scatter between the sets gives the intervals. The variance is the mean square about
 * the overall mean plus the squared standard error of that mean, which makes it unbiased.
 */
abstract class ReplicatedSampling implements MomentEstimator {
    static final int LEAST_SETS = 20;

    private static final Option<Long> SAMPLES = Option.integer(
            "samples", "Number of samples; rounded down to whole sets of points", 2 * LEAST_SETS, 1_000_000_000);

    /** The number of points in each set, small enough that the samples make at least {@link #LEAST_SETS} sets. */
    abstract int setSize(long samples);

    /** A function that makes one set of points from a seed. */
    abstract LongFunction<RandomFunction.Points> sets(List<String> names, int size);

    @Override
    public List<Option<?>> options() {
        return List.of(QuantityOfInterest.OF, SAMPLES);
    }

    @Override
    public OptionalLong evaluations(Options options) {
        long samples = options.get(SAMPLES);
        return OptionalLong.of(samples - samples % setSize(samples));
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(QuantityOfInterest.OF);
        int size = setSize(context.get(SAMPLES));
        LongFunction<RandomFunction.Points> sets = sets(function.inputs().names(), size);
        SampleMoments sample = new SampleMoments();
        List<CentralMoments> parts = new ArrayList<>();
        List<RandomFunction.Points> firstSets = new ArrayList<>();
        for (long set = 0; set < context.get(SAMPLES) / size; set++) {
            RandomFunction.Points points = sets.apply(Seeds.named(context.seed(), "set " + set));
            if (set * size < SampleRegression.MOST_POINTS) {
                firstSets.add(points);
            }
            double[] values = sample.add(function.evaluate(size, points));
            parts.add(CentralMoments.of(values, index -> 1.0 / size));
        }
        RunningMoments means = new RunningMoments();
        RunningMoments squares = new RunningMoments();
        for (CentralMoments part : parts) {
            means.add(part.mean());
            squares.add(part.second() + Math.pow(part.mean() - sample.running.mean(), 2));
        }
        double variance = sample.running.variance() == 0 ? 0 : squares.mean() + Math.pow(means.standardError(), 2);
        Findings.Builder findings = Findings.builder()
                .number("samples", sample.running.count())
                .number("sets", parts.size())
                .note("The intervals come from the scatter between " + parts.size() + " independent sets of " + size
                        + " points.");
        RandomFunction.Points inOrder =
                (index, point) -> firstSets.get(index / size).fill(index % size, point);
        return sample.estimate(function, inOrder, variance, findings, () -> {
            Interval ofSquares = squares.skewedMeanInterval();
            DoubleUnaryOperator toStd =
                    square -> Math.sqrt(variance) * Math.exp((square - squares.mean()) / variance / 2);
            findings.interval(
                    "std", new Interval(toStd.applyAsDouble(ofSquares.low()), toStd.applyAsDouble(ofSquares.high())));
            if (means.variance() > 0) {
                findings.interval("mean", means.skewedMeanInterval());
            } else {
                findings.warning(
                        "All sets gave the same mean, as they can for a quantity with steps, so the mean has no interval.");
            }
        });
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }
}
