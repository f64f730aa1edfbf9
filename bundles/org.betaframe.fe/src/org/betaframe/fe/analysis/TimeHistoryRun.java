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
    private final BowingCheck bowing;
    private final StrengthLog strengths;
    private final Optional<DemandLog> demands;
    private final double[] storeyDrift;

    private final double[] atLargestDrift;
    private double largestDrift;
    private double roofDisplacement;
    private double baseShear;

    TimeHistoryRun(TimeHistory analysis, Frame frame, Masses masses, Detail detail) throws NoEquilibriumException {
        this.analysis = analysis;
        this.frame = frame;
        this.masses = masses;
        equilibrium = new Equilibrium(frame);
        plasticRotations = new PlasticRotations(frame, equilibrium);
        bowing = new BowingCheck(frame, equilibrium);
        strengths = new StrengthLog(frame, equilibrium);
        demands = detail == Detail.MEMBERS ? Optional.of(new DemandLog(frame, equilibrium)) : Optional.empty();
        storeyDrift = new double[analysis.floors().storeys()];

        atLargestDrift = new double[equilibrium.displacements().length];
    }

    TimeHistory.Result run() throws NoEquilibriumException {
        Stepper stepper = new Stepper(equilibrium, this);
        stepper.applyGravity();
        bowing.checkSway();
        ResolvedDamping damping =
                ResolvedDamping.of(analysis.damping(), frame, count -> new Modes(frame, equilibrium, masses, count));
        DampingMatrix dampingMatrix = damping.matrix(frame, equilibrium, masses);
        Newmark dynamics = equilibrium.startShaking(masses, dampingMatrix, analysis.integration(), analysis.ground());
        frame.space()
                .horizontal()
                .forEach(direction ->
                        logs.add(new TimeSeriesLog(analysis, direction, frame, masses, equilibrium, dynamics)));
        double[] floorAcceleration = new double[storeyDrift.length + 1];
        committed();
        logs.forEach(log -> log.record(floorAcceleration));
        for (int step = 1; step <= analysis.steps() && !isFinished(); step++) {
            if (!stepper.advance(ControlMode.TIME, step * analysis.step())) {
                throw new NoEquilibriumException(String.format(
                        Locale.ROOT,
                        "no equilibrium was found beyond %.4f s, with a largest drift of %.4g so far",
                        equilibrium.value(ControlMode.TIME),
                        largestDrift));
            }
            logs.forEach(log -> log.record(floorAcceleration));
        }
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
                isFinished() ? OptionalDouble.of(equilibrium.value(ControlMode.TIME)) : OptionalDouble.empty(),
                stepper.hasSnapped(),
                bowing.caveats(),
                strengths.peaks(),
                demands.map(DemandLog::finish));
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
        return largestDrift >= analysis.collapseDrift();
    }

    @Override
    public void committed() {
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
