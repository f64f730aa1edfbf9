package org.betaframe.structural.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.Table;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.analysis.Demands;
import org.betaframe.fe.analysis.InfillDemand;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.InfillResponse;

/** The forces of a frame's infill panels, as a table and the loops of the one that drifted most. */
record InfillFindings(AnalysedFrame subject, Demands demands) {

    void addTo(Findings.Builder findings) {
        List<String> names = subject.structure().infillNames();
        if (names.isEmpty()) {
            return;
        }
        String unit = subject.units().symbol(Dimension.FORCE);
        List<Label> headings = new ArrayList<>(List.of(Label.of("Panel")));
        List<List<Datum>> rows = names.stream()
                .<List<Datum>>map(name -> new ArrayList<>(List.of(Datum.of(name))))
                .toList();
        for (InfillResponse response : InfillResponse.values()) {
            double[] values = response.read(demands);

            headings.add(new Label(response.title(), unit));
            IntStream.range(0, values.length).forEach(panel -> rows.get(panel).add(Datum.of(values[panel])));
        }
        findings.table(new Table("infillForces", "Largest horizontal forces of the infill panels", headings, rows))
                .note(
                        "The largest shear force of a column includes what the infill panels add next to its ends. The diagram leaves that out.");
        IntStream.range(0, names.size())
                .boxed()
                .filter(panel -> largestDrift(panel) > 0)
                .max(Comparator.comparingDouble(this::largestDrift))
                .ifPresent(panel ->
                        findings.chart(loops(names.get(panel), demands.infills().get(panel), unit)));
    }

    private double largestDrift(int panel) {
        return Stream.of(demands.infills().get(panel).drifts())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private static LineChart loops(String name, InfillDemand panel, String unit) {
        return new LineChart(
                "Infill panel " + name,
                "The panel that drifted most. Each strut bears in one direction.",
                Label.of("Drift ratio"),
                new Label("Horizontal force", unit),
                IntStream.range(0, 2)
                        .filter(strut -> panel.forces()[strut].length > 0)
                        .mapToObj(strut -> LineChart.Curve.of(
                                "Strut " + (strut + 1),
                                LineChart.Style.LINE,
                                panel.drifts()[strut],
                                panel.forces()[strut]))
                        .toList());
    }
}
