package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.element.YieldPoint;
import org.betaframe.fe.internal.solver.ControlMode;

/** One pushover of one frame, step by step. */
final class PushoverRun extends LateralRun {

    /** The share of the peak that may hide within a step in which the curve turns, and within any other. */
    private static final double HIDDEN_IN_A_TURN = 1e-4;

    private static final double HIDDEN_ELSEWHERE = 5e-3;

    /** The curve turns in a step whose slope is below this part of the last one's. */
    private static final double TURN = 0.6;

    /** On a branch whose slope is below this part of its secant, a peak is near, and a slighter turn counts. */
    private static final double FLAT = 0.3;

    private static final double TURN_WHEN_FLAT = 0.95;

    /** The share of the peak by which the last state may lie below the drop. */
    private static final double OVERSHOOT = 0.02;

    /** No step is refined below these parts of its full length, since a jump stays one however short the step. */
    private static final double SHORTEST_AT_A_PEAK = 1e-3;

    private static final double SHORTEST_AT_THE_DROP = 0.2;

    private final Pushover pushover;
    private final Detail detail;
    private final ControlMode mode;
    private final double[] storeyDrift;
    private final List<CapacityCurve.Point> points = new ArrayList<>();

    /** The sign of the base shear as the push begins. */
    private double sense;

    /** What the steps prescribe, and the roof's displacement, under gravity. */
    private double start;

    private double roofUnderGravity;
    private double peak;
    private double largestShear;
    private double lastShear;
    private double lastControl;
    private double lastSlope;
    private boolean snappedBeforePeak;

    PushoverRun(Pushover pushover, Frame frame, Detail detail) throws NoEquilibriumException {
        super(pushover.load(), frame, detail);
        this.pushover = pushover;
        this.detail = detail;
        storeyDrift = new double[load.storeys()];
        mode = switch (pushover.control()) {
            case DISPLACEMENT, LIMIT -> ControlMode.DISPLACEMENT;
            case BASE_SHEAR -> ControlMode.LOAD;
        };
    }

    Pushover.Result run() throws NoEquilibriumException {
        if (log.carriesGravity(stepper)) {
            lastSlope = mode.prescribesDisplacement() ? 1 / equilibrium.controlFlexibility() : 1;
            // Taken from the stiffness, since a long first step may already end beyond collapse.
            sense = Math.signum(pushover.target()) * Math.signum(lastSlope);
        }
        start = equilibrium.value(mode);
        roofUnderGravity = roofDisplacement();
        recordState();
        Pushover.Ending ending = seeksDrop() ? pushToDrop() : pushToTarget();
        if (mode.prescribesDisplacement() && ending == Pushover.Ending.TARGET) {
            log.noteIfRising(sense * baseShear(), peak, sense * lastSlope, pushover.target());
        }
        if (largestShear > 1.005 * peak || peak == 0 && ending != Pushover.Ending.COLLAPSE) {
            log.caveats.add(Caveat.PEAK_BETWEEN_STEPS);
        }
        if (stepper.hasSnapped() && !snappedBeforePeak && (seeksDrop() || log.failures.hasFailures())) {
            log.caveats.add(Caveat.SNAPPED_AFTER_PEAK);
        }
        CapacityCurve curve = CapacityCurve.of(points, pushover.drop().orElse(Pushover.USUAL_DROP));
        LoadPath path = log.finish(stepper);
        return new Pushover.Result(
                curve,
                ending,
                storeyDrift,
                path,
                Optional.of(detail)
                        .filter(Detail.MEMBERS::equals)
                        .map(wanted -> new MechanismFinder(frame, load.floors())
                                .find(
                                        curve.hasYielded() || ending != Pushover.Ending.TARGET
                                                ? equilibrium.elements().yieldPoints()
                                                : new YieldPoint[0],
                                        path.failures())));
    }

    private boolean seeksDrop() {
        return pushover.drop().isPresent();
    }

    private double afterStep() {
        return start + pushover.target() * step / pushover.steps();
    }

