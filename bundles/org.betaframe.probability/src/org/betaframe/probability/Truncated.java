package org.betaframe.probability;

/** A distribution conditioned on lying between two bounds, either of which may be infinite. */
public final class Truncated implements Distribution {
    private final Distribution parent;
    private final double min;
    private final double max;
    private final Tails atMin;
    private final Tails atMax;
    private final double mass;
    private final double mean;
    private final double std;

    private record Tails(double below, double above) {
        double massUpTo(Tails end) {
            return below < 0.5 ? end.below - below : above - end.above;
        }
    }

    /** @throws IllegalArgumentException if the parent has no probability between the bounds */
    public Truncated(Distribution parent, double min, double max) {
        Parameters.ordered(min, max);
        this.parent = parent;
        this.min = min;
        this.max = max;
        atMin = tails(min);
        atMax = tails(max);
        mass = atMin.massUpTo(atMax);
        if (!(mass > 1e-100)) {
            throw new IllegalArgumentException("no probability is left between " + min + " and " + max);
        }
        HermiteSeries series = new HermiteSeries(this::fromNormal);
        mean = series.mean();
        std = series.std();
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    @Override
    public String family() {
        return parent.family();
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
    public double density(double x) {
        return x < min || x > max ? 0 : parent.density(x) / mass;
    }

    @Override
    public double cdf(double x) {
        return atMin.massUpTo(tails(clamp(x))) / mass;
    }

    @Override
    public double survival(double x) {
        return tails(clamp(x)).massUpTo(atMax) / mass;
    }

    @Override
    public double quantile(double probability) {
        return beyond(atMin, probability * mass);
    }

    @Override
    public double upperQuantile(double probability) {
        return beyond(atMax, -probability * mass);
    }

    @Override
    public Distribution withMoments(double parentMean, double parentStd) {
        return new Truncated(parent.withMoments(parentMean, parentStd), min, max);
    }

    @Override
    public Distribution untruncated() {
        return parent;
    }

    private double beyond(Tails bound, double parentMass) {
        double below = bound.below + parentMass;
        double above = bound.above - parentMass;
        return clamp(below < above ? parent.quantile(Math.max(below, 0)) : parent.upperQuantile(Math.max(above, 0)));
    }

    private Tails tails(double x) {
        return new Tails(parent.cdf(x), parent.survival(x));
    }

    private double clamp(double x) {
        return Math.max(min, Math.min(max, x));
    }
}
