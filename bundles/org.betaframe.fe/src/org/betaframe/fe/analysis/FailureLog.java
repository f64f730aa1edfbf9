package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.fe.EndForces;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.member.BlockForces;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/** Notes the failure of each failure point of the elements. */
final class FailureLog {

    /** A frame that has grown this much more flexible under its weight is at its limit load, and not merely cracked. */
    private static final double AT_LIMIT_LOAD = 20;

    /** Concrete that carries this share of its strength over a whole section is at its limit, as in ACI 318. */
    private static final double SQUASHED = 0.85;

    private final Frame frame;
    private final Equilibrium equilibrium;
    private final FailurePoint[] points;
    private final double[] lastRatio;
    private final List<Failures.Event> events = new ArrayList<>();
    private Optional<Failures.Event> axial = Optional.empty();
    private Optional<Failures.Collapse> collapse = Optional.empty();
    private double lastLoad;
    private double lastDisplacement;

    private record Crossing(FailurePoint point, double part) {}

    FailureLog(Frame frame, Equilibrium equilibrium) {
        this.frame = frame;
        this.equilibrium = equilibrium;
        points = equilibrium.elements().failurePoints();
        lastRatio = new double[points.length];
    }

    /**
     * Applies gravity, with a stepper whose observer feeds this log.
     *
     * @return false if a column loses its axial capacity, or the frame gives way
     */
    boolean carriesGravity(Stepper stepper) throws NoEquilibriumException {
        try {
            stepper.applyGravity();
        } catch (NoEquilibriumException stopped) {
            if (!showsCollapse(stepper) && !(canFail() && hasLostItsStiffness())) {
                throw stopped;
            }
            giveWay();
        }
        collapse = collapse.map(anyCause -> Failures.Collapse.GRAVITY);
        return !hasCollapsed();
    }

    private boolean hasLostItsStiffness() throws NoEquilibriumException {
        return flexibility(equilibrium) > AT_LIMIT_LOAD * flexibility(new Equilibrium(frame));
    }

    /** The work of the frame's weights on the displacements that they would add to a state. */
    private double flexibility(Equilibrium state) throws NoEquilibriumException {
        double[] weights = NodalForce.byEquation(NodalForce.along(frame.space().up(), frame.lumpedGravity()), frame);
        double[] moved = weights.clone();
        state.stableTangent().solve(moved);
        return Products.of(weights, moved, moved.length);
    }

    /** Applies gravity for an analysis that follows nothing else on the way. Returns false if the frame collapses. */
    static boolean carriesGravity(Frame frame, Equilibrium equilibrium) throws NoEquilibriumException {
        FailureLog log = new FailureLog(frame, equilibrium);
        return log.carriesGravity(new Stepper(equilibrium, () -> log.observe(0, 0, 0)));
    }

    void observe(int step, double load, double displacement) {
        List<Crossing> crossings = new ArrayList<>();
        for (int index = 0; index < points.length; index++) {
            double ratio = points[index].failureRatio();
            if (lastRatio[index] < 1 && ratio >= 1) {
                crossings.add(new Crossing(points[index], (1 - lastRatio[index]) / (ratio - lastRatio[index])));
            }
            lastRatio[index] = Math.max(lastRatio[index], ratio);
        }
        crossings.sort(Comparator.comparingDouble(Crossing::part));
        for (Crossing crossing : crossings) {
            Failures.Event event = new Failures.Event(
                    crossing.point.element(),
                    crossing.point.position(),
                    crossing.point.failure(),
                    step,
                    lastLoad + crossing.part * (load - lastLoad),
                    lastDisplacement + crossing.part * (displacement - lastDisplacement));
            events.add(event);
            if (axial.isEmpty() && event.failure() == Failure.AXIAL) {
                axial = Optional.of(event);
                collapse = Optional.of(Failures.Collapse.AXIAL);
            }
        }
        lastLoad = load;
        lastDisplacement = displacement;
    }

    /** The first loss of a column's axial capacity. */
    Optional<Failures.Event> axial() {
        return axial;
    }

    boolean hasCollapsed() {
        return collapse.isPresent();
    }

    Optional<Failures.Collapse> collapse() {
        return collapse;
    }

    /** Takes a search that found no equilibrium as a collapse. */
    void giveWay() {
        collapse = collapse.or(() -> Optional.of(Failures.Collapse.GAVE_WAY));
    }

    boolean canFail() {
        return points.length > 0;
    }

    boolean hasFailures() {
        return !events.isEmpty();
    }

    boolean has(Failure failure) {
        return events.stream().anyMatch(event -> event.failure() == failure);
    }

    /**
     * Whether a step under a prescribed load that has found no equilibrium is a collapse. It is after a failure, and also where a frame that can
     * fail turns unstable or falls, or has a squashed column.
     */
    boolean showsCollapse(Stepper stepper) {
        return hasFailures() || canFail() && (stepper.endedUnstable() || stepper.ranAway() || isSquashed());
    }

    /** A column's load peaks in a corner as its cover starts to spall, so its stiffness gives no notice of that. */
    private boolean isSquashed() {
        EndForces forces = new BlockForces(frame, equilibrium.elements().blocks());
        return IntStream.range(0, frame.members().size())
                .anyMatch(member -> frame.members()
                        .get(member)
                        .formulation()
                        .concrete()
                        .filter(concrete -> -forces.axial(member) > SQUASHED * concrete.squashLoad())
                        .isPresent());
    }

    /** Whether something failed in this step or the one before, which explains why no equilibrium lies ahead. */
    boolean hasJustFailed(int step) {
        return hasFailures() && events.get(events.size() - 1).step() >= step - 1;
    }

    Failures finish() {
        double[] ratios = new double[frame.topology().elementCount()];
        for (int index = 0; index < points.length; index++) {
            int element = points[index].element();
            ratios[element] = Math.max(ratios[element], lastRatio[index]);
        }
        return new Failures(List.copyOf(events), equilibrium.elements()::failureModes, ratios, collapse);
    }
}
