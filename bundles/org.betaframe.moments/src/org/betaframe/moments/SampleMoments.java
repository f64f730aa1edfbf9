package org.betaframe.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;

/** The moments of a sample of equally likely values, with its histogram. */
final class SampleMoments {
    private static final int MOST_IN_HISTOGRAM = 100_000;

    final RunningMoments running = new RunningMoments();
    private final DoubleStream.Builder firstValues = DoubleStream.builder();

    /** Adds a block of outcomes to the sample, and returns their values. */
    double[] add(Outcomes block) throws NoAnswerException {
        double[] values = block.requireAll("moments need every sample, since leaving out the odd ones would bias them");
        for (double value : values) {
            running.add(value);
            if (running.count() <= MOST_IN_HISTOGRAM) {
                firstValues.add(value);
            }
        }
        return values;
    }

    /**
     * @param points gives the sample's points again, by their index in it
     * @param addIntervals called if the sample has a scatter
     */
    MomentEstimate estimate(
            RandomFunction function,
            RandomFunction.Points points,
            double variance,
            Findings.Builder findings,
            Runnable addIntervals)
            throws NoAnswerException {
        if (running.variance() == 0) {
            findings.warning(
                    "All samples gave the same value, so there is no interval. A rarer event may still change the quantity.");
        } else if (running.kurtosis() > 0 && Double.isFinite(running.kurtosis())) {
            addIntervals.run();
            double[] values = firstValues.build().toArray();
            double[] regressed = Arrays.copyOf(values, Math.min(values.length, SampleRegression.MOST_POINTS));
            List<String> names = function.inputs().names();
            findings.chart(Histogram.of(values, new Label(function.expression(), function.unit())))
                    .shares(() -> SampleRegression.shares(names, points, regressed));
        }
        return new CentralMoments(
                        running.mean(),
                        variance,
                        running.skewness() * variance * Math.sqrt(variance),
                        running.kurtosis() * variance * variance)
                .estimate(findings);
    }
}
