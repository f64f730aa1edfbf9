package org.betaframe.probability;

/** A distribution that is defined by its map from a standard normal variable, which it must therefore override. */
interface TransformedNormal extends Distribution {
    @Override
    double fromNormal(double z);

    @Override
    double toNormal(double x);

    @Override
    default double cdf(double x) {
        return StandardNormal.cdf(toNormal(x));
    }

    @Override
    default double survival(double x) {
        return StandardNormal.cdf(-toNormal(x));
    }

    @Override
    default double quantile(double probability) {
        return fromNormal(StandardNormal.quantile(probability));
    }

    @Override
    default double upperQuantile(double probability) {
        return fromNormal(-StandardNormal.quantile(probability));
    }
}
