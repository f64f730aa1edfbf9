package org.betaframe.api;

import org.betaframe.api.result.Findings;
import org.betaframe.probability.StandardNormal;

/**
 * What a solver found. Its findings may give intervals for the keys {@code pf} and {@code beta}.
 *
 * @param beta −Φ⁻¹(pf); infinite where pf is 0 or 1, and then left out of the results
 */
public record ReliabilityEstimate(double pf, double beta, Findings findings) {
    public ReliabilityEstimate {
        if (!(pf >= 0 && pf <= 1) || Double.isNaN(beta)) {
            throw new IllegalArgumentException(pf + " is not a probability with the index " + beta);
        }
    }

    public static ReliabilityEstimate ofIndex(double beta, Findings findings) {
        return new ReliabilityEstimate(StandardNormal.cdf(-beta), beta, findings);
    }

    public static ReliabilityEstimate ofProbability(double pf, Findings findings) {
        return new ReliabilityEstimate(pf, 0 - StandardNormal.quantile(pf), findings);
    }
}
