package org.betaframe.probability;

/** The normal distribution. */
record Normal(double mean, double std) implements TransformedNormal {
    Normal {
        Parameters.finite("mean", mean);
        Parameters.positive("std", std);
    }

    @Override
    public String family() {
        return "normal";
    }

    @Override
    public double density(double x) {
        return StandardNormal.density(toNormal(x)) / std;
    }

    @Override
    public double fromNormal(double z) {
        return mean + std * z;
    }

    @Override
    public double toNormal(double x) {
        return (x - mean) / std;
    }

    @Override
    public Distribution withMoments(double newMean, double newStd) {
        return new Normal(newMean, newStd);
    }
}
