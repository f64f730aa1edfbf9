package org.betaframe.probability;

import org.apache.commons.math3.util.FastMath;

/**
 * The three-parameter lognormal with a given mean, deviation and skewness α₃:
 * x = μ + σ (exp(ζ z − ζ²/2) − 1) / η, where η³ + 3η = α₃ and ζ² = ln(1 + η²), both with the sign of α₃. It is
 * bounded below for a positive skewness and above for a negative one, and normal for none.
 */
public final class ShiftedLognormal implements TransformedNormal {
    /** The keyword in a study. */
    public static final String KEYWORD = "shifted-lognormal";

    private static final double LEAST_SKEWNESS = 1e-100;

    private final double mean;
    private final double std;
    private final double skewness;
    private final double eta;
    private final double zeta;

    public ShiftedLognormal(double mean, double std, double skewness) {
        this.mean = Parameters.finite("mean", mean);
        this.std = Parameters.positive("std", std);
        this.skewness = Parameters.finite("skewness", skewness);
        // The formulas keep every digit as the skewness vanishes, so only zero itself needs stepping round.
        double half = Math.copySign(Math.max(Math.abs(skewness), LEAST_SKEWNESS), skewness) / 2;
        eta = 2 * Math.sinh(FastMath.asinh(half) / 3);
        zeta = Math.copySign(Math.sqrt(Math.log1p(eta * eta)), eta);
    }

    @Override
    public String family() {
        return KEYWORD;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double std() {
        return std;
    }

    @Override
    public double fromNormal(double z) {
        return mean + std * Math.expm1(zeta * (z - zeta / 2)) / eta;
    }

    @Override
    public double toNormal(double x) {
        return Math.log1p(Math.max(eta * (x - mean) / std, -1)) / zeta + zeta / 2;
    }

    @Override
    public double density(double x) {
        double growth = 1 + eta * (x - mean) / std;
        return growth > 0 ? StandardNormal.density(toNormal(x)) * eta / (zeta * std * growth) : 0;
    }

    @Override
    public Distribution withMoments(double otherMean, double otherStd) {
        return new ShiftedLognormal(otherMean, otherStd, skewness);
    }
}
