package org.betaframe.engine.internal.describe;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.AnalysisResult;
import org.betaframe.engine.internal.plan.ResponseType;
import org.betaframe.expression.UnitSystem;

/** An analysis at the means: its single responses as headlines, its lists as values, and its own description. */
public final class AnalysisFindings {
    private AnalysisFindings() {}

    public static Findings.Builder of(AnalysisPlan analysis, AnalysisResult result, UnitSystem units) {
        Findings.Builder findings = Findings.builder();
        for (ResponseType type : analysis.procedure().responses()) {
            // A key with a dot is part of a group that the analysis describes itself.
            if (type.size() > 0 && !type.isList()) {
                findings.headline(type.key(), type.label(units), result.values(type.key())[0]);
            } else if (type.size() > 0 && !type.key().contains(".")) {
                double[] values = result.values(type.key());
                findings.value(type.key(), type.names().isEmpty() ? Datum.of(values) : Datum.of(type.names(), values));
            }
        }
        return findings.add(result.describe().build());
    }

    /** @param total how many times the task ran the analysis */
    public static LineChart family(List<LineChart> traces, long total) {
        LineChart first = traces.get(0);
        return new LineChart(
                first.title(),
                traces.size() == total
                        ? "One curve for each of the " + total + " points."
                        : traces.size() + " of the task's " + total + " points.",
                first.x(),
                first.y(),
                traces.stream().flatMap(trace -> trace.curves().stream()).toList());
    }

    public static BarChart storeyDrifts(double[] drifts, String caption) {
        return profile("Storey drifts", caption, Label.of("Drift ratio"), "Storey", drifts);
    }

    /** One bar for each storey or floor, with the first at the bottom. */
    public static BarChart profile(String title, String caption, Label axis, String noun, double[] values) {
        return new BarChart(
                title,
                caption,
                axis,
                IntStream.iterate(values.length, level -> level > 0, level -> level - 1)
                        .mapToObj(level -> new BarChart.Bar(noun + " " + level, values[level - 1]))
                        .toList());
    }
}
