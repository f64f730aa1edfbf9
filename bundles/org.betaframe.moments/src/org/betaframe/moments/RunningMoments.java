package org.betaframe.moments;

import org.apache.commons.statistics.distribution.TDistribution;
import org.betaframe.api.result.Interval;

/** The mean and the central sums up to the fourth, updated one value at a time so that nothing cancels. */
final class RunningMoments {
    private double count;
    private double mean;
    private double squares;
    private double cubes;
    private double fourths;

    void add(double value) {
        count++;
        double delta = value - mean;
        double shift = delta / count;
        double gain = delta * shift * (count - 1);
        mean += shift;
        fourths += gain * shift * shift * (count * count - 3 * count + 3)
                + 6 * shift * shift * squares
                - 4 * shift * cubes;
        cubes += gain * shift * (count - 2) - 3 * shift * squares;
        squares += gain;
    }

    double count() {
        return count;
    }

    double mean() {
        return mean;
    }

    /** With n − 1 in the denominator. */
    double variance() {
        return squares / (count - 1);
    }

    double standardError() {
        return Math.sqrt(variance() / count);
    }

    /** The two-sided 95% quantile of Student's distribution for this many values. */
    double studentQuantile() {
        return TDistribution.of(count - 1).inverseSurvivalProbability(Interval.TAIL);
    }

    Interval meanInterval() {
        double reach = studentQuantile() * standardError();
        return new Interval(mean - reach, mean + reach);
    }

    /** For a few skewed values: widened on the side of the long tail, by the first term of the Cornish-Fisher expansion. */
    Interval skewedMeanInterval() {
        double shift = skewness() * (2 * Math.pow(studentQuantile(), 2) + 1) / (6 * Math.sqrt(count)) * standardError();
        return new Interval(
                meanInterval().low() + Math.min(shift, 0), meanInterval().high() + Math.max(shift, 0));
    }

    /** Zero for a constant, as is the kurtosis. */
    double skewness() {
        return squares == 0 ? 0 : Math.sqrt(count) * cubes / squares / Math.sqrt(squares);
    }

    double kurtosis() {
        return squares == 0 ? 0 : count * fourths / squares / squares;
    }
}
