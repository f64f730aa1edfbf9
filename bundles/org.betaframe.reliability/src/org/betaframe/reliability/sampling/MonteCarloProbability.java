package org.betaframe.reliability.sampling;

import java.util.List;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.Sampling;
import org.betaframe.api.SamplingMethod;
import org.betaframe.api.TaskContext;
import org.betaframe.reliability.LimitState;

/**
 * The probability of failure by crude Monte Carlo sampling: the share of N independent samples that fail, whose
 * coefficient of variation is √((1 − pf) / (N pf)).
 */
public final class MonteCarloProbability implements ReliabilitySolver, SamplingMethod {
    @Override
    public List<Option<?>> options() {
        return List.of(LimitState.OPTION, Sampling.SAMPLES, Sampling.TARGET_COV);
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        RandomFunction margin = context.get(LimitState.OPTION);
        FailureCount count = new FailureCount(context.seed(), margin.inputs().names());
        return count.estimate(Sampling.run(context, margin, count));
    }
}
