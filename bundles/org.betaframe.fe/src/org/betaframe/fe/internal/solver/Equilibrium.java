package org.betaframe.fe.internal.solver;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TimeIntegration;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.equations.DofMap;
import org.betaframe.fe.internal.equations.LinearSolver;
import org.betaframe.fe.internal.member.GravityLoads;

/**
 * A frame's state under gravity and a lateral pattern or a shaking ground, and the Newton-Raphson iteration that finds it.
 * Iterations allocate nothing.
 */
public final class Equilibrium {
    /** Within this multiple of the tolerance, the last factorisation is good enough for one more iteration. */
    private static final double NEARLY_BALANCED = 1000;

    private final Topology topology;
    private final Elements elements;
    private final Corrector corrector;
    private final ConvergenceCriterion criterion;
    private final double[] gravityLoads;
    private final double[] pattern;
    private final DofMap control;

    private final double[] displacement;
    private final double[] committedDisplacement;

    /** The residual, which each solution overwrites with the change of the displacements. */
    private final double[] change;

    /** The loads less the elements' forces, without inertia and damping. */
    private final double[] unresisted;

    private final double[] scratch;
    private final double largestGravityLoad;
    private final double typicalLength;
    private Optional<Newmark> dynamics = Optional.empty();
    private double gravity;
    private double loadFactor;
    private double committedGravity;
    private double committedLoadFactor;
    private double largestCommittedForce;
    private double largestGroundForce;
    private boolean unstable;

    /** An unloaded frame with no lateral pattern and no displacement to control. */
    public Equilibrium(Frame frame) throws NoEquilibriumException {
        this(frame, new double[frame.topology().equationCount()], DofMap.ZERO);
    }

    /**
     * @param pattern the lateral load on each equation
     * @param control the displacement that a step may prescribe
     * @throws NoEquilibriumException if the unloaded frame is a mechanism
     */
    public Equilibrium(Frame frame, double[] pattern, DofMap control) throws NoEquilibriumException {
        this.pattern = pattern;
        this.control = control;
        topology = frame.topology();
        typicalLength = frame.typicalLength();
        elements = new Elements(frame);

        gravityLoads = GravityLoads.of(frame);
        displacement = new double[pattern.length];
        committedDisplacement = new double[pattern.length];
        change = new double[pattern.length];
        unresisted = new double[pattern.length];
        scratch = new double[pattern.length];

        LinearSolver solver = topology.sparsity().newSolver();
        elements.linearise(displacement, 0, Tangent.CURRENT, change);
        elements.assembleTangent(solver.matrix());
        double[] initialDiagonal = solver.matrix().diagonal();
        refuseMechanism(solver);
        criterion = new ConvergenceCriterion(frame, initialDiagonal);
        largestGravityLoad = criterion.largestForce(gravityLoads);
        corrector = new Corrector(elements, solver, control, initialDiagonal);
    }

    private void refuseMechanism(LinearSolver assembled) throws NoEquilibriumException {
        OptionalInt equation = assembled.findMechanism();
        if (equation.isPresent()) {
            throw new NoEquilibriumException(topology.unknown(equation.getAsInt()));
        }
    }

    /**
     * Starts a time history from rest in the present state. Only steps of {@link ControlMode#TIME} may follow.
     *
     * @param shaking the ground's acceleration over time, by direction
     */
    public Newmark startShaking(
            Masses masses,
            DampingMatrix damping,
            TimeIntegration integration,
            Map<Freedom, DoubleUnaryOperator> shaking) {
        dynamics = Optional.of(new Newmark(masses, damping, integration, shaking));
        return dynamics.get();
    }

    /** Builds the infill panels into the frame in its present shape. */
    public void finishConstruction() {
        if (!elements.bearings().isEmpty()) {
            elements.finishConstruction();
            corrector.forget();
        }
    }

