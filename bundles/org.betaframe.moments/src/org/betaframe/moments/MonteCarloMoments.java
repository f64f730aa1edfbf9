package org.betaframe.moments;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.Sampling;
import org.betaframe.api.SamplingMethod;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Label;

/**
 * Moments by plain sampling. The mean's interval is Student's. That of the deviation takes ln s² as normal with the
 * variance (κ − (n − 3) / (n − 1)) / n for the kurtosis κ, so it does not assume a normal quantity.
 */
public final class MonteCarloMoments implements MomentEstimator, SamplingMethod {
    private static final Option<RandomFunction> OF = Option.function("of", "The quantity whose moments are wanted");
    private static final int FEW_SAMPLES = 100;
    private static final int MOST_IN_HISTOGRAM = 100_000;

    @Override
    public List<Option<?>> options() {
        return List.of(OF, Sampling.SAMPLES, Sampling.TARGET_COV);
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(OF);
        RunningMoments moments = new RunningMoments();
        DoubleStream.Builder firstValues = DoubleStream.builder();
        Findings.Builder findings = Sampling.run(context, function, new Sampling.Tally() {
            @Override
            public void add(Outcomes block) throws NoAnswerException {
                for (double value :
                        block.requireAll("moments need every sample, since leaving out the odd ones would bias them")) {
                    moments.add(value);
                    if (moments.count() <= MOST_IN_HISTOGRAM) {
                        firstValues.add(value);
                    }
                }
            }

            @Override
            public double cov() {
                // Equal samples so far do not show that the quantity is constant.
                return moments.variance() > 0 ? moments.standardError() / Math.abs(moments.mean()) : Double.NaN;
            }
        });
        double variance = moments.variance();
        if (variance == 0) {
            findings.warning(
                    "All samples gave the same value, so there is no interval. A rarer event may still change the quantity.");
        } else if (moments.kurtosis() > 0 && Double.isFinite(moments.kurtosis())) {
            addIntervals(findings, moments);
            findings.chart(
                    Histogram.of(firstValues.build().toArray(), new Label(function.expression(), function.unit())));
        }
        return MomentEstimate.ofCentralMoments(
                moments.mean(),
                variance,
                moments.skewness() * variance * Math.sqrt(variance),
                moments.kurtosis() * variance * variance,
                findings.build());
    }

    private static void addIntervals(Findings.Builder findings, RunningMoments moments) {
        double count = moments.count();
        double quantile = TDistribution.of(count - 1).inverseSurvivalProbability(Interval.TAIL);
        double reach = quantile * moments.standardError();
        double std = Math.sqrt(moments.variance());
        double ratio = Math.exp(quantile * Math.sqrt((moments.kurtosis() - (count - 3) / (count - 1)) / count) / 2);
        findings.interval("mean", new Interval(moments.mean() - reach, moments.mean() + reach))
                .interval("std", new Interval(std / ratio, std * ratio));
        if (count < Math.max(FEW_SAMPLES, 25 * moments.kurtosis())) {
            findings.warning(
                    "The samples are few for a quantity with these tails, so the intervals are rough and may be too narrow.");
        }
    }
}
