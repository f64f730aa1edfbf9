package org.betaframe.probability;

/** ln X is normal with mean λ and deviation ζ, where ζ² = ln(1 + cov²) and λ = ln(mean) − ζ²/2. */
record Lognormal(double logMean, double logStd) implements TransformedNormal {
    Lognormal {
        Parameters.finite("logMean", logMean);
        Parameters.positive("logStd", logStd);
    }

    static Lognormal fromMoments(double mean, double std) {
        double cov = Parameters.cov(mean, std);
        double logVariance = Math.log1p(cov * cov);
        return new Lognormal(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
    }

    @Override
    public String family() {
        return "lognormal";
    }

    @Override
    public double mean() {
        return Math.exp(logMean + logStd * logStd / 2);
    }

    @Override
    public double std() {
        return mean() * Math.sqrt(Math.expm1(logStd * logStd));
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : StandardNormal.density(toNormal(x)) / (logStd * x);
    }

    @Override
    public double fromNormal(double z) {
        return Math.exp(logMean + logStd * z);
    }

    @Override
    public double toNormal(double x) {
        return (Math.log(Math.max(x, 0)) - logMean) / logStd;
    }

    @Override
    public Distribution withMoments(double mean, double std) {
        return fromMoments(mean, std);
    }
}
