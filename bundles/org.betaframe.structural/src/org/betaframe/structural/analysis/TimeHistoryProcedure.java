package org.betaframe.structural.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TimeIntegration;
import org.betaframe.fe.analysis.Damping;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.TimeHistory;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.MotionPlan;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.TimeHistoryFindings;

/**
 * The analysis {@code time-history}.
 *
 * @param motions by direction, x first and the vertical last
 */
public record TimeHistoryProcedure(
        AnalysedFrame subject, Map<Freedom, MotionPlan> motions, Parametric<Settings> settings, TimeHistory atMeans)
        implements Procedure {
    private static final int MOST_STEPS = 500_000;

    /**
     * The settings of a time history, all but the ground's motion.
     *
     * @param step empty for the finest of the records'
     * @param duration empty for the longest of theirs
     * @param verticalShare the factor on a vertical record for each unit of the factor on the horizontal ones, where those are scaled together
     * @param metres the size of the study's unit of length
     */
    public record Settings(
            OptionalDouble step,
            OptionalDouble duration,
            Damping damping,
            Floors floors,
            double collapseDrift,
            TimeIntegration integration,
            double verticalShare,
            double metres) {
        public TimeHistory under(Map<Freedom, MotionPlan.Scaled> ground) {
            double taken = step.orElse(ground.values().stream()
                    .mapToDouble(scaled -> scaled.motion().step())
                    .min()
                    .orElseThrow());
            double end = duration.orElse(ground.values().stream()
                    .mapToDouble(scaled -> scaled.motion().duration())
                    .max()
                    .orElseThrow());
            if (taken > 0 && end / taken > MOST_STEPS) {
                throw new IllegalArgumentException(
                        "it would take more than " + MOST_STEPS + " steps; lengthen 'dt' or shorten 'duration'");
            }
            Map<Freedom, DoubleUnaryOperator> shaking = new EnumMap<>(Freedom.class);
            ground.forEach((direction, scaled) -> shaking.put(
                    direction,
                    time -> scaled.factor() / metres * scaled.motion().at(time)));
            return new TimeHistory(
                    shaking, taken, (int) Math.ceil(end / taken - 1e-6), damping, floors, collapseDrift, integration);
        }
    }

    public static Map<Freedom, MotionPlan.Scaled> chosen(Map<Freedom, MotionPlan> motions, double[] slots) {
        Map<Freedom, MotionPlan.Scaled> ground = new EnumMap<>(Freedom.class);
        motions.forEach(
                (direction, motion) -> ground.put(direction, motion.chosen().build(slots)));
        return ground;
    }

    /** The direction whose motion measures the intensity. */
    public Freedom leadingDirection() {
        return Collections.min(motions.keySet());
    }

    public boolean isVertical(Freedom direction) {
        return direction == subject.structure().topology().space().up();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public String type() {
        return "time-history";
    }

    @Override
    public List<ResponseType> responses() {
        return FailureResponses.after(
                DemandResponses.after(
                        responses(
                                atMeans.floors().storeys(), subject.structure().yieldingNames()),
                        subject.structure()),
                subject);
    }

    /** A time history always follows the plastic rotations. */
    @Override
    public Detail detailFor(Collection<String> keys) {
        return DemandResponses.detailFor(keys.stream()
                .filter(key -> !DemandResponses.PLASTIC_KEYS.contains(key))
                .toList());
    }

    public static List<ResponseType> responses(int storeys, List<String> members) {
        return List.of(
                ResponseType.single("maxDrift", "Largest drift ratio", Dimension.NONE),
                ResponseType.single("peakRoofDisplacement", "Peak roof displacement", Dimension.LENGTH),
                ResponseType.single(TimeHistoryResult.RESIDUAL, "Residual drift ratio", Dimension.NONE),
                ResponseType.single("peakBaseShear", "Peak base shear", Dimension.FORCE),
                ResponseType.single("maxFloorAcceleration", "Largest floor acceleration", Dimension.ACCELERATION),
                ResponseType.single("maxPlasticRotation", "Largest plastic rotation", Dimension.NONE),
                ResponseType.single("collapse", "Collapse indicator", Dimension.NONE),
                ResponseType.list("storeyDrift", "Drift ratio", Dimension.NONE, storeys),
                ResponseType.list("floorAcceleration", "Acceleration", Dimension.ACCELERATION, storeys),
                ResponseType.named("plasticRotation", "Plastic rotation", Dimension.NONE, members));
    }

    @Override
    public Optional<String> objection() {
        return motions.values().stream()
                .filter(motion -> !motion.isPicked())
                .findFirst()
                .map(suite -> subject.name() + " is shaken by the suite " + suite.name()
                        + ", which needs a 'pick' for any task but ida");
    }

    @Override
    public Optional<Trace.Axes> traceAxes() {
        return Optional.of(TimeHistoryFindings.traceAxes(subject));
    }

    @Override
    public AnalysisResult run(double[] slots, Detail detail) throws NoEquilibriumException {
        return run(slots, chosen(motions, slots), detail);
    }

    private AnalysisResult run(double[] slots, Map<Freedom, MotionPlan.Scaled> ground, Detail detail)
            throws NoEquilibriumException {
        Frame frame = subject.frame(slots);
        TimeHistory analysis = analysis(slots, ground);
        boolean isCutShort = motions.keySet().stream()
                .anyMatch(direction -> motions.get(direction).model().isPresent()
                        && ground.get(direction).motion().shakesAfter(analysis.step() * analysis.steps()));
        double[][] masses = subject.masses(slots);
        return new TimeHistoryResult(subject, frame, masses, analysis, analysis.run(frame, masses, detail), isCutShort);
    }

    /** Runs under one record of each suite, all times one factor in place of their own scaling. A vertical one keeps its share. */
    public AnalysisResult run(double[] slots, int record, double factor, Detail detail) throws NoEquilibriumException {
        Map<Freedom, MotionPlan.Scaled> ground = new EnumMap<>(Freedom.class);
        double vertical = factor * settings.build(slots).verticalShare();
        motions.forEach((direction, motion) -> ground.put(
                direction,
                new MotionPlan.Scaled(
                        motion.sources().get(record).file().motion(), isVertical(direction) ? vertical : factor)));
        return run(slots, ground, detail);
    }

    private TimeHistory analysis(double[] slots, Map<Freedom, MotionPlan.Scaled> ground) {
        return new Parametric<>(
                        settings.label(),
                        settings.variables(),
                        values -> settings.build(values).under(ground))
                .build(slots);
    }
}
