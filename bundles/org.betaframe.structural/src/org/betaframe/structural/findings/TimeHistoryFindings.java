package org.betaframe.structural.findings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.Table;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.analysis.TimeHistory;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Trace;

/** The histories and the peaks of a time history, as charts and a table. */
public record TimeHistoryFindings(AnalysedFrame subject, double timeStep, TimeHistory.Result result) {
    private static final int CHART_POINTS = 1200;

    public static Trace.Axes traceAxes(AnalysedFrame subject) {
        return new Trace.Axes("Roof displacements of " + subject.name(), TimeSeriesCurves.TIME, roofLabel(subject));
    }

    public Findings.Builder describe() {
        UnitSystem units = subject.units();
        int worst = IntStream.range(0, result.storeyDrift().length)
                .boxed()
                .max(Comparator.comparingDouble(storey -> result.storeyDrift()[storey]))
                .orElseThrow();
        Findings.Builder findings = Findings.builder()
                .value("rayleigh", Datum.of(List.of("mass", "stiffness"), new double[] {
                    result.damping().groups().get(0).mass(),
                    result.damping().groups().get(0).stiffness()
                }))
                .chart(history("Roof displacement", roofLabel(subject), TimeHistoryFindings::roof))
                .chart(history(
                        "Drift of storey " + (worst + 1),
                        Label.of("Drift ratio"),
                        response -> response.storeyDrift()[worst]))
                .chart(history("Base shear", shearLabel(), TimeHistory.TimeSeries::baseShear))
                .chart(StoreyProfiles.storeyDrifts(
                        result.storeyDrift(), "The largest value over all steps and directions."))
                .chart(StoreyProfiles.profile(
                        "Floor accelerations",
                        "The largest value, with the ground's own.",
                        new Label("Acceleration", units.symbol(Dimension.ACCELERATION)),
                        "Floor",
                        Arrays.copyOfRange(result.floorAcceleration(), 1, result.floorAcceleration().length)));
        if (Arrays.stream(result.plasticRotation()).anyMatch(rotation -> rotation > 0)) {
            findings.chart(BarChart.ranked(
                    "Plastic rotations",
                    "Beyond the first yield, in either half of a member"
                            + (subject.structure().springNames().isEmpty() ? "." : " or in a spring."),
                    new Label("Rotation", "rad"),
                    subject.structure().yieldingNames(),
                    subject.structure().ofYielding(result.plasticRotation())));
        }
        result.collapseTime().ifPresent(time -> findings.number("collapseTime", time));
        return findings.add(new FailureFindings(
                                subject,
                                result.failures(),
                                new FailureFindings.Axis("time", TimeSeriesCurves.TIME),
                                new FailureFindings.Axis("roofDisplacement", roofLabel(subject)))
                        .describe())
                .table(table());
    }

    private static Label roofLabel(AnalysedFrame subject) {
        return new Label("Roof displacement", subject.units().symbol(Dimension.LENGTH));
    }

    private Label shearLabel() {
        return new Label("Base shear", subject.units().symbol(Dimension.FORCE));
    }

    private LineChart history(String title, Label label, Function<TimeHistory.TimeSeries, double[]> series) {
        return new LineChart(
                title,
                "",
                TimeSeriesCurves.TIME,
                label,
                result.timeSeries().stream()
                        .map(response -> TimeSeriesCurves.curve(
                                "Along " + response.direction().axisName(),
                                LineChart.Style.LINE,
                                timeStep,
                                series.apply(response),
                                CHART_POINTS))
                        .toList());
    }

    private Table table() {
        Map<Label, double[]> columns = new LinkedHashMap<>();
        int count = result.timeSeries().get(0).baseShear().length;
        BigDecimal step = BigDecimal.valueOf(timeStep);
        double[] times = IntStream.range(0, count)
                .mapToDouble(index -> step.multiply(BigDecimal.valueOf(index)).doubleValue())
                .toArray();
        result.collapseTime().ifPresent(time -> times[count - 1] = time);
        columns.put(TimeSeriesCurves.TIME, times);
        for (TimeHistory.TimeSeries response : result.timeSeries()) {
            String along = " " + response.direction().axisName();
            columns.put(
                    new Label(
                            roofLabel(subject).name() + along,
                            roofLabel(subject).unit()),
                    roof(response));
            columns.put(new Label(shearLabel().name() + along, shearLabel().unit()), response.baseShear());
            IntStream.range(0, response.storeyDrift().length)
                    .forEach(storey ->
                            columns.put(Label.of("Drift " + (storey + 1) + along), response.storeyDrift()[storey]));
        }
        return new Table(
                "history",
                "Histories",
                List.copyOf(columns.keySet()),
                IntStream.range(0, count)
                        .mapToObj(row -> columns.values().stream()
                                .map(column -> Datum.of(column[row]))
                                .toList())
                        .toList());
    }

    public static double[] roof(TimeHistory.TimeSeries response) {
        return response.floorDisplacement()[response.floorDisplacement().length - 1];
    }
}
