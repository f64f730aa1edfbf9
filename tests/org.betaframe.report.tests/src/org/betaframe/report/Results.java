package org.betaframe.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Comparison;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.IntervalChart;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.StudyResult;
import org.betaframe.api.result.Table;
import org.betaframe.api.result.TaskResult;

/** A result in which every text is the given one. */
final class Results {
    private Results() {}

    static StudyResult withText(String text) {
        Label label = new Label(text, text);
        Findings findings = Findings.builder()
                .headline("pf", label, 0.1 + 0.2)
                .interval("pf", new Interval(0.25, Double.POSITIVE_INFINITY))
                .warning(text)
                .note(text)
                .table(new Table(
                        text,
                        text,
                        List.of(label, label, label),
                        List.of(List.of(Datum.of(text), Datum.of(-1.5), Datum.of(Double.NaN)))))
                .chart(new LineChart(
                        text,
                        text,
                        label,
                        label,
                        List.of(
                                LineChart.Curve.of(
                                        text, LineChart.Style.AREA, new double[] {1, 2}, new double[] {3, Double.NaN}),
                                LineChart.Curve.of("empty", LineChart.Style.LINE, new double[0], new double[0]))))
                .chart(BarChart.ranked(text, text, label, List.of(text), new double[] {0}))
                .chart(new IntervalChart(
                        text,
                        text,
                        label,
                        List.of(new IntervalChart.Row(
                                text, Double.NaN, Optional.of(new Interval(1, Double.POSITIVE_INFINITY))))))
                .chart(new FrameDrawing(
                        text,
                        text,
                        text,
                        List.of(
                                new FrameDrawing.Joint(text, 0, 0, 0, 0, List.of("ux")),
                                new FrameDrawing.Joint(text, 0, 3, 0.1, 0, List.of())),
                        List.of(new FrameDrawing.Link(text, 0, 1)),
                        List.of(new FrameDrawing.Hinge(0, 0, 1))))
                .build();
        TaskResult.Effort effort = new TaskResult.Effort(5, 4, 1, 0, 0.1);
        return new StudyResult(
                text,
                text,
                text,
                "0.1.0",
                1,
                Map.of("length", text),
                findings,
                List.of(
                        new TaskResult(text, text, text, Optional.empty(), effort, findings),
                        new TaskResult(
                                "failed",
                                text,
                                text,
                                Optional.of(text),
                                effort,
                                Findings.builder().build())),
                List.of(new Comparison(text, List.of(text), findings)));
    }
}
