package org.betaframe.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Shares;
import org.betaframe.api.result.Table;
import org.betaframe.probability.Nataf;

/** A design point and its {@link DesignPointSensitivity}, as values, a chart and a table. */
public record DesignPointFindings(Nataf inputs, DesignPoint design) {

    public static Findings.Builder of(FormSolution solution) {
        return new DesignPointFindings(solution.margin().function().inputs(), solution.designPoint()).describe();
    }

    public Findings.Builder describe() {
        List<String> names = inputs.names();
        double[] standard = design.point().toArray();
        double[] alpha = design.alpha().toArray();
        DesignPointSensitivity sensitivity = DesignPointSensitivity.of(inputs, design);
        double[] physical = sensitivity.physical();
        double[] gamma = sensitivity.gamma();
        List<List<Datum>> rows = IntStream.range(0, alpha.length)
                .mapToObj(index -> List.of(
                        Datum.of(names.get(index)),
                        Datum.of(physical[index]),
                        Datum.of(inputs.variables().get(index).unit()),
                        Datum.of(standard[index]),
                        Datum.of(alpha[index]),
                        Datum.of(gamma[index]),
                        Datum.of(sensitivity.toMean()[index]),
                        Datum.of(sensitivity.toStd()[index])))
                .toList();
        return Findings.builder()
                .shares(Shares.ofSlopes("the importance factors α² at the design point", names, alpha))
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
                .value("sensitivityToMean", Datum.of(names, sensitivity.toMean()))
                .value("sensitivityToStd", Datum.of(names, sensitivity.toStd()))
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
}
