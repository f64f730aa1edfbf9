package org.betaframe.structural.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.fe.Frame;
import org.betaframe.fe.analysis.Caveat;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.LoadPath;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Remark;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.DemandFindings;
import org.betaframe.structural.findings.FramePicture;
import org.betaframe.structural.findings.JointFindings;
import org.betaframe.structural.findings.LoadPathAxes;
import org.betaframe.structural.findings.LoadPathFindings;
import org.betaframe.structural.findings.StoreyProfiles;

/** What the results of all static analyses have: a load path. */
abstract class LoadPathResult implements AnalysisResult {
    /** A trace is thinned to about this many points. */
    private static final int TRACE_POINTS = 200;

    final AnalysedFrame subject;
    final LoadPath path;
    private final Frame frame;
    private final List<Remark> exceeded;
    final LoadPathFindings findings;

    LoadPathResult(AnalysedFrame subject, Frame frame, LoadPath path, LoadPathAxes axes) {
        this.subject = subject;
        this.frame = frame;
        this.path = path;
        exceeded = StrengthRemarks.of(path.strengthRatios());
        findings = new LoadPathFindings(subject, path, axes);
    }

    /** What a caveat of the solver means for one response of this analysis, if it concerns it. */
    Optional<Remark.Cause> explain(Caveat caveat, String key) {
        return Caveats.cause(caveat);
    }

    /** Whether a collapse keeps a response from being what the analysis was asked for, as it does not a capacity. */
    abstract boolean isCutShort(String key, int index);

    /** Whether the analysis' own responses do not show a failure. A curve shows every loss of strength. */
    boolean hides(Failures.Event event) {
        return false;
    }

    /** The responses that all static analyses share. */
    @Override
    public double[] values(String key) {
        return demandValues(key);
    }

    private double[] demandValues(String key) {
        if (FailureResponses.KEYS.contains(key)) {
            return FailureResponses.values(key, path.failures(), subject);
        }
        return switch (key) {
            case DemandResponses.PLASTIC_ROTATION ->
                subject.structure().ofYielding(path.plasticRotation().orElseThrow());
            case DemandResponses.MAX_PLASTIC_ROTATION ->
                new double[] {
                    Arrays.stream(path.plasticRotation().orElseThrow()).max().orElse(0)
                };
            default -> DemandResponses.values(key, path.demands(), subject.structure());
        };
    }

    /** The responses that a pushover and a cyclic analysis share. */
    final double[] lateralValues(String key, double[] storeyDrift) {
        return switch (key) {
            case "baseShear" -> new double[] {path.finalLoad()};
            case "roofDisplacement" -> new double[] {path.finalDisplacement()};
            case "maxDrift" -> new double[] {Arrays.stream(storeyDrift).max().orElse(0)};
            case "storeyDrift" -> storeyDrift;
            case "curve.baseShear" -> path.load();
            case "curve.roofDisplacement" -> path.displacement();
            default -> demandValues(key);
        };
    }

    static Findings.Builder withDrifts(Findings.Builder described, double[] storeyDrift) {
        return storeyDrift.length == 0
                ? described
                : described.chart(StoreyProfiles.storeyDrifts(storeyDrift, "The largest value over all steps."));
    }

    /** The tables and diagrams of the nodes and members. */
    final Findings demandFindings() {
        return Findings.builder()
                .add(new DemandFindings(subject, frame, path.demands().orElseThrow())
                        .describe("At the end of the analysis."))
                .add(new JointFindings(subject, path.strengthRatios()).describe())
                .build();
    }

    @Override
    public List<Remark> remarks(String key, int index) {
        Optional<Remark.Cause> collapse =
                Optional.of(Remark.Cause.COLLAPSED_UNDER_LOAD).filter(cause -> isCutShort(key, index));
        List<Remark> remarks = new ArrayList<>();
        path.caveats().forEach(caveat -> explain(caveat, key).map(Remark::of).ifPresent(remarks::add));
        FailureResponses.remark(key, path.failures(), collapse, this::hides).ifPresent(remarks::add);
        remarks.addAll(exceeded);
        return remarks;
    }

    @Override
    public Findings.Builder describe() {
        return findings.describe().add(demandFindings());
    }

    @Override
    public Optional<Trace> trace() {
        return Optional.of(new Trace(thinned(path.displacement()), thinned(path.load())));
    }

    @Override
    public List<FrameDrawing> pictures() {
        return Stream.concat(
                        Stream.of(findings.picture(frame)),
                        new FramePicture(subject, frame)
                                .failures(subject.name(), path.failures(), path.translations()).stream())
                .toList();
    }

    @Override
    public Optional<Datum> stages() {
        return Optional.of(findings.stages(frame));
    }

    private static double[] thinned(double[] values) {
        int stride = Math.max(1, values.length / TRACE_POINTS);
        return IntStream.range(0, values.length)
                .filter(step -> step % stride == 0 || step == values.length - 1)
                .mapToDouble(step -> values[step])
                .toArray();
    }
}