    /** Iterates on from the trial state, which only {@link #commit} makes history and {@link #revert} takes back. */
    boolean seek(ControlMode mode, double target, Tangent tangent, int mostIterations) {
        double controlGap = aimAt(mode, target);
        unstable = false;
        linearise(tangent);
        boolean mayReuse = tangent == Tangent.CURRENT && !mode.solvesForGravity();
        // The last step's factorisation is from just before it converged.
        boolean reuses = mayReuse && corrector.suits(mode, dynamics);
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            if (!reuses && !factorise(mode, tangent)) {
                return false;
            }
            double factorChange = corrector.solve(mode, controlGap, change);
            if (dynamics.isPresent()) {
                dynamics.get().correct(corrector.solver, change);
            }
            if (!Double.isFinite(factorChange + Products.of(change, change, change.length))) {
                return false;
            }
            controlGap *= 1 - move(mode, tangent, factorChange);
            double error = error(linearise(tangent));
            reuses = mayReuse && !reuses && error < NEARLY_BALANCED;
            if (error <= 1 && controlGap == 0) {
                unstable = isOutOfReach(mode, tangent);
                return !unstable;
            }
        }
        return false;
    }

    /** Prescribes the target, and returns how far the control displacement has to move to it. */
    private double aimAt(ControlMode mode, double target) {
        return switch (mode) {
            case GRAVITY -> {
                gravity = target;
                yield 0;
            }
            case LOAD -> {
                loadFactor = target;
                yield 0;
            }
            case TIME -> {
                elements.setTimeStep(target - value(mode));
                dynamics.orElseThrow().aimAt(target);
                yield 0;
            }
            case DISPLACEMENT, PUSHDOWN -> target - control.read(displacement);
        };
    }

    /** Takes all or a part of the change of the displacements and of the unknown load factor, and returns that part. */
    private double move(ControlMode mode, Tangent tangent, double factorChange) {
        if (mode.solvesForGravity()) {
            // The sections must follow the change of the members' own loads too.
            elements.linearise(displacement, gravity + factorChange, tangent, scratch);
        }
        double part = 1;
        if (tangent.isConvex()) {
            elements.propose(change);
            part = LineSearch.advance(
                    elements, dynamics.isPresent() ? dynamics.get().work(change) : 0);
        } else {
            elements.move(change);
        }
        for (int row = 0; row < displacement.length; row++) {
            displacement[row] += part * change[row];
        }
        if (dynamics.isPresent()) {
            dynamics.get().move(part, change);
        }
        if (mode.solvesForGravity()) {
            gravity += part * factorChange;
        } else {
            loadFactor += part * factorChange;
        }
        return part;
    }

    /** Sets the residual and the elements' stiffness, and returns the largest imbalance within an element. */
    private double linearise(Tangent tangent) {
        double imbalance = resist(tangent, gravity, unresisted);
        System.arraycopy(unresisted, 0, change, 0, change.length);
        largestGroundForce = dynamics.isPresent() ? dynamics.get().subtractForces(change) : 0;
        return imbalance;
    }

    private double resist(Tangent tangent, double gravityFactor, double[] residual) {
        for (int row = 0; row < residual.length; row++) {
            residual[row] = gravityFactor * gravityLoads[row] + loadFactor * pattern[row];
        }
        return elements.linearise(displacement, gravityFactor, tangent, residual);
    }

    private double error(double elementImbalance) {
        double forceScale = Math.max(
                Math.max(elements.largestForce(), largestGroundForce),
                Math.max(largestCommittedForce, gravity * largestGravityLoad));
        return criterion.error(change, elementImbalance, displacement, forceScale);
    }

    /**
     * A frame never reaches an equilibrium that is unstable under a prescribed load. In a pushdown its sections may
     * soften, but it must not buckle in a way that the control does not hold.
     */
    private boolean isOutOfReach(ControlMode mode, Tangent searched) {
        return switch (mode) {
            case GRAVITY, LOAD -> {
                if (searched == Tangent.DAMPED) {
                    // Its extra stiffness would let a frame stand 1% above its buckling load.
                    linearise(Tangent.CONVEX);
                }
                yield !corrector.isStable(false);
            }
            case PUSHDOWN -> {
                linearise(Tangent.CONVEX);
                yield !corrector.isStable(true);
            }
            case DISPLACEMENT, TIME -> false;
        };
    }

    private boolean factorise(ControlMode mode, Tangent tangent) {
        if (!corrector.factorise(mode, dynamics)) {
            return false;
        }
        if (mode.prescribesDisplacement()) {
            corrector.setPattern(mode.solvesForGravity() ? gravityPattern(tangent) : pattern);
        }
        if (tangent != Tangent.CURRENT) {
            corrector.forget();
        }
        return true;
    }

    /** The loads that the gravity factor scales. The residual is linear in that factor, so one difference gives them. */
    private double[] gravityPattern(Tangent tangent) {
        resist(tangent, gravity + 1, scratch);
        for (int row = 0; row < change.length; row++) {
            scratch[row] -= change[row];
        }
        return scratch;
    }

    /** The factorised tangent stiffness of the present state, valid until the next search. */
    public LinearSolver stableTangent() throws NoEquilibriumException {
        linearise(Tangent.CURRENT);
        if (!corrector.isStable(false)) {
            throw new NoEquilibriumException("the frame is unstable under its loads");
        }
        return corrector.solver;
    }

    /** How far a unit of the pattern changes the control displacement from the present state. */
    public double controlFlexibility() throws NoEquilibriumException {
        System.arraycopy(pattern, 0, scratch, 0, pattern.length);
        stableTangent().solve(scratch);
        return control.read(scratch);
    }

    void commit() {
        elements.commit();
        System.arraycopy(displacement, 0, committedDisplacement, 0, displacement.length);
        committedGravity = gravity;
        committedLoadFactor = loadFactor;
        largestCommittedForce = Math.max(largestCommittedForce, elements.largestForce());
        dynamics.ifPresent(Newmark::commit);
    }

    void revert() {
        corrector.forget();
        elements.revert();
        System.arraycopy(committedDisplacement, 0, displacement, 0, displacement.length);
        gravity = committedGravity;
        loadFactor = committedLoadFactor;
        dynamics.ifPresent(Newmark::revert);
    }

    /** Whether the trial state has taken a node farther from the committed one than a typical member is long. */
    boolean hasMovedAMemberLength() {
        for (int row = 0; row < displacement.length; row++) {
            if (!topology.unknown(row).freedom().isRotation()
                    && Math.abs(displacement[row] - committedDisplacement[row]) > typicalLength) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last search found an equilibrium and refused it as unstable. */
    boolean wasUnstable() {
        return unstable;
    }

    /** The present value of what a mode prescribes. */
    public double value(ControlMode mode) {
        return switch (mode) {
            case GRAVITY -> gravity;
            case LOAD -> loadFactor;
            case DISPLACEMENT, PUSHDOWN -> control.read(displacement);
            case TIME -> dynamics.isPresent() ? dynamics.get().time() : 0;
        };
    }

    /** The displacements by equation. The array must not be changed. */
    public double[] displacements() {
        return displacement;
    }

    /** In a shaken state that has just converged, the elements' force on the ground, for an influence vector. */
    public double restoringForce(double[] influence) {
        return -Products.of(unresisted, influence, influence.length);
    }

    public Elements elements() {
        return elements;
    }
}
