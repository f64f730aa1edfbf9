package org.betaframe.fe.internal.solver;

import java.util.Arrays;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.member.Members;
import org.betaframe.fe.internal.member.Tangent;

/** A frame's state under gravity and a lateral pattern, and the iteration that finds it. Iterations allocate nothing. */
public final class Equilibrium {
    private final Members members;
    private final ProfileMatrix matrix;
    private final Balance balance;
    private final double[] gravityLoads;
    private final double[] pattern;
    private final int control;
    private final double[] displacement;
    private final double[] committedDisplacement;
    /** The residual, which each solution overwrites with the change of the displacements. */
    private final double[] change;

    private final double[] patternResponse;
    private final double largestGravityLoad;
    private double gravity;
    private double loadFactor;
    private double committedGravity;
    private double committedLoadFactor;
    private double largestCommittedForce;
    private boolean unstable;

    /**
     * @param pattern the lateral load on each equation, with the spare entry
     * @param control the equation whose displacement a drive may prescribe
     */
    public Equilibrium(Frame frame, double[] pattern, int control) {
        this.pattern = pattern;
        this.control = control;
        members = new Members(frame);
        matrix = new ProfileMatrix(frame.topology().assembly().profile());
        gravityLoads = gravityLoads(frame);
        largestGravityLoad = Arrays.stream(gravityLoads, 0, pattern.length - 1)
                .map(Math::abs)
                .max()
                .orElse(0);
        displacement = new double[pattern.length];
        committedDisplacement = new double[pattern.length];
        change = new double[pattern.length];
        patternResponse = new double[pattern.length];
        members.resist(displacement, 0, Tangent.CURRENT, change);
        members.assemble(matrix);
        balance = new Balance(frame, matrix);
    }

    /** Each end takes half of a member's load; the member itself accounts for the moments. */
    private static double[] gravityLoads(Frame frame) {
        Topology topology = frame.topology();
        double[] loads = new double[topology.equationCount() + 1];
        for (int node = 0; node < topology.nodeCount(); node++) {
            loads[topology.equation(node, Freedom.UY)] -= frame.nodalGravity()[node];
        }
        for (int member = 0; member < topology.memberCount(); member++) {
            double half = frame.members().get(member).gravityLoad() * frame.length(member) / 2;
            loads[topology.equation(topology.startNode(member), Freedom.UY)] -= half;
            loads[topology.equation(topology.endNode(member), Freedom.UY)] -= half;
        }
        return loads;
    }

    /** Iterates on from the trial state, which only {@link #commit} makes history and {@link #revert} takes back. */
    boolean seek(Drive drive, double target, Tangent tangent, int mostIterations) {
        gravity = drive == Drive.GRAVITY ? target : gravity;
        loadFactor = drive == Drive.LOAD ? target : loadFactor;
        double controlGap = drive.prescribesDisplacement() ? target - displacement[control] : 0;
        unstable = false;
        linearise(tangent);
        for (int iteration = 0; iteration < mostIterations; iteration++) {

            double loadChange = solve(drive, controlGap, tangent);
            if (drive == Drive.SINKING) {
                // The sections must follow the change of the members' own loads too.
                members.resist(displacement, gravity + loadChange, tangent, patternResponse);
            }
            double elasticWork = members.propose(change);
            if (!Double.isFinite(loadChange + elasticWork)) {
                return false;
            }
            double part = 1;
            if (tangent.isConvex()) {
                part = LineSearch.advance(members.sections(), elasticWork);
            } else {
                members.sections().advance(1);
            }
            for (int row = 0; row < displacement.length; row++) {
                displacement[row] += part * change[row];
            }
            if (drive == Drive.SINKING) {
                gravity += part * loadChange;
            } else {
                loadFactor += part * loadChange;
            }
            controlGap *= 1 - part;
            double sectionImbalance = linearise(tangent);
            if (isBalanced(sectionImbalance) && controlGap == 0) {
                unstable = isOutOfReach(drive);
                return !unstable;
            }
        }
        return false;
    }

