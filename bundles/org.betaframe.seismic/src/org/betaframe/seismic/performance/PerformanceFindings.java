package org.betaframe.seismic.performance;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.ShakenFrame;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Records;
import org.betaframe.probability.StandardNormal;
import org.betaframe.reliability.surface.SurfaceResult;
import org.betaframe.reliability.system.LevelTable;
import org.betaframe.reliability.system.SystemLevels;

/** The tables and drawings of a frame's performance in one earthquake. */
record PerformanceFindings(ShakenFrame frame, List<PerformanceAssessment> assessments) {
    /** System level 1 gets a warning if it has less than this share of the probability that any member fails. */
    private static final double LEAST_SHARE = 0.9;

    Findings.Builder describe() {
        Findings.Builder findings = Findings.builder();
        LevelTable levels = new LevelTable(Map.of("performance", "Performance"));
        Records members =
                surfaces(new Records().column("performance", "Performance").column("member", "Member"));
        Records overall = surfaces(new Records().column("performance", "Performance"));
        for (PerformanceAssessment assessment : assessments) {
            Datum name = Datum.of(assessment.name());
            assessment.levels().forEach(level -> levels.add(List.of(name), level, assessment.names()));
            IntStream.range(0, assessment.members().size())
                    .forEach(member -> add(
                            members,
                            List.of(name, Datum.of(frame.demands().names().get(member))),
                            assessment.members().get(member)));
            add(overall, List.of(name), assessment.drift());
            summarise(assessment, findings);
            findings.chart(drawing(assessment));
        }
        levels.addTo(findings);
        overall.addTo(findings, "overall", "Overall approach, by the largest drift");
        members.addTo(findings, "members", "Members");
        return findings.value(
                        "anyMember",
                        Datum.of(
                                assessments.stream()
                                        .map(PerformanceAssessment::name)
                                        .toList(),
                                assessments.stream()
                                        .mapToDouble(PerformanceAssessment::anyMember)
                                        .toArray()))
                .note("β and pf are those of system level 1 at "
                        + assessments.get(0).name() + ": that any of the weakest members passes its limit.")
                .note(
                        "Each surface fits the logarithm of a demand. The scatter about it, from record to record and from the screened variables, is one more normal"
                                + " variable of FORM, correlated between members as their residuals are. It keeps R² low. A collapse, and a point without a value, fails every member.")
                .note(
                        "Each index is corrected by a weighted count of the analyses that failed, which assumes neither a quadratic nor a normal scatter. The system levels take the members' correlations from the surfaces.");
    }

    private void summarise(PerformanceAssessment assessment, Findings.Builder findings) {
        String at = "At " + assessment.name() + ", ";
        if (assessment.levels().size() > 1) {
            SystemLevels.Level first = assessment.levels().get(1);
            findings.headline(
                    "system" + assessment.name(),
                    Label.of("β of " + assessment.name() + ", system level 1"),
                    first.beta());
            if (first.pf() < LEAST_SHARE * assessment.anyMember()) {
                findings.warning(
                        at + "the series of all members has the probability " + Digits.of(assessment.anyMember())
                                + ", and level 1 only " + Digits.probability(first.pf()) + "; widen 'deltaBeta'.");
            }
        }
        assessment
                .drift()
                .index()
                .ifPresentOrElse(
                        index -> findings.headline(
                                "drift" + assessment.name(),
                                Label.of("β of " + assessment.name() + ", by the drift"),
                                index.beta()),
                        () -> findings.warning(at + "the drift has no index: "
                                + assessment.drift().reason() + "."));
        if (!assessment.reason().isEmpty()) {
            findings.warning(at + "the system levels from "
                    + assessment.levels().size() + " on have no index: " + assessment.reason() + ".");
        }
        int without = assessment.members().size() - assessment.names().size();
        if (without > 0) {
            findings.warning(at + without + " of " + assessment.members().size()
                    + " members have no index; their table says why.");
        }
        assessment.merger().ifPresent(note -> findings.note(assessment.name() + ": " + note));
    }

    private static Records surfaces(Records rows) {
        return rows.column("beta", "β")
                .column("pf", "pf")
                .column("standardError", "Standard error of β")
                .column("surfaceBeta", "β of the surface alone")
                .column("miss", "Check of β")
                .column("scatterShare", "Share of scatter")
                .column("adjustedR2", "Adjusted R²")
                .column("centredAdjustedR2", "Centred")
                .column("remark", "Variables kept, or why there is no index");
    }

    private void add(Records rows, List<Datum> leading, SurfaceResult result) {
        List<String> variables = frame.demands().inputs().names();
        DoubleStream numbers = result.index()
                .map(index -> DoubleStream.of(
                        index.beta(),
                        StandardNormal.cdf(-index.beta()),
                        index.standardError(),
                        index.surfaceBeta(),
                        index.summary().miss(),
                        index.scatterShare(),
                        index.summary().quality().uncentred(),
                        index.summary().quality().centred()))
                .orElse(DoubleStream.generate(() -> Double.NaN).limit(8));
        String remark = result.index()
                .map(index ->
                        index.summary().ranked().stream().map(variables::get).collect(Collectors.joining(", ")))
                .orElse(result.reason());
        rows.add(Stream.of(leading.stream(), numbers.mapToObj(Datum::of), Stream.of(Datum.of(remark)))
                .flatMap(cells -> cells)
                .toArray(Datum[]::new));
    }

    private FrameDrawing drawing(PerformanceAssessment assessment) {
        FrameDrawing plain = frame.drawing();
        return new FrameDrawing(
                "Members' indices at " + assessment.name(),
                "",
                plain.unit(),
                plain.joints(),
                plain.members(),
                List.of(),
                assessment.members().stream()
                        .map(result ->
                                result.index().map(SurfaceResult.Index::beta).orElse(Double.NaN))
                        .toList(),
                plain.springs(),
                plain.dampers(),
                List.of(),
                plain.infills());
    }
}
