package org.betaframe.structural.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.Course;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.fe.Frame;
import org.betaframe.fe.analysis.TimeHistory;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Remark;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.DampingFindings;
import org.betaframe.structural.findings.DemandFindings;
import org.betaframe.structural.findings.FramePicture;
import org.betaframe.structural.findings.JointFindings;
import org.betaframe.structural.findings.TimeHistoryFindings;

/**
 * The result of a time history.
 *
 * @param isCutShort whether a stochastic motion, whose length the user cannot see, shakes on after its end
 */
record TimeHistoryResult(
        AnalysedFrame subject,
        Frame frame,
        double[][] masses,
        TimeHistory analysis,
        TimeHistory.Result result,
        boolean isCutShort)
        implements AnalysisResult {
    static final String RESIDUAL = "residualDrift";

    /** The residual drift is averaged over this many seconds, or the last quarter of a shorter analysis. */
    private static final double SETTLING = 3;

    /** The ground is still while it stays below this part of its peak. */
    private static final double STILL = 0.1;

    /** A damping force above this part of an element's strength is worth a warning. */
    private static final double LARGE_DAMPING_FORCE = 0.25;

    private static final int COURSE_POINTS = 512;
    private static final int TRACE_POINTS = 300;

    @Override
    public double[] values(String key) {
        if (FailureResponses.KEYS.contains(key)) {
            return FailureResponses.values(key, result.failures(), subject);
        }
        double[] floors = Arrays.copyOfRange(result.floorAcceleration(), 1, result.floorAcceleration().length);
        return switch (key) {
            case "storeyDrift" -> result.storeyDrift();
            case "floorAcceleration" -> floors;
            case "plasticRotation" -> subject.structure().ofYielding(result.plasticRotation());
            case "maxDrift" -> new double[] {result.maxDrift()};
            case "peakRoofDisplacement" -> new double[] {result.roofDisplacement()};
            case "peakBaseShear" -> new double[] {result.baseShear()};
            case "maxFloorAcceleration" ->
                new double[] {Arrays.stream(floors).max().orElseThrow()};
            case "maxPlasticRotation" ->
                new double[] {Arrays.stream(result.plasticRotation()).max().orElseThrow()};
            case RESIDUAL -> new double[] {hasCollapsed() ? result.maxDrift() : result.residualDrift(settlingSteps())};
            case "collapse" -> new double[] {hasCollapsed() ? 1 : 0};
            default -> DemandResponses.values(key, result.demands(), subject.structure());
        };
    }

    @Override
    public Optional<Course> course(String key, int index) {
        Map<String, double[]> parts = new LinkedHashMap<>();
        for (TimeHistory.TimeSeries course : result.timeSeries()) {
            String along = result.timeSeries().size() > 1
                    ? " along " + course.direction().axisName()
                    : "";
            if (key.equals("peakRoofDisplacement")) {
                parts.put("roof displacement" + along, TimeHistoryFindings.roof(course));
            } else if (key.equals("peakBaseShear")) {
                parts.put("base shear" + along, course.baseShear());
            }
            IntStream.range(0, course.storeyDrift().length)
                    .filter(storey -> key.equals("maxDrift") || key.equals("storeyDrift") && storey == index)
                    .forEach(storey ->
                            parts.put("drift of storey " + (storey + 1) + along, course.storeyDrift()[storey]));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(thinned(analysis.step(), parts, values(key)[index]));
    }

    /**
     * Keeps every 2ᵏ-th value, so that courses of different lengths have instants in common. The peak is followed first.
     *
     * @param finalPeak may lie between two steps
     */
    private static Course thinned(double step, Map<String, double[]> parts, double finalPeak) {
        int last = parts.values().iterator().next().length - 1;
        double[] peak = new double[last + 1];
        parts.values()
                .forEach(part -> Arrays.setAll(
                        peak, index -> Math.max(peak[index], Math.min(Math.abs(part[index]), finalPeak))));
        Arrays.parallelPrefix(peak, Math::max);
        peak[last] = finalPeak;
        int stride = Math.max(1, 2 * Integer.highestOneBit(last / COURSE_POINTS));
        UnaryOperator<double[]> thin = values -> IntStream.rangeClosed(0, (last + stride - 1) / stride)
                .mapToDouble(kept -> values[Math.min(kept * stride, last)])
                .toArray();
        Map<String, double[]> kept = new LinkedHashMap<>();
        parts.forEach((name, values) -> kept.put(name, thin.apply(values)));
        return new Course(step * stride, kept, thin.apply(peak));
    }

    private boolean hasCollapsed() {
        return result.collapseTime().isPresent();
    }

    private int settlingSteps() {
        return (int) Math.min(SETTLING / analysis.step(), analysis.steps() / 4.0);
    }

    @Override
    public List<Remark> remarks(String key, int index) {
        Optional<Remark> ofFailures = FailureResponses.remark(
                key, result.failures(), Optional.of(Remark.Cause.FELL_IN_TIME), FailureResponses::isBrittle);
        if (result.failures().collapse().isPresent()) {
            return ofFailures.stream().toList();
        }
        if (hasCollapsed()) {
            return List.of(Remark.of(Remark.Cause.COLLAPSED_IN_TIME));
        }
        List<Remark> remarks = new ArrayList<>(Caveats.remarks(result.caveats()));
        remarks.addAll(StrengthRemarks.of(result.strengthRatios()));
        ofFailures.ifPresent(remarks::add);
        if (key.equals(RESIDUAL) && groundPeakFrom(analysis.steps() - settlingSteps()) > STILL * groundPeakFrom(0)) {
            remarks.add(Remark.of(Remark.Cause.STILL_SHAKING));
        }
        if (isCutShort) {
            remarks.add(Remark.of(Remark.Cause.MOTION_CUT_SHORT));
        }
        double dampingForce = Arrays.stream(result.dampingForce()).max().orElse(0);
        if (dampingForce > LARGE_DAMPING_FORCE) {
            remarks.add(new Remark(Remark.Cause.DAMPING_FORCES, (int) Math.rint(100 * dampingForce)));
        }
        if (result.snapped()) {
            remarks.add(Remark.of(Remark.Cause.SECTION_SNAPPED));
        }
        return remarks;
    }

    private double groundPeakFrom(int first) {
        return analysis.ground().values().stream()
                .flatMapToDouble(ground -> IntStream.rangeClosed(first, analysis.steps())
                        .mapToDouble(step -> Math.abs(ground.applyAsDouble(step * analysis.step()))))
                .max()
                .orElse(0);
    }

    @Override
    public Findings.Builder describe() {
        return new TimeHistoryFindings(subject, analysis.step(), result)
                .describe()
                .add(new DampingFindings(subject, analysis.damping(), result).describe(frame, masses))
                .add(new DemandFindings(subject, frame, result.demands().orElseThrow())
                        .describe("At the largest drift."))
                .add(new JointFindings(subject, result.strengthRatios()).describe());
    }

    @Override
    public Optional<Trace> trace() {
        TimeHistory.TimeSeries course = result.timeSeries().stream()
                .filter(series -> analysis.ground().containsKey(series.direction()))
                .findFirst()
                .orElse(result.timeSeries().get(0));
        return Optional.of(Trace.overTime(analysis.step(), TimeHistoryFindings.roof(course), TRACE_POINTS));
    }

    @Override
    public List<FrameDrawing> pictures() {
        FramePicture picture = new FramePicture(subject, frame);
        return Stream.concat(
                        Stream.of(picture.displaced(
                                "The frame at its largest drift in " + subject.name(), result.translations())),
                        picture.failures(subject.name(), result.failures(), result.translations()).stream())
                .toList();
    }
}
