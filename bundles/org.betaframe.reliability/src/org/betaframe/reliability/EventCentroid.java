package org.betaframe.reliability;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.betaframe.api.result.Shares;
import org.betaframe.probability.StandardNormal;

/**
 * The mean of the sampled points of an event, and the variables' shares that follow from it.
 *
 * <p>The index changes with the mean of a coordinate at the rate E[uᵢ | event] P / φ(β), for the event's probability P
 * (the score function of Rubinstein, 1986). Beyond a plane that rate is FORM's αᵢ, and its square is taken as the share. For
 * any other event the squares add up to less than one. They are not scaled up, since the rest may belong to a variable
 * that has no slope, such as the choice of a record.
 */
public final class EventCentroid {
    /** Fewer points cannot vouch for their own standard errors. */
    private static final int FEWEST = 10;

    private final List<String> names;

    /** Over the samples, with the weight w and the weighted point m of each: Σ m, Σ m², Σ m w, Σ w and Σ w². */
    private final double[] moments;

    private final double[] squares;
    private final double[] products;
    private double weights;
    private double squaredWeights;

    /** The first weight, by which all are divided so that their squares do not underflow. */
    private double scale;

    public EventCentroid(List<String> names) {
        this.names = names;
        moments = new double[names.size()];
        squares = new double[names.size()];
        products = new double[names.size()];
    }

    /** Adds an independent sample in the event. Points that depend on each other come as one, with their mean and their total weight. */
    public void add(double weight, IntToDoubleFunction point) {
        scale = scale > 0 ? scale : weight;
        double scaled = weight / scale;
        weights += scaled;
        squaredWeights += scaled * scaled;
        for (int axis = 0; axis < moments.length; axis++) {
            double moment = scaled * point.applyAsDouble(axis);
            moments[axis] += moment;
            squares[axis] += moment * moment;
            products[axis] += moment * scaled;
        }
    }

    /** Empty if the samples are too few. The event should be the rarer of failure and survival, whose centroid lies farther out. */
    public Optional<Shares> shares(double probability) {
        double effectiveCount = weights * weights / squaredWeights;
        if (!(effectiveCount >= FEWEST && probability > 0 && probability < 1)) {
            return Optional.empty();
        }
        double toSlope = probability / StandardNormal.density(StandardNormal.quantile(probability));
        double[] slopes = new double[moments.length];
        double[] errors = new double[moments.length];
        for (int axis = 0; axis < moments.length; axis++) {
            double mean = moments[axis] / weights;
            double scatter = squares[axis] - 2 * mean * products[axis] + mean * mean * squaredWeights;
            slopes[axis] = toSlope * mean;
            errors[axis] = toSlope * Math.sqrt(Math.max(scatter, 0) * effectiveCount / (effectiveCount - 1)) / weights;
        }
        return Optional.of(Shares.ofSlopes("the sampled slopes of the index", names, slopes, errors));
    }
}
