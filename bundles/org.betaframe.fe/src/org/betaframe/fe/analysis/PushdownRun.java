package org.betaframe.fe.analysis;

import java.util.List;
import java.util.Locale;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Topology;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.solver.ControlMode;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/** One pushdown of one frame, step by step. */
final class PushdownRun implements Stepper.Observer {
    /** A frame with broken bars that carries less than this part of its peak has nothing left to hang from. */
    private static final double NOTHING_LEFT = 0.05;

    private final Pushdown pushdown;
    private final Equilibrium equilibrium;
    private final Stepper stepper;
    private final PathLog log;
    private int step;
    private double factor;
    private double sunk;
    private double slope;
    private double work;
    private double peak;
    private double sudden;

    PushdownRun(Pushdown pushdown, Frame frame, Detail detail) throws NoEquilibriumException {
        this.pushdown = pushdown;
        Topology topology = frame.topology();
        Require.that(
                topology.canMove(pushdown.controlNode(), frame.space().up()),
                "the control node",
                "is held by a support");
        equilibrium = new Equilibrium(
                frame,
                new double[topology.equationCount()],
                frame.dofMap(pushdown.controlNode(), frame.space().up()));
        stepper = new Stepper(equilibrium, this);
        log = new PathLog(frame, equilibrium, detail, List.of());
    }

    Pushdown.Result run() throws NoEquilibriumException {
        // The panels were there before the column was lost, and so they share in the load that it sheds.
        equilibrium.finishConstruction();
        log.add(0, 0);
        for (step = 1; step <= pushdown.steps(); step++) {
            boolean reached = stepper.advance(ControlMode.PUSHDOWN, -pushdown.target() * step / pushdown.steps());
            if (!(peak > 0)) {
                throw new NoEquilibriumException(
                        "the gravity loads do not move the control node down, or the frame is unstable without them");
            }
            if (!reached || isFinished()) {
                // Broken bars and a lost column are ends that the log of failures states.
                if (!isFinished() && !log.failures.has(Failure.BAR_FRACTURE)) {
                    log.caveats.add(ending());
                }
                return new Pushdown.Result(peak, sudden, log.finish(stepper));
            }
        }
        log.noteIfRising(factor, peak, slope, pushdown.target());
        return new Pushdown.Result(peak, sudden, log.finish(stepper));
    }

    private Caveat ending() throws NoEquilibriumException {
        if (stepper.endedUnstable()) {
            return Caveat.BUCKLED;
        }
        if (factor < PathLog.PAST_PEAK * peak || log.failures.hasJustFailed(step)) {
            return Caveat.ENDED_EARLY;
        }
        throw new NoEquilibriumException(String.format(
                Locale.ROOT,
                "no equilibrium was found in step %d of %d, beyond a load factor of %.5g and a displacement of %.5g",
                step,
                pushdown.steps(),
                factor,
                sunk));
    }

    @Override
    public boolean wantsShorterStep() {
        return log.yields.wouldMisplaceAYield();
    }

    @Override
    public boolean isFinished() {
        // A torn steel hinge would go on carrying tension in the model.
        return log.failures.hasCollapsed()
                || log.failures.has(Failure.HINGE_FRACTURE)
                || factor < NOTHING_LEFT * peak && log.failures.has(Failure.BAR_FRACTURE);
    }

    @Override
    public void committed() {
        double nextFactor = equilibrium.value(ControlMode.GRAVITY);
        double further = -equilibrium.value(ControlMode.PUSHDOWN) - sunk;
        slope = (nextFactor - factor) / further;
        work += (factor + nextFactor) / 2 * further;
        factor = nextFactor;
        sunk += further;
        log.observe(step, factor, sunk);
        peak = Math.max(
                peak,
                Math.min(factor, log.failures.axial().map(Failures.Event::load).orElse(factor)));
        sudden = Math.min(peak, Math.max(sudden, work / sunk));
        log.add(factor, sunk);
    }
}
