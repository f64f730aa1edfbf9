package org.betaframe.moments;

import java.util.List;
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
import org.betaframe.probability.NormalSample;

/**
 * Moments by crude Monte Carlo sampling. The mean's interval is Student's. The interval of the standard deviation s
 * takes ln s² as normal with the variance (κ − (n − 3) / (n − 1)) / n, for n samples with the kurtosis κ, so it does
 * not assume a normal quantity.
 */
public final class MonteCarloMoments implements MomentEstimator, SamplingMethod {
    private static final int FEW_SAMPLES = 100;

    @Override
    public List<Option<?>> options() {
        return List.of(QuantityOfInterest.OF, Sampling.SAMPLES, Sampling.TARGET_COV);
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(QuantityOfInterest.OF);
        SampleMoments sample = new SampleMoments();
        RunningMoments moments = sample.running;
        Findings.Builder findings = Sampling.run(context, function, new Sampling.Tally() {
            @Override
            public void add(Outcomes block) throws NoAnswerException {
                sample.add(block);
            }

            @Override
            public double cov() {
                // Equal samples so far do not show that the quantity is constant.
                return moments.variance() > 0 ? moments.standardError() / Math.abs(moments.mean()) : Double.NaN;
            }
        });
        NormalSample points = new NormalSample(context.seed(), function.inputs().names());
        return sample.estimate(
                function, points::fill, moments.variance(), findings, () -> addIntervals(findings, moments));
    }

    private static void addIntervals(Findings.Builder findings, RunningMoments moments) {
        double count = moments.count();
        double std = Math.sqrt(moments.variance());
        double ratio = Math.exp(
                moments.studentQuantile() * Math.sqrt((moments.kurtosis() - (count - 3) / (count - 1)) / count) / 2);
        findings.interval("mean", moments.meanInterval()).interval("std", new Interval(std / ratio, std * ratio));
        if (count < Math.max(FEW_SAMPLES, 25 * moments.kurtosis())) {
            findings.warning(
                    "The samples are few for a quantity with these tails, so the intervals are rough and may be too narrow.");
        }
    }
}
