package org.betaframe.reliability.sampling;

import org.betaframe.api.NoAnswerException;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;

/** A sampler whose estimate is the mean of independent scores, kept with and without the unresolved points. */
abstract class ScoredSampler implements Sampler {
    /** Above this, the scores are too few for their own variance to be trusted. */
    private static final double ROUGH_COV = 0.3;

    final Event event;
    private final Scores with = new Scores();
    private final Scores without = new Scores();

    ScoredSampler(Event event) {
        this.event = event;
    }

    final void add(double score, double resolvedPart) {
        with.add(score);
        without.add(resolvedPart);
    }

    final double count() {
        return with.count();
    }

    @Override
    public final double probability() {
        return with.mean();
    }

    @Override
    public final double cov() {
        return with.cov();
    }

    @Override
    public final ReliabilityEstimate estimate(Findings.Builder findings) throws NoAnswerException {
        if (!(with.mean() > 0)) {
            throw new NoAnswerException("the final samples held no " + event.noun() + "; raise maxEvaluations");
        }
        if (with.mean() >= 1) {
            throw new NoAnswerException(
                    "the estimate is " + Digits.of(with.mean()) + ", which is no probability below 1; use monte-carlo");
        }
        if (cov() > ROUGH_COV) {
            findings.warning("The estimate rests on a handful of samples, so its interval may be too narrow as well.");
        }
        Interval both = new Interval(
                Math.min(without.interval().low(), with.interval().low()),
                with.interval().high());
        return new Odds(event.isSafety(), without.mean(), with.mean(), both).estimate(findings);
    }
}