    /** The curve has a point for each step, at zero force once the frame has collapsed. */
    private Pushover.Ending pushToTarget() throws NoEquilibriumException {

        for (step = 1; step <= pushover.steps(); step++) {
            if (!isFinished()) {
                if (!stepper.advance(mode, afterStep())) {
                    if (!(log.failures.hasJustFailed(step) || log.failures.hasFailures() && isPastPeak())) {
                        throw stoppedInStep();
                    }
                    log.failures.giveWay();
                }
                countState();
            }
            if (isFinished()) {
                addStateWithoutForce(mode.prescribesDisplacement() ? afterStep() : lastControl);
            } else {
                log.add(baseShear(), roofDisplacement());
            }
        }
        return isFinished() ? Pushover.Ending.COLLAPSE : Pushover.Ending.TARGET;
    }

    private Pushover.Ending pushToDrop() throws NoEquilibriumException {

        for (step = 1; step <= pushover.steps() && !isFinished(); step++) {
            if (!stepper.advance(mode, afterStep())) {
                if (!(isPastPeak() || peak > 0 && log.failures.hasJustFailed(step))) {
                    throw stoppedInStep();
                }
                return Pushover.Ending.NO_EQUILIBRIUM;
            }
        }
        if (log.failures.hasCollapsed()) {
            return Pushover.Ending.COLLAPSE;
        }
        if (hasDropped()) {
            return Pushover.Ending.DROP;
        }
        return pushover.control() == Pushover.Control.LIMIT ? Pushover.Ending.LIMIT : Pushover.Ending.TARGET;
    }

    private NoEquilibriumException stoppedInStep() {
        return stopped(
                "in step " + step + (pushover.control() == Pushover.Control.LIMIT ? "" : " of " + pushover.steps()),
                mode.prescribesDisplacement()
                        ? ""
                        : "; an analysis of the type capacity tells whether that is a collapse");
    }

    private boolean isPastPeak() {
        return sense * lastShear < PathLog.PAST_PEAK * largestShear;
    }

    private boolean hasDropped() {
        return seeksDrop()
                && peak > 0
                && sense * lastShear <= (1 - pushover.drop().getAsDouble()) * peak;
    }

    @Override
    public boolean isFinished() {
        return super.isFinished() || hasDropped();
    }

    @Override
    public boolean wantsShorterStepOnceSettled() {
        return seeksDrop() && step > 0 && wouldMissALandmark();
    }

    /** Whether the trial state leaps over a possible peak, or far beyond the drop. */
    private boolean wouldMissALandmark() {
        double moved = equilibrium.value(ControlMode.DISPLACEMENT) - lastControl;
        double part = Math.abs(moved / pushover.target()) * pushover.steps();
        double shear = sense * baseShear();
        // A curve that bends down stays below its last slope, which bounds any peak within the step.
        double expectedGain = sense * lastSlope * moved;
        double seen = Math.max(peak, shear);
        double hidden = sense * lastShear + expectedGain - seen;
        boolean isFlat = Math.abs(lastSlope * (lastControl - start)) < FLAT * seen;
        boolean turns = shear - sense * lastShear < (isFlat ? TURN_WHEN_FLAT : TURN) * expectedGain;
        return part > SHORTEST_AT_A_PEAK && hidden > (turns ? HIDDEN_IN_A_TURN : HIDDEN_ELSEWHERE) * seen
                || part > SHORTEST_AT_THE_DROP && shear < (1 - pushover.drop().getAsDouble() - OVERSHOOT) * peak;
    }

    @Override
    public void committed() {
        double shear = baseShear();
        double control = equilibrium.value(ControlMode.DISPLACEMENT);
        lastSlope = (shear - lastShear) / (control - lastControl);
        lastShear = shear;
        lastControl = control;
        super.committed();
        if (countedShear() > largestShear) {
            largestShear = countedShear();
            snappedBeforePeak = stepper.hasSnapped();
        }
        if (seeksDrop() && step > 0) {
            recordState();
        }
    }

    /** The base shear in the sense of the push, without what it gains after a column has lost its axial capacity. */
    private double countedShear() {
        return sense * log.failures.axial().map(Failures.Event::load).orElse(baseShear());
    }

    private void recordState() {
        log.add(baseShear(), roofDisplacement());
        countState();
    }

    private void countState() {
        double roof = log.failures.axial().map(Failures.Event::displacement).orElse(roofDisplacement());
        points.add(new CapacityCurve.Point(Math.abs(roof - roofUnderGravity), countedShear()));
        peak = Math.max(peak, countedShear());
        if (sense * baseShear() < 0 && !isFinished()) {
            log.caveats.add(Caveat.REVERSED);
        }
        Arrays.setAll(storeyDrift, storey -> Math.max(storeyDrift[storey], drift(storey)));
    }
}
