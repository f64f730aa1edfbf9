package org.betaframe.fe.internal.solver;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.element.Tangent;

/**
 * Takes a frame from one prescribed value to the next, halving the step and changing the iteration as needed.
 *
 * <p>A step that converges but deforms an element further than the element trusts is halved too, since a long step can
 * land on a false branch. Only when the shortest step still does so has the frame really snapped to another branch.
 */
public final class Stepper {
    private static final int HALVINGS_BEFORE_CONVEX = 2;
    private static final int EASY_HALVINGS = 4;
    private static final int MOST_HALVINGS = 12;
    private static final int NEWTON_ITERATIONS = 20;
    private static final int CONVEX_ITERATIONS = 100;
    private static final int LAST_RESORT_ITERATIONS = 3000;
    /**
     * The longest jump, in multiples of the step that the elements trust. A state beyond it solves the equations, but
     * no frame would reach it.
     */
    private static final double LONGEST_SNAP = 50;

    /** Damage that still grows after so many rounds goes on in the next step. */
    private static final int MOST_SETTLINGS = 200;

    private final Equilibrium equilibrium;
    private final Observer observer;
    private boolean snapped;
    private boolean unstable;
    private boolean ranAway;

    /** Sees every converged state, those of halved steps too. */
    public interface Observer {
        void committed();

        /** Whether a state that has converged, and is not yet committed, should be reached in shorter steps. */
        default boolean wantsShorterStep() {
            return false;
        }

        /** The same question, once the damage that the state does has settled and may have lowered its load. */
        default boolean wantsShorterStepOnceSettled() {
            return false;
        }

        /** Whether the rest of a halved step is no longer needed. */
        default boolean isFinished() {
            return false;
        }
    }

    public Stepper(Equilibrium equilibrium, Observer observer) {
        this.equilibrium = equilibrium;
        this.observer = observer;
    }

    /** Applies the whole gravity load, and then builds any infill panels. */
    public void applyGravity() throws NoEquilibriumException {
        loadBareFrame();
        equilibrium.finishConstruction();
    }

    /** Applies the whole gravity load to the frame without its infill panels. */
    public void loadBareFrame() throws NoEquilibriumException {
        // Several steps, because concrete that unloads remembers its path.
        int steps = 10;
        for (int step = 1; step <= steps; step++) {
            if (!advance(ControlMode.GRAVITY, (double) step / steps)) {
                throw new NoEquilibriumException(String.format(
                        Locale.ROOT,
                        "%s at %.1f%% of the gravity load",
                        unstable ? "the frame becomes unstable" : "no equilibrium was found",
                        100 * equilibrium.value(ControlMode.GRAVITY)));
            }
        }
    }

    /** Returns false if the target cannot be reached; the frame then rests in its last converged state. */
    public boolean advance(ControlMode mode, double target) {
        return advance(mode, target, 0, MOST_HALVINGS);
    }

    /** Advances like {@link #advance}, but gives up after a few halvings, and never jumps to another branch. */
    public boolean advanceIfEasy(ControlMode mode, double target) {
        return advance(mode, target, 0, EASY_HALVINGS);
    }

    /** Whether the last failure found equilibria ahead, but only unstable ones. */
    public boolean endedUnstable() {
        return unstable;
    }

    /** Whether, in the last failure, the way downhill in energy led farther than a member is long, as it does where a frame falls. */
    public boolean ranAway() {
        return ranAway;
    }

    /** Whether the frame has jumped between branches. */
    public boolean hasSnapped() {
        return snapped;
    }

    private boolean advance(ControlMode mode, double target, int halvings, int mostHalvings) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        unstable = false;
        ranAway = false;
        if (attempt(mode, target, Tangent.CURRENT, NEWTON_ITERATIONS, false)
                || halvings >= HALVINGS_BEFORE_CONVEX
                        && attempt(mode, target, Tangent.CONVEX, CONVEX_ITERATIONS, false)) {
            return true;
        }
        if (halvings == mostHalvings) {
            return halvings == MOST_HALVINGS
                    && (attempt(mode, target, Tangent.CONVEX, LAST_RESORT_ITERATIONS, true)
                            || attempt(mode, target, Tangent.DAMPED, LAST_RESORT_ITERATIONS, true));
        }
        double middle = (equilibrium.value(mode) + target) / 2;
        return advance(mode, middle, halvings + 1, mostHalvings)
                && (observer.isFinished() || advance(mode, target, halvings + 1, mostHalvings));
    }

    private boolean attempt(ControlMode mode, double target, Tangent tangent, int mostIterations, boolean maySnap) {
        if (solve(mode, target, tangent, mostIterations, maySnap)) {
            double stepRatio = equilibrium.elements().stepRatio();
            if ((maySnap ? stepRatio <= LONGEST_SNAP : stepRatio <= 1 && !observer.wantsShorterStep())
                    && settle(mode, target, tangent, mostIterations, maySnap)
                    && (maySnap || !observer.wantsShorterStepOnceSettled())) {
                snapped |= stepRatio > 1;
                equilibrium.commit();
                observer.committed();
                return true;
            }
        }
        unstable |= equilibrium.wasUnstable();
        equilibrium.revert();
        return false;
    }

    private boolean solve(ControlMode mode, double target, Tangent tangent, int mostIterations, boolean maySnap) {
        boolean found = equilibrium.seek(mode, target, tangent, mostIterations);
        ranAway |= maySnap && equilibrium.hasMovedAMemberLength();
        // A convex iteration finds the right branch but crawls along a nearly neutral one, where Newton can finish.
        return found || tangent.isConvex() && equilibrium.seek(mode, target, Tangent.CURRENT, NEWTON_ITERATIONS);
    }

    /** Finds the equilibrium again for as long as it does further damage. A shorter step would not shorten that way. */
    private boolean settle(ControlMode mode, double target, Tangent tangent, int mostIterations, boolean maySnap) {
        for (int round = 0; round < MOST_SETTLINGS && equilibrium.elements().settle(); round++) {
            if (!solve(mode, target, tangent, mostIterations, maySnap)
                    || equilibrium.elements().stepRatio() > LONGEST_SNAP) {
                return false;
            }
        }
        return true;
    }
}
