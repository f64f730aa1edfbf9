package org.betaframe.fe.analysis;

import java.util.Locale;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.solver.ControlMode;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/** What the analyses under a lateral load share: the solver, the log, and the following of every converged state. */
abstract class LateralRun implements Stepper.Observer {
    final LateralLoad load;
    final Frame frame;
    final Equilibrium equilibrium;
    final Stepper stepper;
    final PathLog log;
    int step;

    LateralRun(LateralLoad load, Frame frame, Detail detail) throws NoEquilibriumException {
        this.load = load;
        this.frame = frame;
        equilibrium = load.actingOn(frame);
        stepper = new Stepper(equilibrium, this);
        log = new PathLog(frame, equilibrium, detail, load.unitForces());
        if (load.hasMixedSigns()) {
            log.caveats.add(Caveat.MIXED_SIGNS);
        }
    }

    final double baseShear() {
        return equilibrium.value(ControlMode.LOAD);
    }

    final double roofDisplacement() {
        return frame.dofMap(load.roof(), load.direction()).read(equilibrium.displacements());
    }

    /** Continues the curve of a frame that has no strength left, to this control displacement. */
    final void addStateWithoutForce(double target) {
        log.add(0, roofDisplacement() + target - equilibrium.value(ControlMode.DISPLACEMENT));
    }

    final double drift(int storey) {
        return load.floors().largestDrift(storey, frame, equilibrium.displacements());
    }

    @Override
    public boolean wantsShorterStep() {
        return log.yields.wouldMisplaceAYield();
    }

    @Override
    public boolean isFinished() {
        return log.failures.hasCollapsed();
    }

    @Override
    public void committed() {
        log.observe(step, baseShear(), roofDisplacement());
    }

    final NoEquilibriumException stopped(String where, String advice) {
        return new NoEquilibriumException(String.format(
                Locale.ROOT,
                "no equilibrium was found %s, beyond a base shear of %.5g and a roof displacement of %.5g%s",
                where,
                baseShear(),
                roofDisplacement(),
                advice));
    }
}
