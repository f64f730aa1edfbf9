package org.betaframe.motion;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The equivalent static action of GB 50011 on a frame: F = α(T₁) G_eq, with G_eq as 85% of the weight of several
 * floors or all that of one. The roof takes δ F, and all floors share the rest in proportion to weight times height.
 *
 * @param weights of the floors, from the first up
 * @param storeys the heights of the storeys below them
 */
public record BaseShearMethod(DesignSpectrum spectrum, double period, double[] weights, double[] storeys) {
    /** The mean of the random action as a part of its characteristic value, after Ou and others. */
    public static final double MEAN_RATIO = 0.75;

    /** The coefficient of variation of that Gumbel action. */
    public static final double COV = 0.73;

    public BaseShearMethod {
        if (!(period > 0 && spectrum.at(period) > 0)) {
            throw new IllegalArgumentException("the period must be positive, and the spectrum above zero there");
        }
        if (weights.length != storeys.length
                || !DoubleStream.concat(Arrays.stream(weights), Arrays.stream(storeys))
                        .allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("each floor needs a positive weight and a positive storey height");
        }
    }

    public double alpha() {
        return spectrum.at(period);
    }

    public double baseShear() {
        return alpha()
                * (weights.length == 1 ? 1 : 0.85)
                * Arrays.stream(weights).sum();
    }

    /** δ, which stands for the higher modes. */
    public double roofShare() {
        double corner = spectrum.characteristicPeriod();
        if (weights.length == 1 || period <= 1.4 * corner * (1 + 1e-12)) {
            return 0;
        }
        if (corner <= 0.35) {
            return 0.08 * period + 0.07;
        }
        return 0.08 * period + (corner <= 0.55 ? 0.01 : -0.02);
    }

    /** Of the floors above the ground. */
    public double[] heights() {
        double[] heights = storeys.clone();
        Arrays.parallelPrefix(heights, Double::sum);
        return heights;
    }

    public double[] forces() {
        double[] heights = heights();
        double moment = IntStream.range(0, heights.length)
                .mapToDouble(floor -> weights[floor] * heights[floor])
                .sum();
        return IntStream.range(0, heights.length)
                .mapToDouble(floor -> baseShear()
                        * ((1 - roofShare()) * weights[floor] * heights[floor] / moment
                                + (floor == heights.length - 1 ? roofShare() : 0)))
                .toArray();
    }
}
