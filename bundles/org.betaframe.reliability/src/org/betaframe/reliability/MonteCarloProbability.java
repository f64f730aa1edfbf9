package org.betaframe.reliability;

import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.Sampling;
import org.betaframe.api.SamplingMethod;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.probability.StandardNormal;

/**
 * The probability of failure by plain sampling, with the exact binomial interval of Clopper and Pearson.
 * Unresolved samples count as failed in the estimate, and both ways in its bounds and interval.
 */
public final class MonteCarloProbability implements ReliabilitySolver, SamplingMethod {
    private static final Option<RandomFunction> LIMIT_STATE =
            Option.function("limitState", "The margin, which fails at or below zero");
    /** Fewer failures cannot vouch for their own coefficient of variation. */
    private static final int FEW = 10;

    @Override
    public List<Option<?>> options() {
        return List.of(LIMIT_STATE, Sampling.SAMPLES, Sampling.TARGET_COV);
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        Count count = new Count();
        Findings.Builder findings = Sampling.run(context, context.get(LIMIT_STATE), count);
        if (count.unresolved == count.samples) {
            throw new NoAnswerException("no sample has a value: " + count.firstReason);
        }
        long pessimistic = count.failed + count.unresolved;
        double pf = (double) pessimistic / count.samples;
        double low = count.failed == 0
                ? 0
                : BetaDistribution.of(count.failed, count.samples - count.failed + 1)
                        .inverseCumulativeProbability(Interval.TAIL);
        double high = pessimistic == count.samples
                ? 1
                : BetaDistribution.of(pessimistic + 1, count.samples - pessimistic)
                        .inverseSurvivalProbability(Interval.TAIL);
        double optimistic = (double) count.failed / count.samples;
        findings.number("failures", count.failed)
                .value("pfBounds", Datum.of(new double[] {optimistic, pf}))
                .interval("pf", new Interval(low, high))
                .interval("beta", new Interval(-StandardNormal.quantile(high), -StandardNormal.quantile(low)));
        if (count.unresolved > 0) {
            findings.warning("pf counts the unresolved samples as failed. It is " + Digits.of(optimistic)
                    + " if they are all safe, and the interval covers both.");
        }
        if (pessimistic == 0) {
            findings.warning("No sample failed. That does not make pf zero: it shows only that pf is below "
                    + Digits.of(high) + ", and gives no index.");
        } else if (pessimistic == count.samples) {
            findings.warning("Every sample failed. That shows only that 1 - pf is below " + Digits.of(1 - low)
                    + ", and gives no index.");
        } else if (pessimistic < FEW) {
            findings.warning("Only " + pessimistic + " samples failed, so go by the interval and not by the estimate.");
        }
        return ReliabilityEstimate.ofProbability(pf, findings.build());
    }

    private static final class Count implements Sampling.Tally {
        private long samples;
        private long failed;
        private long unresolved;
        private String firstReason = "";

        @Override
        public void add(Outcomes block) {
            samples += block.size();
            for (int index = 0; index < block.size(); index++) {
                if (block.isResolved(index)) {
                    failed += block.value(index) <= 0 ? 1 : 0;
                } else if (unresolved++ == 0) {
                    firstReason = block.reason(index);
                }
            }
        }

        @Override
        public double cov() {
            double failures = failed + unresolved;
            // One safe sample is assumed, so that a sample in which all fail does not claim to be exact.
            return Math.sqrt(Math.max(samples - failures, 1) / samples / failures);
        }
    }
}
