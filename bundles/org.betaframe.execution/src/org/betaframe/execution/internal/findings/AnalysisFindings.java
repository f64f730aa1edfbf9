package org.betaframe.execution.internal.findings;

import java.util.List;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.LineChart;
import org.betaframe.expression.UnitSystem;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.AnalysisResult;
import org.betaframe.structural.findings.DerivedFindings;
import org.betaframe.structural.findings.InfillModelFindings;
import org.betaframe.structural.findings.RcFindings;

/** An analysis at the means: its single responses as headlines, its lists as values, and its own description. */
public final class AnalysisFindings {
    private AnalysisFindings() {}

    public static Findings.Builder of(AnalysisPlan analysis, AnalysisResult result, UnitSystem units) {
        Findings.Builder findings = Findings.builder();
        for (ResponseType type : analysis.procedure().responses()) {
            if (!result.shows(type.key())) {
                continue;
            }
            // The analysis itself describes the groups of values: those with a dot in their key, and those of the
            // nodes.
            if (type.size() > 0 && !type.isList()) {
                findings.headline(type.key(), type.label(units), result.values(type.key())[0]);
            } else if (type.size() > 0
                    && !type.key().contains(".")
                    && type.byFreedom().isEmpty()) {
                double[] values = result.values(type.key());
                findings.value(type.key(), type.names().isEmpty() ? Datum.of(values) : Datum.of(type.names(), values));
            }
        }
        return findings.add(result.describe().build())
                .add(new RcFindings(analysis.structure(), units).describe())
                .add(DerivedFindings.ofSteel(analysis.structure(), units))
                .add(new InfillModelFindings(analysis.structure(), units).describe());
    }

    /** @param total how many times the task ran the analysis */
    public static LineChart family(Trace.Axes axes, List<Trace> traces, long total) {
        return new LineChart(
                axes.title(),
                traces.size() == total
                        ? "One curve for each of the " + total + " points."
                        : traces.size() + " of the task's " + total + " points.",
                axes.x(),
                axes.y(),
                traces.stream()
                        .map(trace -> LineChart.Curve.of("Points", LineChart.Style.FAINT, trace.x(), trace.y()))
                        .toList());
    }
}
