package org.betaframe.members.concrete;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.members.concrete.LaboratoryColumn.Comparison;
import org.betaframe.members.concrete.LaboratoryColumn.Measure;
import org.betaframe.report.Figure;
import org.betaframe.report.FigureSvg;

/** The charts of measured against calculated in the manual. */
final class ColumnCharts {
    private ColumnCharts() {}

    /** Draws a chart of the manual, if {@code BETAFRAME_FIGURES} names a folder. Forces are stresses and displacements are drifts, so that all sizes fit. */
    static void draw(List<Comparison> found, Measure measure) throws IOException {
        String folder = System.getenv("BETAFRAME_FIGURES");
        if (folder == null || measure == Measure.ENERGY) {
            return;
        }
        List<LineChart.Curve> curves = new ArrayList<>();
        for (FailureMode mode : FailureMode.values()) {
            List<Comparison> shown = found.stream()
                    .filter(each -> each.test().mode() == mode && !Double.isNaN(each.error(measure)))
                    .toList();
            curves.add(LineChart.Curve.of(
                    "Failed in " + mode.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    LineChart.Style.POINTS,
                    shown.stream()
                            .mapToDouble(each -> scale(each.test(), measure) * each.calculated()[measure.ordinal()])
                            .toArray(),
                    shown.stream()
                            .mapToDouble(each ->
                                    scale(each.test(), measure) * each.test().number(measure.key()))
                            .toArray()));
        }
        double[] ends = {
            0,
            found.stream()
                    .mapToDouble(each -> scale(each.test(), measure)
                            * each.test().optional(measure.key()).orElse(0))
                    .max()
                    .orElseThrow()
        };
        curves.add(LineChart.Curve.of("Equal", LineChart.Style.LINE, ends, ends));
        String[] label = List.of(
                        "peak shear over the area;MPa", "stiffness over the uncracked one;", "drift capacity;%")
                .get(measure.ordinal())
                .split(";", -1);
        LineChart chart = new LineChart(
                "Columns: " + measure.key(),
                "",
                new Label("Calculated " + label[0], label[1]),
                new Label("Measured " + label[0], label[1]),
                curves);
        Files.writeString(Path.of(folder, "columns-" + measure.key() + ".svg"), FigureSvg.of(Figure.of(chart)));
    }

    private static double scale(LaboratoryColumn test, Measure measure) {
        double area = test.number("width") * test.number("depth");
        return switch (measure) {
            case STRENGTH, ENERGY -> 1000 / area;
            case STIFFNESS ->
                4000
                        * Math.pow(test.number("shearSpan"), 3)
                        / (4700 * Math.sqrt(test.number("fc")) * area * Math.pow(test.number("depth"), 2));
            case CAPACITY -> 100 / test.number("shearSpan");
        };
    }
}
