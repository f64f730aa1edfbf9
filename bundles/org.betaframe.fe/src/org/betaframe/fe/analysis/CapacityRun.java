package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.solver.ControlMode;

/**
 * One force-controlled pushover through its levels. A force step that fails proves nothing, so the roof's
 * displacement then takes over, and shows whether the frame carries the force after all.
 */
final class CapacityRun extends LateralRun {
    /** A base shear below this part of the peak is a collapse. */
    private static final double FALLEN = 0.8;

    /** How closely a level or the limit load is approached. */
    private static final double CLOSE = 1e-3;

    private static final double ROUND_OFF = 1e-12;

    /** The number of steps in which the roof reaches the collapse drift of the whole height. */
    private static final int ROOF_STEPS = 500;

    private final Capacity capacity;
    private final double sense;
    private final double[] levels;
    private final List<State> states = new ArrayList<>();
    private double peak;
    private double largestDrift;
    private double lastRoof;

    /** The way that the roof last moved. Under loads of mixed signs it can turn round. */
    private double roofSense;

    /** A converged state, with its base shear in the sense of the push and the largest drift so far. */
    private record State(double shear, double drift) {}

    CapacityRun(Capacity capacity, Frame frame, Detail detail) throws NoEquilibriumException {
        super(capacity.load(), frame, detail);
        this.capacity = capacity;
        sense = Math.signum(capacity.levels()[0]);
        levels = Arrays.stream(capacity.levels()).map(Math::abs).toArray();
    }

    Capacity.Result run() throws NoEquilibriumException {
        if (!log.carriesGravity(stepper)) {
            log.add(0, roofDisplacement());
            double[] drifts = new double[levels.length];
            Arrays.fill(drifts, largestDrift);
            return new Capacity.Result(drifts, 0, 0, log.finish(stepper));
        }
        double height = frame.height(load.roof()) - frame.height(load.floors().nodes()[0]);
        double roofStep = capacity.collapseDrift() * height / ROOF_STEPS;
        roofSense = sense * Math.signum(equilibrium.controlFlexibility());
        double last = levels[levels.length - 1];
        double[] targets = DoubleStream.concat(
                        Arrays.stream(levels),
                        IntStream.range(1, capacity.steps()).mapToDouble(index -> last * index / capacity.steps()))
                .sorted()
                .toArray();
        for (int index = 0; index < targets.length && !hasCollapsed(); index++) {
            step++;
            if (!carries(targets[index])
                    && !stepper.advanceIfEasy(ControlMode.LOAD, sense * targets[index])
                    && !follow(targets[index], roofStep)) {
                break;
            }
        }
        int carried = (int) Arrays.stream(levels).filter(this::carries).count();
        if (carried < levels.length && log.failures.canFail()) {
            // A prescribed force finds no equilibrium above the limit load, whether a failure or P-Delta has set that.
            log.failures.giveWay();
        }
        double[] drifts = new double[levels.length];
        for (int level = 0; level < levels.length; level++) {
            drifts[level] = level < carried
                    ? driftAt(levels[level] * (1 - ROUND_OFF))
                    : Math.max(driftAt(peak * (1 - CLOSE)), level == 0 ? 0 : drifts[level - 1]);
        }
        return new Capacity.Result(drifts, carried, Math.min(peak, last), log.finish(stepper));
    }

    private boolean carries(double shear) {
        return peak >= shear * (1 - ROUND_OFF);
    }

    private boolean hasCollapsed() {
        return isFinished() || sense * baseShear() < FALLEN * peak;
    }

    /** Moves the roof on until the frame carries the target. Returns false if it collapses first. */
    private boolean follow(double target, double roofStep) throws NoEquilibriumException {
        for (int taken = 0; !carries(target) && !hasCollapsed(); taken++) {
            if (taken > 2 * ROOF_STEPS
                    || !stepper.advance(ControlMode.DISPLACEMENT, roofDisplacement() + roofSense * roofStep)) {
                if (!hasCollapsed()
                        && !log.failures.hasJustFailed(step)
                        && !(sense * baseShear() < PathLog.PAST_PEAK * peak)) {
                    throw stopped("on the way to a level", "");
                }
                return false;
            }
        }
        return carries(target);
    }

    @Override
    public boolean wantsShorterStep() {
        for (double level : levels) {
            if (!carries(level) && sense * baseShear() > level * (1 + CLOSE)) {
                return true;
            }
        }
        return super.wantsShorterStep();
    }

    @Override
    public boolean isFinished() {
        return super.isFinished() || largestDrift >= capacity.collapseDrift();
    }

    @Override
    public void committed() {
        super.committed();
        roofSense = Math.copySign(1, roofDisplacement() - lastRoof);
        lastRoof = roofDisplacement();
        double before = largestDrift;
        for (int storey = 0; storey < load.storeys(); storey++) {
            largestDrift = Math.max(largestDrift, drift(storey));
        }
        // What the frame gains after a column has lost its axial capacity does not count.
        double atAxialFailure =
                log.failures.axial().map(event -> sense * event.load()).orElse(Double.POSITIVE_INFINITY);
        State state = new State(Math.min(sense * baseShear(), atAxialFailure), largestDrift);
        if (step == 0) {
            states.clear();
        } else if (largestDrift > capacity.collapseDrift()) {
            double shear = states.get(states.size() - 1).shear;
            double part = (capacity.collapseDrift() - before) / (largestDrift - before);
            state = new State(shear + part * (state.shear - shear), capacity.collapseDrift());
        }
        states.add(state);
        peak = Math.max(peak, state.shear);
        if (step > 0 || equilibrium.value(ControlMode.GRAVITY) == 1 && !log.failures.hasCollapsed()) {
            log.add(baseShear(), roofDisplacement());
        }
    }

    /** The drift at which the base shear first reaches a value, which must not be above the peak. */
    private double driftAt(double shear) {
        int index = 0;
        while (states.get(index).shear < shear) {
            index++;
        }
        State after = states.get(index);
        State before = states.get(Math.max(index - 1, 0));
        return index == 0
                ? after.drift
                : before.drift + (after.drift - before.drift) * (shear - before.shear) / (after.shear - before.shear);
    }
}
