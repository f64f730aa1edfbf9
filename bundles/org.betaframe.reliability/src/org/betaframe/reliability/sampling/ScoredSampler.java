package org.betaframe.reliability.sampling;

import org.betaframe.api.NoAnswerException;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.reliability.EventCentroid;

/**
 * A sampler whose estimate is the mean of independent scores, one for each sample. The mean is kept both with and
 * without the unresolved points.
 */
abstract class ScoredSampler implements Sampler {
    /** Above this coefficient of variation, the scores are too few for their own variance to be trusted. */
    private static final double ROUGH_COV = 0.3;

    final RareEvent event;
    final EventCentroid centroid;
    private final ScoreTally withUnresolved = new ScoreTally();
    private final ScoreTally resolvedOnly = new ScoreTally();

    ScoredSampler(RareEvent event) {
        this.event = event;
        centroid = new EventCentroid(event.budget().inputs().names());
    }

    final void add(double score, double resolvedPart) {
        withUnresolved.add(score);
        resolvedOnly.add(resolvedPart);
    }

    final double count() {
        return withUnresolved.count();
    }

    @Override
    public final double probability() {
        return withUnresolved.mean();
    }

    @Override
    public final double cov() {
        return withUnresolved.cov();
    }

    @Override
    public final ReliabilityEstimate estimate(Findings.Builder findings) throws NoAnswerException {
        if (!(withUnresolved.mean() > 0)) {
            throw new NoAnswerException("the final samples held no " + event.pluralName() + "; raise maxEvaluations");
        }
        if (withUnresolved.mean() >= 1) {
            throw new NoAnswerException("the estimate is " + Digits.of(withUnresolved.mean())
                    + ", which is no probability below 1; use monte-carlo");
        }
        if (cov() > ROUGH_COV) {
            findings.warning("The estimate rests on a handful of samples, so its interval may be too narrow as well.");
        }
        Interval both = new Interval(
                Math.min(
                        resolvedOnly.interval().low(), withUnresolved.interval().low()),
                withUnresolved.interval().high());
        return new SampledProbability(event.isSafety(), resolvedOnly.mean(), withUnresolved.mean(), both)
                .estimate(findings.shares(() -> centroid.shares(probability())));
    }
}