    /** Sets the residual and the members' stiffness, and returns the largest imbalance of a section. */
    private double linearise(Tangent tangent) {
        return linearise(tangent, gravity, change);
    }

    private double linearise(Tangent tangent, double gravityFactor, double[] residual) {
        for (int row = 0; row < residual.length; row++) {
            residual[row] = gravityFactor * gravityLoads[row] + loadFactor * pattern[row];
        }
        return members.resist(displacement, gravityFactor, tangent, residual);
    }

    /**
     * A frame never reaches an equilibrium that is unstable under a prescribed load. While it sinks its sections may
     * soften, but it must not buckle in a way that the control does not hold.
     */
    private boolean isOutOfReach(Drive drive) {
        if (drive == Drive.SINKING) {
            linearise(Tangent.CONVEX);
        }
        return drive != Drive.DISPLACEMENT && !isStable(drive == Drive.SINKING ? balance.initialStiffness(control) : 0);
    }

    private boolean isBalanced(double sectionImbalance) {
        double forceScale =
                Math.max(members.largestForce(), Math.max(largestCommittedForce, gravity * largestGravityLoad));
        return balance.holds(change, sectionImbalance, displacement, forceScale);
    }

    /** Turns the residual into the change of the displacements. Returns that of the load factor, or NaN. */
    private double solve(Drive drive, double controlGap, Tangent tangent) {
        members.assemble(matrix);
        if (!drive.prescribesDisplacement()) {
            return solveForResidual() ? 0 : Double.NaN;
        }
        if (drive == Drive.SINKING) {
            // The residual is linear in the factor, so one difference gives the loads that it scales.
            linearise(tangent, gravity + 1, patternResponse);
            for (int row = 0; row < change.length; row++) {
                patternResponse[row] -= change[row];
            }
        } else {
            System.arraycopy(pattern, 0, patternResponse, 0, pattern.length);
        }
        // A spring on the control freedom, with its known force added back, changes nothing but keeps the matrix
        // regular at the peak and on a plateau.
        double spring = balance.initialStiffness(control);
        matrix.addToDiagonal(control, spring);
        change[control] += spring * controlGap;
        if (!solveForResidual()) {
            return Double.NaN;
        }
        matrix.solve(patternResponse);
        double loadChange = (controlGap - change[control]) / patternResponse[control];
        for (int row = 0; row < change.length; row++) {
            change[row] += loadChange * patternResponse[row];
        }
        return loadChange;
    }

    private boolean solveForResidual() {
        boolean regular = matrix.factorise();
        if (regular) {
            matrix.solve(change);
        }
        return regular;
    }

    private boolean isStable(double controlSpring) {
        members.assemble(matrix);
        if (controlSpring > 0) {
            matrix.addToDiagonal(control, controlSpring);
        }
        return matrix.factorise() && matrix.isPositiveDefinite();
    }

    /** The factorised tangent stiffness of the present state. */
    public ProfileMatrix stableTangent() throws NoEquilibriumException {
        linearise(Tangent.CURRENT);
        if (!isStable(0)) {
            throw new NoEquilibriumException("the frame is unstable under its loads");
        }
        return matrix;
    }

    /** How far a unit of the pattern moves the control freedom from the present state. */
    public double controlFlexibility() throws NoEquilibriumException {
        System.arraycopy(pattern, 0, patternResponse, 0, pattern.length);
        stableTangent().solve(patternResponse);
        return patternResponse[control];
    }

    void commit() {
        members.sections().commit();
        System.arraycopy(displacement, 0, committedDisplacement, 0, displacement.length);
        committedGravity = gravity;
        committedLoadFactor = loadFactor;
        largestCommittedForce = Math.max(largestCommittedForce, members.largestForce());
    }

    void revert() {
        members.sections().revert();
        System.arraycopy(committedDisplacement, 0, displacement, 0, displacement.length);
        gravity = committedGravity;
        loadFactor = committedLoadFactor;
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
            case DISPLACEMENT, SINKING -> displacement[control];
        };
    }

    public double displacement(int equation) {
        return displacement[equation];
    }

    public Members members() {
        return members;
    }
}
