package org.betaframe.fe.internal.element;

import java.util.List;
import java.util.Map;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.internal.equations.SymmetricMatrix;

/**
 * The state of some like elements during one analysis, which is all that the solver knows of them. A block keeps that
 * state in flat arrays, and allocates nothing in an iteration.
 *
 * <p>An iteration calls {@link #linearise} and {@link #addTangent}, solves for a change of the displacements, and
 * hands it to {@link #propose}. Then {@link #advance} moves the trial state along that change, several times in a line
 * search. A step ends with {@link #commit} or {@link #revert}. A new block is unloaded, and ready for {@link #linearise}.
 */
public interface ElementBlock {
    /**
     * Works out the forces and the tangent of the trial state, and subtracts the resisting forces from the residual.
     *
     * @param displacements by equation; they include every advance so far
     * @param gravity the factor on the elements' own gravity loads
     * @return the largest force by which an element is out of balance within itself; zero without inner unknowns
     */
    double linearise(double[] displacements, double gravity, Tangent tangent, double[] residual);

    /** The largest force in the last linearisation, against which the residual is judged. A moment counts over a length. */
    double largestForce();

    /** Whether a part of the tangent stiffness never changes, and is left to {@link #addConstantTangent}. */
    default boolean hasConstantTangent() {
        return false;
    }

    /** Adds the part of the tangent stiffness that never changes, which the solver assembles only once. */
    default void addConstantTangent(SymmetricMatrix stiffness) {
        // Most blocks have none.
    }

    /** Adds the tangent stiffness of the last linearisation, without its constant part. */
    void addTangent(SymmetricMatrix stiffness);

    /**
     * The parts of these elements that can take damping in proportion to their stiffness. It is asked when a time history starts,
     * whose damping says how much each element takes.
     */
    List<BasicSystem> basicSystems();

    /**
     * Takes the length of the time step that the next iterations try. A static step has none.
     *
     * @return whether that changes the elements' forces, as it does those that depend on a velocity
     */
    default boolean setTimeStep(double step) {
        return false;
    }

    /** Notes how the deformations follow a change of the displacements from the last linearisation. Nothing moves yet. */
    void propose(double[] change);

    /** Moves the trial state on by a part of the proposed change, or back by a negative part. It writes no history. */
    void advance(double part);

    /** The virtual work of the trial state's forces on the proposed change. Only its growth along that change matters. */
    double work();

    /** How much the material stiffness of the last linearisation expects {@link #work} to grow over the whole change. */
    double expectedWorkGain();

    /** The largest deformation since the last commit, as a multiple of the longest step that its element trusts. */
    double stepRatio();

    /** Whether, in the last linearisation, no element could buckle with all of its nodes held. The frame's matrix cannot show that. */
    default boolean isStableWithin() {
        return true;
    }

    /**
     * Lets the damage that a trial state in equilibrium has done take effect. Elements that keep their damage fixed while the solver
     * iterates give it a nearly convex problem, however fast they soften (the staggered scheme of Miehe, Hofacker and Welschinger 2010).
     *
     * @return whether their forces have changed, so that the equilibrium must be found again
     */
    default boolean settle() {
        return false;
    }

    /** Makes history of the trial state. */
    void commit();

    /** Returns to the last committed state. */
    void revert();

    /** Starts the elements that are built into a frame which already carries its gravity loads. */
    default void finishConstruction() {
        // Most are there from the start.
    }

    /** Where these elements press on members between their nodes. */
    default List<Bearing> bearings() {
        return List.of();
    }

    /** Takes the {@link #bearings} of all blocks, before the first iteration. */
    default void carry(List<Bearing> bearings) {
        // Only members that can fail in shear feel them.
    }

    /** The places whose yielding the analyses follow. */
    List<YieldPoint> yieldPoints();

    /** The places whose failure the analyses follow. */
    default List<FailurePoint> failurePoints() {
        return List.of();
    }

    /** By element, the mode in which each concrete member has failed, or else would fail if it were bent further. */
    default Map<Integer, FailureMode> failureModes() {
        return Map.of();
    }
}
