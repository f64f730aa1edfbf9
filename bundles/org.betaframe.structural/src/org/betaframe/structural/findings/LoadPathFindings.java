package org.betaframe.structural.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.Records;
import org.betaframe.api.result.Table;
import org.betaframe.fe.Frame;
import org.betaframe.fe.analysis.LoadPath;
import org.betaframe.structural.AnalysedFrame;

/** The curve of a static analysis and the order in which its sections yield and fail. */
public record LoadPathFindings(AnalysedFrame subject, LoadPath path, LoadPathAxes axes) {

    public Findings.Builder describe() {
        return describe("");
    }

    /** @param remark a sentence for the curve's caption, or nothing */
    public Findings.Builder describe(String remark) {
        Map<String, Datum> curve = new LinkedHashMap<>();
        curve.put(axes.load().key(), Datum.of(path.load()));
        curve.put(axes.displacement().key(), Datum.of(path.displacement()));
        Findings.Builder findings =
                Findings.builder().value("curve", new Datum.Group(curve)).chart(curveWithYields(remark));
        addEvents(findings);
        return findings.table(new Table(
                "curve",
                axes.noun() + " curve",
                List.of(Label.of("Step"), displacement(), load()),
                IntStream.range(0, path.load().length)
                        .mapToObj(step -> List.of(
                                Datum.of(step), Datum.of(path.displacement()[step]), Datum.of(path.load()[step])))
                        .toList()));
    }

    private LineChart curveWithYields(String remark) {
        List<LineChart.Curve> curves = new ArrayList<>(List.of(
                LineChart.Curve.of(axes.load().title(), LineChart.Style.LINE, path.displacement(), path.load())));
        if (!path.yields().isEmpty()) {
            curves.add(new LineChart.Curve(
                    subject.structure().springNames().isEmpty() ? "A section yields" : "A section or spring yields",
                    LineChart.Style.POINTS,
                    path.yields().stream().map(LoadPath.Yield::displacement).toList(),
                    path.yields().stream().map(LoadPath.Yield::load).toList()));
        }
        curves.addAll(failures().marks());
        return new LineChart(
                axes.noun() + " curve",
                ("With every variable at its mean. " + remark).strip(),
                displacement(),
                load(),
                curves);
    }

    /** Adds the order of yielding and of failure. */
    public void addEvents(Findings.Builder findings) {
        Records yields = new Records()
                .column("order", "Order")
                .column("member", "Member")
                .column("position", "Position along it")
                .column("step", "Step")
                .column(axes.displacement().key(), displacement())
                .column(axes.load().key(), load());
        for (LoadPath.Yield first : path.yields()) {
            yields.add(
                    Datum.of(yields.size() + 1),
                    Datum.of(subject.structure().elementName(first.member())),
                    Datum.of(first.position()),
                    Datum.of(first.step()),
                    Datum.of(first.displacement()),
                    Datum.of(first.load()));
        }
        yields.addTo(findings, "yields", "Order of yielding");
        findings.add(failures().describe());
    }

    public FailureFindings failures() {
        return new FailureFindings(
                subject,
                path.failures(),
                new FailureFindings.Axis(axes.load().key(), load()),
                new FailureFindings.Axis(axes.displacement().key(), displacement()));
    }

    private Label displacement() {
        return axes.displacement().label(subject.units());
    }

    private Label load() {
        return axes.load().label(subject.units());
    }

    /** The frame at the end of the path. */
    public FrameDrawing picture(Frame frame) {
        return new FramePicture(subject, frame).after(subject.name(), path);
    }

    public Datum stages(Frame frame) {
        return LoadStages.of(picture(frame).title(), frame, path, load(), displacement());
    }
}
