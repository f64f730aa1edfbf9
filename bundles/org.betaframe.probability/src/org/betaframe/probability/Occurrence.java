package org.betaframe.probability;

/**
 * Earthquakes that arrive as a Poisson process.
 *
 * @param rate their mean number in a year
 */
public record Occurrence(double rate) {
    /** 1 − exp(−λ pf), for the probability of failure in one earthquake. */
    public double annual(double pf) {
        return -Math.expm1(-rate * pf);
    }
}
