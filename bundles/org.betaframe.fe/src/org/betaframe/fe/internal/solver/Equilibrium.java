package org.betaframe.fe.internal.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Gauge;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.member.Members;
import org.betaframe.fe.internal.member.Tangent;

/** A frame's state under gravity and a lateral pattern or a shaking ground, and the iteration that finds it. Iterations allocate nothing. */
public final class Equilibrium {
    /** Within this multiple of the tolerance, the last factorisation is good enough for one more iteration. */
    private static final double NEARLY_BALANCED = 1000;

    private final Members members;
    private final Corrector corrector;
    private final ProfileMatrix initialStiffness;
    private final Balance balance;
    private final double[] gravityLoads;
    private final double[] pattern;
    private final Gauge control;

    private final double[] displacement;
    private final double[] committedDisplacement;

    /** The residual, which each solution overwrites with the change of the displacements. */
    private final double[] change;

    /** The loads less the members' forces, without inertia and damping. */
    private final double[] unresisted;

    private final double[] scratch;
    private final double largestGravityLoad;
    private Optional<Inertia> inertia = Optional.empty();
    private double gravity;
    private double loadFactor;
    private double committedGravity;
    private double committedLoadFactor;
    private double largestCommittedForce;
    private double largestGroundForce;
    private boolean unstable;

    /** With no lateral pattern and nothing to control. */
    public Equilibrium(Frame frame) {
        this(
                frame,
                new double[frame.topology().equationCount() + 1],
                new Gauge(frame.topology().equationCount(), frame.topology().equationCount(), 0));
    }

    /**
     * @param pattern the lateral load on each equation, with the spare entry
     * @param control the freedom whose displacement a drive may prescribe
     */
    public Equilibrium(Frame frame, double[] pattern, Gauge control) {
        this.pattern = pattern;
        this.control = control;
        members = new Members(frame);

        initialStiffness = new ProfileMatrix(frame.topology().assembly().profile());
        // The members themselves account for the moments of their loads.
        double[] weights = frame.lumpedGravity();
        gravityLoads = new double[pattern.length];
        IntStream.range(0, weights.length)
                .forEach(node -> frame.gauge(node, frame.space().up()).push(gravityLoads, -weights[node]));
        largestGravityLoad = Arrays.stream(gravityLoads, 0, pattern.length - 1)
                .map(Math::abs)
                .max()
                .orElse(0);
        displacement = new double[pattern.length];
        committedDisplacement = new double[pattern.length];
        change = new double[pattern.length];
        unresisted = new double[pattern.length];
        scratch = new double[pattern.length];
        members.resist(displacement, 0, Tangent.CURRENT, change);
        members.assemble(initialStiffness);
        balance = new Balance(frame, initialStiffness);
        corrector = new Corrector(members, frame.topology().assembly().profile(), control, initialStiffness);
    }

    /** From rest in the present state. Only {@link Drive#TIME} may follow. */
    public Inertia startShaking(
            Masses masses, double massDamping, double stiffnessDamping, Map<Freedom, DoubleUnaryOperator> shaking) {
        inertia = Optional.of(new Inertia(masses, initialStiffness, massDamping, stiffnessDamping, shaking));
        return inertia.get();
    }

