package org.betaframe.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.probability.Distribution;
import org.betaframe.probability.Nataf;

/**
 * What a design point says about the variables.
 *
 * <p>α ranks the independent coordinates. γ ∝ L⁻ᵀ α ranks the variables themselves, and equals α when they are
 * independent. Both are positive for a load and negative for a resistance. For a parameter θ of a distribution,
 * dβ/dθ = α · ∂u/∂θ with the physical design point held still.
 */
public record DesignPointFindings(Nataf inputs, DesignPoint design) {
    /** The central difference's step, in standard deviations. */
    private static final double STEP = 1e-5;

    public Findings.Builder describe() {
        List<String> names = inputs.names();
        double[] standard = design.point().toArray();
        double[] physical = inputs.toPhysical(standard);
        double[] alpha = design.alpha().toArray();
        double[] unscaled = inputs.toCorrelatedGradient(alpha);
        double norm =
                Math.sqrt(Arrays.stream(unscaled).map(entry -> entry * entry).sum());
        double[] gamma = Arrays.stream(unscaled).map(entry -> entry / norm).toArray();
        double[] toMean = IntStream.range(0, alpha.length)
                .mapToDouble(index -> sensitivity(physical, index, 1, 0))
                .toArray();
        double[] toStd = IntStream.range(0, alpha.length)
                .mapToDouble(index -> sensitivity(physical, index, 0, 1))
                .toArray();
        List<List<Datum>> rows = IntStream.range(0, alpha.length)
                .mapToObj(index -> List.of(
                        Datum.of(names.get(index)),
                        Datum.of(physical[index]),
                        Datum.of(inputs.variables().get(index).unit()),
                        Datum.of(standard[index]),
                        Datum.of(alpha[index]),
                        Datum.of(gamma[index]),
                        Datum.of(toMean[index]),
                        Datum.of(toStd[index])))
                .toList();
        return Findings.builder()
                .number("iterations", design.iterations())
                .value("designPoint", Datum.of(names, physical))
                .value("standardDesignPoint", Datum.of(names, standard))
                .value("alpha", Datum.of(names, alpha))
                .value("gamma", Datum.of(names, gamma))
                .value(
                        "importance",
                        Datum.of(
                                names,
                                Arrays.stream(gamma).map(entry -> entry * entry).toArray()))
                .value("sensitivityToMean", Datum.of(names, toMean))
                .value("sensitivityToStd", Datum.of(names, toStd))
                .chart(BarChart.ranked(
                        "Importance of the variables",
                        "A variable to the right acts as a load, and one to the left as a resistance.",
                        Label.of("γ"),
                        names,
                        gamma))
                .table(new Table(
                        "design-point",
                        "Design point and sensitivities",
                        Stream.of("Variable", "Design value", "Unit", "u", "α", "γ", "dβ/d mean", "dβ/d std")
                                .map(Label::of)
                                .toList(),
                        rows));
    }

    /** NaN where the shifted distribution cannot reach the design point or the correlations. */
    private double sensitivity(double[] physical, int index, double meanShift, double stdShift) {
        // Only the coordinates of variables correlated with this one move, so the rest need not be transformed.
        List<Integer> group = correlatedWith(index);
        Nataf part = inputs.restrictedTo(group.stream().map(inputs.names()::get).toList());
        double[] point = group.stream().mapToDouble(member -> physical[member]).toArray();
        Distribution marginal = inputs.variables().get(index).distribution();
        Distribution parent = marginal.untruncated();
        double step = STEP * parent.std();
        DoubleUnaryOperator shiftedIndex = shift -> {
            Distribution shifted =
                    marginal.withMoments(parent.mean() + shift * meanShift, parent.std() + shift * stdShift);
            double[] standard = part.withMarginal(group.indexOf(index), shifted).toStandard(point);
            return IntStream.range(0, standard.length)
                    .mapToDouble(axis -> design.alpha().getEntry(group.get(axis)) * standard[axis])
                    .sum();
        };
        try {
            return (shiftedIndex.applyAsDouble(step) - shiftedIndex.applyAsDouble(-step)) / (2 * step);
        } catch (IllegalArgumentException noSuchDistribution) {
            return Double.NaN;
        }
    }

    /** The variable and all that a chain of correlations links to it, ascending. */
    private List<Integer> correlatedWith(int index) {
        List<Integer> group = new ArrayList<>(List.of(index));
        for (int reached = 0; reached < group.size(); reached++) {
            for (int other = 0; other < inputs.dimension(); other++) {
                if (inputs.correlation(group.get(reached), other) != 0 && !group.contains(other)) {
                    group.add(other);
                }
            }
        }
        Collections.sort(group);
        return group;
    }
}
