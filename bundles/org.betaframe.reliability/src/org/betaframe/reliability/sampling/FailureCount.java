package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.Sampling;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Shares;
import org.betaframe.probability.NormalSample;
import org.betaframe.reliability.ClopperPearson;
import org.betaframe.reliability.EventCentroid;

/**
 * Failures among independent samples: pf = failures / N, with the exact binomial interval of {@link ClopperPearson}.
 * Unresolved samples count as failed in the estimate, and both ways in its bounds and interval.
 */
final class FailureCount implements Sampling.Tally {
    /** Fewer failures cannot vouch for their own coefficient of variation. */
    private static final int FEW = 10;

    /** More points would move a share by about 0.01. */
    private static final int MOST_IN_CENTROID = 10_000;

    private final List<String> names;
    private final NormalSample sample;

    /** The indices of the first samples that are counted as failed, and of the first that are safe. */
    private final List<Long> firstFailed = new ArrayList<>();

    private final List<Long> firstSafe = new ArrayList<>();

    private long samples;
    private long failed;
    private long unresolved;
    private String firstReason = "";

    /** It counts the outcomes of the {@link NormalSample} of this seed and these variables, in their order. */
    FailureCount(long seed, List<String> names) {
        this.names = names;
        sample = new NormalSample(seed, names);
    }

    @Override
    public void add(Outcomes block) {
        for (int index = 0; index < block.size(); index++) {
            List<Long> alike = block.isResolved(index) && block.value(index) > 0 ? firstSafe : firstFailed;
            if (alike.size() < MOST_IN_CENTROID) {
                alike.add(samples);
            }
            samples++;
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

    long samples() {
        return samples;
    }

    /** The number of samples that have a value and fail. */
    long failed() {
        return failed;
    }

    double pf() {
        return (double) (failed + unresolved) / samples;
    }

    void requireAValue() throws NoAnswerException {
        if (unresolved == samples) {
            throw new NoAnswerException("no sample has a value: " + firstReason);
        }
    }

    ReliabilityEstimate estimate(Findings.Builder findings) throws NoAnswerException {
        requireAValue();
        long pessimistic = failed + unresolved;
        Interval interval = ClopperPearson.interval(failed, pessimistic, samples);
        findings.number("failures", failed).shares(this::shares);
        if (pessimistic == 0) {
            findings.warning("No sample failed. That does not make pf zero: it shows only that pf is below "
                    + Digits.probability(interval.high()) + ", and gives no index.");
        } else if (pessimistic == samples) {
            findings.warning("Every sample failed. That shows only that 1 - pf is below "
                    + Digits.probability(1 - interval.low()) + ", and gives no index.");
        } else if (pessimistic < FEW) {
            findings.warning("Only " + pessimistic + " samples failed, so go by the interval and not by the estimate.");
        }
        return new SampledProbability(false, (double) failed / samples, pf(), interval).estimate(findings);
    }

    private Optional<Shares> shares() {
        EventCentroid centroid = new EventCentroid(names);
        double[] point = new double[names.size()];
        for (long index : pf() > 0.5 ? firstSafe : firstFailed) {
            sample.fill(index, point);
            centroid.add(1, axis -> point[axis]);
        }
        return centroid.shares(Math.min(pf(), 1 - pf()));
    }
}