    /** Iterates on from the trial state, which only {@link #commit} makes history and {@link #revert} takes back. */
    boolean seek(Drive drive, double target, Tangent tangent, int mostIterations) {
        double controlGap = aimAt(drive, target);
        unstable = false;
        linearise(tangent);
        boolean mayReuse = tangent == Tangent.CURRENT && drive != Drive.SINKING;
        // The last step's factorisation is from just before it converged.
        boolean reuses = mayReuse && corrector.suits(drive, inertia);
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            if (!reuses && !factorise(drive, tangent)) {
                return false;
            }
            double loadChange = corrector.solve(drive, controlGap, change);
            if (drive == Drive.SINKING) {
                // The sections must follow the change of the members' own loads too.
                members.resist(displacement, gravity + loadChange, tangent, scratch);
            }
            double elasticWork = members.propose(change);
            if (!Double.isFinite(loadChange + elasticWork)) {
                return false;
            }
            double part = move(tangent, elasticWork);
            gravity += drive == Drive.SINKING ? part * loadChange : 0;
            loadFactor += drive == Drive.SINKING ? 0 : part * loadChange;
            controlGap *= 1 - part;
            double error = error(linearise(tangent));
            reuses = mayReuse && !reuses && error < NEARLY_BALANCED;
            if (error <= 1 && controlGap == 0) {
                unstable = isOutOfReach(drive);
                return !unstable;
            }
        }
        return false;
    }

    /** Returns how far the control freedom is from a prescribed displacement. */
    private double aimAt(Drive drive, double target) {
        gravity = drive == Drive.GRAVITY ? target : gravity;
        loadFactor = drive == Drive.LOAD ? target : loadFactor;
        if (drive == Drive.TIME) {
            inertia.orElseThrow().aimAt(target);
        }
        return drive.prescribesDisplacement() ? target - control.read(displacement) : 0;
    }

    /** Takes all or a part of the proposed change, and returns that part. */
    private double move(Tangent tangent, double elasticWork) {
        double part = 1;
        if (tangent.isConvex()) {
            part = LineSearch.advance(
                    members.sections(),
                    elasticWork + (inertia.isPresent() ? inertia.get().work(change) : 0));
        } else {
            members.sections().advance(1);
        }
        for (int row = 0; row < displacement.length; row++) {
            displacement[row] += part * change[row];
        }
        if (inertia.isPresent()) {
            inertia.get().move(part, change);
        }
        return part;
    }

    /** Sets the residual and the members' stiffness, and returns the largest imbalance of a section. */
    private double linearise(Tangent tangent) {
        double imbalance = resist(tangent, gravity, unresisted);
        System.arraycopy(unresisted, 0, change, 0, change.length);
        largestGroundForce = inertia.isPresent() ? inertia.get().subtractForces(change) : 0;
        return imbalance;
    }

    private double resist(Tangent tangent, double gravityFactor, double[] residual) {
        for (int row = 0; row < residual.length; row++) {
            residual[row] = gravityFactor * gravityLoads[row] + loadFactor * pattern[row];
        }
        return members.resist(displacement, gravityFactor, tangent, residual);
    }

    private double error(double sectionImbalance) {
        double forceScale = Math.max(
                Math.max(members.largestForce(), largestGroundForce),
                Math.max(largestCommittedForce, gravity * largestGravityLoad));
        return balance.error(change, sectionImbalance, displacement, forceScale);
    }

    /**
     * A frame never reaches an equilibrium that is unstable under a prescribed load. While it sinks its sections may
     * soften, but it must not buckle in a way that the control does not hold.
     */
    private boolean isOutOfReach(Drive drive) {
        if (drive == Drive.SINKING) {
            linearise(Tangent.CONVEX);
        }
        return drive != Drive.DISPLACEMENT && drive != Drive.TIME && !corrector.isStable(drive == Drive.SINKING);
    }

    private boolean factorise(Drive drive, Tangent tangent) {
        if (!corrector.factorise(drive, inertia)) {
            return false;
        }
        if (drive == Drive.DISPLACEMENT) {
            corrector.setPattern(pattern);
        } else if (drive == Drive.SINKING) {
            // The residual is linear in the factor, so one difference gives the loads that it scales.
            resist(tangent, gravity + 1, scratch);
            for (int row = 0; row < change.length; row++) {
                scratch[row] -= change[row];
            }
            corrector.setPattern(scratch);
        }
        if (tangent != Tangent.CURRENT) {
            corrector.forget();
        }
        return true;
    }

    /** The factorised tangent stiffness of the present state, valid until the next search. */
    public ProfileMatrix stableTangent() throws NoEquilibriumException {
        linearise(Tangent.CURRENT);
        if (!corrector.isStable(false)) {
            throw new NoEquilibriumException("the frame is unstable under its loads");
        }
        return corrector.matrix;
    }

    /** How far a unit of the pattern moves the control freedom from the present state. */
    public double controlFlexibility() throws NoEquilibriumException {
        System.arraycopy(pattern, 0, scratch, 0, pattern.length);
        stableTangent().solve(scratch);
        return control.read(scratch);
    }

    void commit() {
        members.sections().commit();
        System.arraycopy(displacement, 0, committedDisplacement, 0, displacement.length);
        committedGravity = gravity;
        committedLoadFactor = loadFactor;
        largestCommittedForce = Math.max(largestCommittedForce, members.largestForce());
        inertia.ifPresent(Inertia::commit);
    }

    void revert() {
        corrector.forget();
        members.sections().revert();
        System.arraycopy(committedDisplacement, 0, displacement, 0, displacement.length);
        gravity = committedGravity;
        loadFactor = committedLoadFactor;
        inertia.ifPresent(Inertia::revert);
    }

    /** Whether the last search found an equilibrium and refused it as unstable. */
    boolean wasUnstable() {
        return unstable;
    }

    /** The present value of what the drive prescribes. */
    public double value(Drive drive) {
        return switch (drive) {
            case GRAVITY -> gravity;
            case LOAD -> loadFactor;
            case DISPLACEMENT, SINKING -> control.read(displacement);
            case TIME -> inertia.isPresent() ? inertia.get().time() : 0;
        };
    }

    /** By equation; the array must not be changed. */
    public double[] displacements() {
        return displacement;
    }

    /** In a shaken state that has just converged, the members' force on the ground, for an influence vector. */
    public double restoringForce(double[] influence) {
        return -Products.of(unresisted, influence, influence.length - 1);
    }

    public Members members() {
        return members;
    }
}
