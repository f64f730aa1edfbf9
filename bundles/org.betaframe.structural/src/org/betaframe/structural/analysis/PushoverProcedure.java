package org.betaframe.structural.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.CapacityCurve;
import org.betaframe.fe.analysis.Caveat;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.Remark;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.LoadPathAxes;
import org.betaframe.structural.findings.PushoverFindings;

/** The analysis {@code pushover}. */
public record PushoverProcedure(AnalysedFrame subject, Parametric<Pushover> pushover, Pushover atMeans)
        implements Procedure {
    private static final String PEAK = "peakBaseShear";

    private static final String AT_PEAK = "peakDisplacement";
    private static final String YIELD = "yieldDisplacement";
    private static final String ULTIMATE = "ultimateDisplacement";
    private static final String DUCTILITY = "ductility";

    /** The responses that a push by displacement reads from the shape of its curve. */
    public static final List<ResponseType> LANDMARKS = List.of(
            ResponseType.single(AT_PEAK, "Displacement at the peak", Dimension.LENGTH),
            ResponseType.single(YIELD, "Yield displacement", Dimension.LENGTH),
            ResponseType.single(ULTIMATE, "Ultimate displacement", Dimension.LENGTH),
            ResponseType.single(DUCTILITY, "Ductility", Dimension.NONE));

    /** A base shear that ends above this part of its peak may not have left the peak for good. */
    private static final double NEAR_PEAK = 0.95;

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public String type() {
        return "pushover";
    }

    @Override
    public List<ResponseType> responses() {
        List<ResponseType> types =
                new ArrayList<>(DemandResponses.afterPath(ofCurve(atMeans.load().storeys(), atMeans.steps()), subject));
        if (atMeans.drop().isPresent()) {
            // Each sample's curve has a length of its own, so an index into it means nothing.
            types.removeIf(type -> type.key().startsWith("curve."));
            types.addAll(1, LANDMARKS);
        } else if (atMeans.control() != Pushover.Control.BASE_SHEAR) {
            types.addAll(LANDMARKS);
        }
        return types;
    }

    /** The responses of any curve of base shear over roof displacement. */
    public static List<ResponseType> ofCurve(int storeys, int steps) {
        return List.of(
                ResponseType.single(PEAK, "Peak base shear", Dimension.FORCE),
                ResponseType.single("baseShear", "Final base shear", Dimension.FORCE),
                ResponseType.single("roofDisplacement", "Final roof displacement", Dimension.LENGTH),
                new ResponseType("maxDrift", "Largest drift ratio", Dimension.NONE, false, Math.min(storeys, 1)),
                ResponseType.list("storeyDrift", "Drift ratio", Dimension.NONE, storeys),
                ResponseType.list("curve.baseShear", "Base shear", Dimension.FORCE, steps + 1),
                ResponseType.list("curve.roofDisplacement", "Roof displacement", Dimension.LENGTH, steps + 1));
    }

    @Override
    public Optional<Trace.Axes> traceAxes() {
        return Optional.of(LoadPathAxes.LATERAL.ofTraces(subject));
    }

    @Override
    public AnalysisResult run(double[] slots, Detail detail) throws NoEquilibriumException {
        Frame frame = subject.frame(slots);
        Pushover built = pushover.build(slots);
        return new Pushed(subject, frame, built, built.run(frame, detail));
    }

    private static final class Pushed extends LoadPathResult {
        private final Pushover pushover;
        private final Pushover.Result result;
        private final CapacityCurve curve;

        Pushed(AnalysedFrame subject, Frame frame, Pushover pushover, Pushover.Result result) {
            super(subject, frame, result.path(), LoadPathAxes.LATERAL);
            this.pushover = pushover;
            this.result = result;
            curve = result.curve();
        }

        @Override
        public double[] values(String key) {
            return switch (key) {
                case PEAK -> new double[] {curve.peak()};
                case AT_PEAK -> new double[] {curve.peakDisplacement()};
                case YIELD -> new double[] {curve.yieldDisplacement()};
                case ULTIMATE -> new double[] {curve.ultimateDisplacement()};
                case DUCTILITY -> new double[] {curve.ductility()};
                default -> lateralValues(key, result.storeyDrift());
            };
        }

        private boolean hasFailed() {
            return curve.hasFallen() || result.ending() == Pushover.Ending.COLLAPSE;
        }

        private static boolean needsAFall(String key) {
            return key.equals(ULTIMATE) || key.equals(DUCTILITY);
        }

        private static boolean isLandmark(String key) {
            return key.equals(AT_PEAK) || key.equals(YIELD) || needsAFall(key);
        }

        @Override
        public boolean shows(String key) {
            return pushover.drop().isPresent()
                    || hasFailed()
                    || !isLandmark(key)
                    || curve.hasYielded() && !needsAFall(key);
        }

        @Override
        boolean isCutShort(String key, int index) {
            // Only a push without a target is meant to go as far as the frame does.
            return pushover.control() != Pushover.Control.LIMIT
                    && !key.equals(PEAK)
                    && !isLandmark(key)
                    && !key.startsWith("curve.");
        }

        @Override
        boolean hides(Failures.Event event) {
            return pushover.control() == Pushover.Control.BASE_SHEAR
                    && !hasFailed()
                    && FailureResponses.isBrittle(event);
        }

        @Override
        Optional<Remark.Cause> explain(Caveat caveat, String key) {
            boolean isOfPeak = key.equals(PEAK) || key.equals(AT_PEAK);
            if (caveat == Caveat.STILL_RISING && (isOfPeak || key.equals(YIELD) && !curve.hasYielded())) {
                return Optional.of(Remark.Cause.SHEAR_STILL_RISING);
            }
            return caveat == Caveat.PEAK_BETWEEN_STEPS && isOfPeak
                    ? Optional.of(Remark.Cause.PEAK_BETWEEN_STEPS)
                    : super.explain(caveat, key);
        }

        @Override
        public List<Remark> remarks(String key, int index) {
            return Stream.concat(super.remarks(key, index).stream(), ofEnding(key).map(Remark::of).stream())
                    .toList();
        }

        /** A peak that is well past holds however the push ended. */
        private Optional<Remark.Cause> ofEnding(String key) {
            boolean isOfPeak = key.equals(PEAK) || key.equals(AT_PEAK) || key.equals(YIELD);
            boolean isNearPeak = Math.abs(path.finalLoad()) > NEAR_PEAK * curve.peak();
            Optional<Remark.Cause> notFallen =
                    Optional.of(Remark.Cause.NOT_FALLEN).filter(cause -> needsAFall(key) && !hasFailed());
            return switch (result.ending()) {
                case DROP, COLLAPSE -> Optional.empty();
                case TARGET -> notFallen;
                case LIMIT -> Optional.of(Remark.Cause.NEVER_FELL).filter(cause -> !isOfPeak || isNearPeak);
                case NO_EQUILIBRIUM -> isOfPeak && isNearPeak ? Optional.of(Remark.Cause.PEAK_UNCERTAIN) : notFallen;
            };
        }

        @Override
        public Findings.Builder describe() {
            PushoverFindings push = new PushoverFindings(pushover, result);
            return withDrifts(
                    Findings.builder()
                            .add(push.describe())
                            .add(findings.describe(push.mechanism()).build())
                            .add(demandFindings()),
                    result.storeyDrift());
        }
    }
}
