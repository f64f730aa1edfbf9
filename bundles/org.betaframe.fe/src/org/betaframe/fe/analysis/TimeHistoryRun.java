package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.solver.ControlMode;
import org.betaframe.fe.internal.solver.DampingMatrix;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Masses;
import org.betaframe.fe.internal.solver.Newmark;
import org.betaframe.fe.internal.solver.Stepper;

/** One time history of one frame, step by step. */
final class TimeHistoryRun implements Stepper.Observer {
    private final TimeHistory analysis;
    private final Frame frame;
    private final Masses masses;
    private final Equilibrium equilibrium;
    private final List<TimeSeriesLog> logs = new ArrayList<>();
    private final PlasticRotations plasticRotations;
    private final FailureLog failures;
    private final BowingCheck bowing;
    private final StrengthLog strengths;
    private final Optional<DemandLog> demands;
    private final double[] storeyDrift;

    private final double[] atLargestDrift;
    private int step;
    private double largestDrift;
    private double roofDisplacement;
    private double baseShear;

    TimeHistoryRun(TimeHistory analysis, Frame frame, Masses masses, Detail detail) throws NoEquilibriumException {
        this.analysis = analysis;
        this.frame = frame;
        this.masses = masses;
        equilibrium = new Equilibrium(frame);
        plasticRotations = new PlasticRotations(frame, equilibrium);
        failures = new FailureLog(frame, equilibrium);
        bowing = new BowingCheck(frame, equilibrium);
        strengths = new StrengthLog(frame, equilibrium);
        demands = detail == Detail.MEMBERS ? Optional.of(new DemandLog(frame, equilibrium)) : Optional.empty();
        storeyDrift = new double[analysis.floors().storeys()];

        atLargestDrift = new double[equilibrium.displacements().length];
    }

    TimeHistory.Result run() throws NoEquilibriumException {
        Stepper stepper = new Stepper(equilibrium, this);
        boolean stands = failures.carriesGravity(stepper);
        if (stands) {
            bowing.checkSway();
        }
        // A frame that has collapsed under gravity has no modes to set its damping by.
        ResolvedDamping damping = ResolvedDamping.of(
                stands ? analysis.damping() : new Damping.Factors(0, 0),
                frame,
                count -> new Modes(frame, equilibrium, masses, count));
        DampingMatrix dampingMatrix = damping.matrix(frame, equilibrium, masses);
        Newmark dynamics = equilibrium.startShaking(masses, dampingMatrix, analysis.integration(), analysis.ground());
        frame.space()
                .horizontal()
                .forEach(direction ->
                        logs.add(new TimeSeriesLog(analysis, direction, frame, masses, equilibrium, dynamics)));
        double[] floorAcceleration = new double[storeyDrift.length + 1];
        committed();
        logs.forEach(log -> log.record(floorAcceleration));
        for (step = 1; step <= analysis.steps() && !isFinished(); step++) {
            if (!stepper.advance(ControlMode.TIME, step * analysis.step())) {
                if (!(stepper.ranAway() && failures.hasFailures())) {
                    throw new NoEquilibriumException(String.format(
                            Locale.ROOT,
                            "no equilibrium was found beyond %.4f s, with a largest drift of %.4g so far",
                            equilibrium.value(ControlMode.TIME),
                            largestDrift));
                }
                failures.giveWay();
            }
            logs.forEach(log -> log.record(floorAcceleration));
        }
        Failures failed = failures.finish();
        // The storey falls, so no limit on drift may count it as safe.
        failed.collapsedElement()
                .ifPresent(
                        element -> storeyDrift[analysis.floors().storeyOf(element, frame)] = analysis.collapseDrift());
        return new TimeHistory.Result(
                logs.stream().map(TimeSeriesLog::finish).toList(),
                storeyDrift,
                roofDisplacement,
                baseShear,
                floorAcceleration,
                plasticRotations.largest,
                frame.translations(atLargestDrift),
                damping,
                ofYielded(dampingMatrix.forces().shares()),
                isFinished()
                        ? OptionalDouble.of(
                                failures.axial().map(Failures.Event::load).orElse(equilibrium.value(ControlMode.TIME)))
                        : OptionalDouble.empty(),
                failed,
                stepper.hasSnapped(),
                bowing.caveats(),
                strengths.peaks(),
                demands.map(DemandLog::finish));
    }

    /** The roof's displacement in the direction in which it is larger. */
    private double roofMovement() {
        double largest = 0;
        for (TimeSeriesLog log : logs) {
            double moved = log.moved(storeyDrift.length);
            largest = Math.abs(moved) > Math.abs(largest) ? moved : largest;
        }
        return largest;
    }

    /** A member that has only cracked is soft too, but its largest force is not its strength. */
    private double[] ofYielded(double[] shares) {
        for (int member = 0; member < frame.members().size(); member++) {
            if (plasticRotations.largest[member] == 0
                    && !frame.members().get(member).isTruss()) {
                shares[member] = 0;
            }
        }
        return shares;
    }

    @Override
    public boolean isFinished() {
        return largestDrift >= analysis.collapseDrift() || failures.hasCollapsed();
    }

    @Override
    public void committed() {
        failures.observe(step, equilibrium.value(ControlMode.TIME), roofMovement());
        bowing.observe();
        strengths.observe();
        demands.ifPresent(DemandLog::observeShaken);
        for (TimeSeriesLog log : logs) {
            for (int storey = 0; storey < storeyDrift.length; storey++) {
                storeyDrift[storey] =
                        Math.max(storeyDrift[storey], Math.min(Math.abs(log.drift(storey)), analysis.collapseDrift()));
                if (storeyDrift[storey] > largestDrift) {
                    largestDrift = storeyDrift[storey];
                    System.arraycopy(equilibrium.displacements(), 0, atLargestDrift, 0, atLargestDrift.length);
                    demands.ifPresent(DemandLog::draw);
                }
            }
            roofDisplacement = Math.max(roofDisplacement, Math.abs(log.moved(storeyDrift.length)));
            baseShear = Math.max(baseShear, Math.abs(log.baseShear()));
        }
        plasticRotations.observe();
    }
}
