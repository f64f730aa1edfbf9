package org.betaframe.moments;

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

    /** Zero for a constant, as is the kurtosis. */
    double skewness() {
        return squares == 0 ? 0 : Math.sqrt(count) * cubes / squares / Math.sqrt(squares);
    }

    double kurtosis() {
        return squares == 0 ? 0 : count * fourths / squares / squares;
    }
}
