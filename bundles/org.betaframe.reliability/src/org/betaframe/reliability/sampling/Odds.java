package org.betaframe.reliability.sampling;

import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.probability.StandardNormal;

/**
 * The sampled probability of failing, or of being safe.
 *
 * @param without with the unresolved samples left out of that outcome
 * @param with with them in it
 * @param interval covers both
 */
record Odds(boolean ofSafety, double without, double with, Interval interval) {
    ReliabilityEstimate estimate(Findings.Builder findings) {
        double optimistic = ofSafety ? 1 - with : without;
        double pf = ofSafety ? 1 - without : with;
        double low = StandardNormal.quantile(interval.low());
        double high = StandardNormal.quantile(interval.high());
        findings.value("pfBounds", Datum.of(new double[] {optimistic, pf}))
                .interval("pf", ofSafety ? new Interval(1 - interval.high(), 1 - interval.low()) : interval)
                .interval("beta", ofSafety ? new Interval(low, high) : new Interval(-high, -low));
        if (with > without) {
            findings.warning("pf counts the unresolved samples as failed. It is " + Digits.of(optimistic)
                    + " if they are all safe, and the interval covers both.");
        }
        return ofSafety
                ? new ReliabilityEstimate(pf, StandardNormal.quantile(without), findings.build())
                : ReliabilityEstimate.ofProbability(pf, findings.build());
    }
}
