package org.betaframe.fe.analysis;

import java.util.Arrays;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.solver.ControlMode;

/** One cyclic analysis of one frame, step by step. */
final class CyclicRun extends LateralRun {
    /** A frame has failed once it carries less than this part of its peak at a displacement that it has reached before. */
    private static final double FALLEN = 0.8;

    /** A displacement this close to the farthest so far is at the tip of its loop. */
    private static final double AT_THE_TIP = 0.999;

    /** A base shear below this part of the peak is no force. */
    private static final double NEGLIGIBLE = 0.01;

    private final Cyclic cyclic;
    private final double[] pattern;
    private final double[] storeyDrift;
    private final double[] dissipated;
    private final Side positive = new Side(1);
    private final Side negative = new Side(-1);

    /** The control displacement under gravity, and the sign of the base shear that raises it. */
    private double origin;

    private double sense;

    /** The displacement on which the base shear works, under a unit of that shear. */
    private double flexibility;

    private double work;
    private double lastShear;
    private double lastWorkedOn;

    /** What the frame has shown on one side of its place under gravity. */
    private final class Side {
        private final double sign;
        private double farthest;
        private double peak;
        private double largest;
        private boolean hasFallen;

        Side(double sign) {
            this.sign = sign;
        }

        /** @param isStep false for a state within a step that was halved, which does not count for the peak */
        void observe(boolean isStep) {
            double moved = sign * (equilibrium.value(ControlMode.DISPLACEMENT) - origin);
            double resistance = sign * sense * baseShear();
            if (moved > 0) {
                largest = Math.max(largest, resistance);
                peak = isStep ? Math.max(peak, resistance) : peak;
                hasFallen |= moved >= AT_THE_TIP * farthest && resistance < FALLEN * largest;
                if (moved > farthest && resistance < -NEGLIGIBLE * largest && hasFallen) {
                    log.caveats.add(Caveat.REVERSED);
                }
                farthest = Math.max(farthest, moved);
            }
        }
    }

    CyclicRun(Cyclic cyclic, Frame frame, Detail detail) throws NoEquilibriumException {
        super(cyclic.load(), frame, detail);
        this.cyclic = cyclic;
        pattern = NodalForce.byEquation(load.unitForces(), frame);
        storeyDrift = new double[load.storeys()];
        dissipated = new double[cyclic.stepCount() + 1];
    }

    Cyclic.Result run() throws NoEquilibriumException {
        if (log.carriesGravity(stepper)) {
            sense = Math.signum(equilibrium.controlFlexibility());
            double[] response = pattern.clone();
            equilibrium.stableTangent().solve(response);
            flexibility = Products.of(pattern, response, pattern.length);
        }
        origin = equilibrium.value(ControlMode.DISPLACEMENT);
        recordStep();
        double from = 0;
        for (int leg = 0; leg < cyclic.steps().length; leg++) {
            double to = cyclic.displacements()[leg];
            for (int taken = 1; taken <= cyclic.steps()[leg]; taken++) {
                step++;
                moveTo(origin + from + (to - from) * taken / cyclic.steps()[leg]);
            }
            from = to;
        }
        if (positive.largest > 1.005 * positive.peak || negative.largest > 1.005 * negative.peak) {
            log.caveats.add(Caveat.PEAK_BETWEEN_STEPS);
        }
        return new Cyclic.Result(positive.peak, negative.peak, dissipated, storeyDrift, log.finish(stepper));
    }

    private void moveTo(double target) throws NoEquilibriumException {
        if (!log.caveats.contains(Caveat.STRENGTH_LOST) && !isFinished()) {
            boolean reached = stepper.advance(ControlMode.DISPLACEMENT, target);
            if (reached && !isFinished()) {
                recordStep();
                return;
            }
            if (isFinished()) {
                Arrays.setAll(storeyDrift, storey -> Math.max(storeyDrift[storey], drift(storey)));
            } else if (log.failures.hasJustFailed(step)) {
                log.failures.giveWay();
            } else if (positive.hasFallen || negative.hasFallen || stepper.ranAway()) {
                log.caveats.add(Caveat.STRENGTH_LOST);
            } else {
                // A search that fails shows no failure of the frame by itself.
                throw stopped("in step " + step + " of " + cyclic.stepCount(), "");
            }
        }
        addStateWithoutForce(target);
        dissipated[step] = dissipated[step - 1];
    }

    @Override
    public void committed() {
        double workedOn = Products.of(pattern, equilibrium.displacements(), pattern.length);
        work += (lastShear + baseShear()) / 2 * (workedOn - lastWorkedOn);
        lastShear = baseShear();
        lastWorkedOn = workedOn;
        if (step > 0) {
            positive.observe(false);
            negative.observe(false);
        }
        super.committed();
    }

    private void recordStep() {
        log.add(baseShear(), roofDisplacement());
        positive.observe(true);
        negative.observe(true);
        dissipated[step] = work - flexibility * baseShear() * baseShear() / 2;
        Arrays.setAll(storeyDrift, storey -> Math.max(storeyDrift[storey], drift(storey)));
    }
}
