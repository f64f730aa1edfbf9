package org.betaframe.moments;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.Nataf;

/**
 * The mean-value first-order second-moment method: μ ≈ h(M) and σ² ≈ ∇hᵀ Σ ∇h, with the gradient by central
 * differences at the means M, in physical space.
 */
public final class MeanValue implements MomentEstimator {
    /** In deviations. A fibre model's response has small corners, and a long step averages over them. */
    private static final double ANALYSIS_STEP = 0.05;

    private static final double FORMULA_STEP = 1e-4;

    /** Second differences that would move the mean by this many deviations earn a warning. */
    private static final double NOTICEABLE_SHIFT = 0.25;

    @Override
    public List<Option<?>> options() {
        return List.of(Quantity.OF);
    }

    @Override
    public OptionalLong evaluations(Options options) {
        return OptionalLong.of(1 + 2L * options.get(Quantity.OF).inputs().dimension());
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(Quantity.OF);
        Nataf inputs = function.inputs();
        int count = inputs.dimension();
        double step = function.needsAnalysis() ? ANALYSIS_STEP : FORMULA_STEP;
        double[] values = function.evaluate(1 + 2 * count, (index, point) -> {
                    double[] physical = inputs.means();
                    if (index < 2 * count) {
                        physical[index / 2] += (index % 2 == 0 ? step : -step)
                                * inputs.variables()
                                        .get(index / 2)
                                        .distribution()
                                        .std();
                    }
                    System.arraycopy(inputs.toStandard(physical), 0, point, 0, count);
                })
                .requireAll("the gradient needs all of its points");
        double mean = values[2 * count];
        double[] slopes = IntStream.range(0, count)
                .mapToDouble(axis -> (values[2 * axis] - values[2 * axis + 1]) / (2 * step))
                .toArray();
        double[] parts = IntStream.range(0, count)
                .mapToDouble(row -> slopes[row]
                        * IntStream.range(0, count)
                                .mapToDouble(column -> inputs.correlation(row, column) * slopes[column])
                                .sum())
                .toArray();
        double variance = Arrays.stream(parts).sum();
        double bend =
                Arrays.stream(values, 0, 2 * count).map(value -> value - mean).sum();
        // Where the second differences outweigh the first even over so short a step, the slope is only their error.
        if (!(Math.sqrt(variance) * step
                > Math.max(function.needsAnalysis() ? 0 : Math.abs(bend), 100 * Math.ulp(mean)))) {
            throw new NoAnswerException(
                    "the quantity has no slope at the means, or a corner there, so its tangent says nothing; use pem or monte-carlo");
        }
        Findings.Builder findings = VarianceShares.describe(
                        inputs.names(),
                        parts,
                        variance,
                        "Correlated variables split what they have in common equally, which can make a share negative.")
                .note(
                        "The quantity is replaced by its tangent at the means. The method has no interval and ignores curvature"
                                + " and the shapes of the distributions; pem or sampling checks it.");
        if (Math.abs(bend) / (2 * step * step) > NOTICEABLE_SHIFT * Math.sqrt(variance)) {
            findings.warning(
                    "The quantity curves strongly at the means, so its tangent may be far off; check it with pem or monte-carlo.");
        }
        return new MomentEstimate(
                mean, Math.sqrt(variance), OptionalDouble.empty(), OptionalDouble.empty(), findings.build());
    }
}
