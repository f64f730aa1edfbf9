package org.betaframe.engine.internal.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.LineChart.Curve;
import org.betaframe.api.result.LineChart.Style;
import org.betaframe.api.result.Table;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.Response.Kind;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.analysis.PushoverResult;

/** Pushover results as values, tables and charts. */
public record PushoverFindings(PushoverPlan analysis, UnitSystem units) {
    /** A curve in a family is thinned to about this many points. */
    private static final int FAMILY_POINTS = 200;

    public Findings.Builder responses(PushoverResult result) {
        Findings.Builder findings = Findings.builder();
        boolean hasStoreys = result.storeyDrift().length > 0;
        for (Kind kind : Kind.values()) {
            if (!kind.isList() && (hasStoreys || kind != Kind.MAX_DRIFT)) {
                findings.headline(kind.key, kind.label(units), kind.read(result, 0));
            }
        }
        Map<String, Datum> curve = new LinkedHashMap<>();
        curve.put(Kind.BASE_SHEAR.key, Datum.of(result.baseShear()));
        curve.put(Kind.ROOF_DISPLACEMENT.key, Datum.of(result.roofDisplacement()));
        findings.value("curve", new Datum.Group(curve)).chart(curveWithYields(result));
        if (hasStoreys) {
            findings.value(Kind.STOREY_DRIFT.key, Datum.of(result.storeyDrift()))
                    .chart(drifts(result.storeyDrift()));
        }
        addYields(result, findings);
        return findings.table(new Table(
                "curve",
                "Pushover curve",
                List.of(Label.of("Step"), displacement(), shear()),
                IntStream.range(0, result.baseShear().length)
                        .mapToObj(step -> List.of(
                                Datum.of(step),
                                Datum.of(result.roofDisplacement()[step]),
                                Datum.of(result.baseShear()[step])))
                        .toList()));
    }

    /** @param total how many times the task ran the analysis */
    public LineChart family(List<PushoverResult> results, long total) {
        return new LineChart(
                "Pushover curves of " + analysis.name(),
                results.size() == total
                        ? "One curve for each of the " + total + " points."
                        : results.size() + " of the task's " + total + " points.",
                displacement(),
                shear(),
                results.stream()
                        .map(result -> Curve.of(
                                "Points", Style.FAINT, thinned(result.roofDisplacement()), thinned(result.baseShear())))
                        .toList());
    }

    private static double[] thinned(double[] values) {
        int stride = Math.max(1, values.length / FAMILY_POINTS);
        return IntStream.range(0, values.length)
                .filter(step -> step % stride == 0 || step == values.length - 1)
                .mapToDouble(step -> values[step])
                .toArray();
    }

    private LineChart curveWithYields(PushoverResult result) {
        List<Curve> curves = new ArrayList<>(
                List.of(Curve.of("Base shear", Style.LINE, result.roofDisplacement(), result.baseShear())));
        if (!result.yields().isEmpty()) {
            curves.add(new Curve(
                    "A section yields",
                    Style.POINTS,
                    result.yields().stream()
                            .map(PushoverResult.Yield::roofDisplacement)
                            .toList(),
                    result.yields().stream()
                            .map(PushoverResult.Yield::baseShear)
                            .toList()));
        }
        return new LineChart("Pushover curve", "With every variable at its mean.", displacement(), shear(), curves);
    }

    private BarChart drifts(double[] drifts) {
        return new BarChart(
                "Storey drifts",
                "The largest value over all steps.",
                Kind.STOREY_DRIFT.label(units),
                IntStream.iterate(drifts.length, storey -> storey > 0, storey -> storey - 1)
                        .mapToObj(storey -> new BarChart.Bar("Storey " + storey, drifts[storey - 1]))
                        .toList());
    }

    private void addYields(PushoverResult result, Findings.Builder findings) {
        List<String> keys =
                List.of("order", "member", "position", "step", Kind.ROOF_DISPLACEMENT.key, Kind.BASE_SHEAR.key);
        List<List<Datum>> rows = new ArrayList<>();
        List<Datum> entries = new ArrayList<>();
        for (PushoverResult.Yield first : result.yields()) {
            List<Datum> row = List.of(
                    Datum.of(rows.size() + 1),
                    Datum.of(analysis.structure().memberNames().get(first.member())),
                    Datum.of(first.position()),
                    Datum.of(first.step()),
                    Datum.of(first.roofDisplacement()),
                    Datum.of(first.baseShear()));
            Map<String, Datum> entry = new LinkedHashMap<>();
            IntStream.range(0, keys.size()).forEach(column -> entry.put(keys.get(column), row.get(column)));
            rows.add(row);
            entries.add(new Datum.Group(entry));
        }
        findings.value("yields", new Datum.Series(entries));
        if (!rows.isEmpty()) {
            findings.table(new Table(
                    "yields",
                    "Order of yielding",
                    List.of(
                            Label.of("Order"),
                            Label.of("Member"),
                            Label.of("Position along it"),
                            Label.of("Step"),
                            displacement(),
                            shear()),
                    rows));
        }
    }

    private Label displacement() {
        return Kind.CURVE_ROOF_DISPLACEMENT.label(units);
    }

    private Label shear() {
        return Kind.CURVE_BASE_SHEAR.label(units);
    }
}
