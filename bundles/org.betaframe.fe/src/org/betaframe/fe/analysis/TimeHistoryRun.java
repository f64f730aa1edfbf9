package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.member.Members;
import org.betaframe.fe.internal.solver.Drive;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Inertia;
import org.betaframe.fe.internal.solver.Masses;
import org.betaframe.fe.internal.solver.Stepper;

/** One time history of one frame, step by step. */
final class TimeHistoryRun implements Stepper.Observer {
    private final TimeHistory analysis;
    private final Frame frame;
    private final Masses masses;
    private final Equilibrium equilibrium;
    private final List<CourseLog> logs = new ArrayList<>();
    private final double[] storeyDrift;
    private final double[] plasticRotation;

    /** For each half of each member. */
    private final double[] hinges;

    private final double[] atLargestDrift;
    private double largestDrift;
    private double roofDisplacement;
    private double baseShear;

    TimeHistoryRun(TimeHistory analysis, Frame frame, Masses masses) {
        this.analysis = analysis;
        this.frame = frame;
        this.masses = masses;
        equilibrium = new Equilibrium(frame);
        storeyDrift = new double[analysis.floors().storeys()];
        plasticRotation = new double[frame.members().size()];
        hinges = new double[2 * plasticRotation.length];
        atLargestDrift = new double[equilibrium.displacements().length];
    }

    TimeHistory.Result run() throws NoEquilibriumException {
        Stepper stepper = new Stepper(equilibrium, this);
        stepper.applyGravity();
        Damping.Factors damping = analysis.damping() instanceof Damping.Ratio ratio
                ? ratio.factors(new Modes(frame, equilibrium, masses, ratio.modesNeeded()))
                : (Damping.Factors) analysis.damping();
        Inertia inertia = equilibrium.startShaking(masses, damping.mass(), damping.stiffness(), analysis.ground());
        frame.space()
                .horizontal()
                .forEach(
                        direction -> logs.add(new CourseLog(analysis, direction, frame, masses, equilibrium, inertia)));
        double[] floorAcceleration = new double[storeyDrift.length + 1];
        committed();
        logs.forEach(log -> log.record(floorAcceleration));
        for (int step = 1; step <= analysis.steps() && !isFinished(); step++) {
            if (!stepper.advance(Drive.TIME, step * analysis.step())) {
                throw new NoEquilibriumException(String.format(
                        Locale.ROOT,
                        "no equilibrium was found beyond %.4f s, with a largest drift of %.4g so far",
                        equilibrium.value(Drive.TIME),
                        largestDrift));
            }
            logs.forEach(log -> log.record(floorAcceleration));
        }
        return new TimeHistory.Result(
                logs.stream().map(CourseLog::finish).toList(),
                storeyDrift,
                roofDisplacement,
                baseShear,
                floorAcceleration,
                plasticRotation,
                frame.translations(atLargestDrift),
                damping,
                isFinished() ? OptionalDouble.of(equilibrium.value(Drive.TIME)) : OptionalDouble.empty(),
                stepper.hasSnapped());
    }

    @Override
    public boolean isFinished() {
        return largestDrift >= analysis.collapseDrift();
    }

    @Override
    public void committed() {
        for (CourseLog log : logs) {
            for (int storey = 0; storey < storeyDrift.length; storey++) {
                storeyDrift[storey] =
                        Math.max(storeyDrift[storey], Math.min(Math.abs(log.drift(storey)), analysis.collapseDrift()));
                if (storeyDrift[storey] > largestDrift) {
                    largestDrift = storeyDrift[storey];
                    System.arraycopy(equilibrium.displacements(), 0, atLargestDrift, 0, atLargestDrift.length);
                }
            }
            roofDisplacement = Math.max(roofDisplacement, Math.abs(log.moved(storeyDrift.length)));
            baseShear = Math.max(baseShear, Math.abs(log.baseShear()));
        }
        Arrays.fill(hinges, 0);
        for (Members.Station station : equilibrium.members().stations()) {
            double rotation = equilibrium.members().sections().plasticRotation(station.point());
            // A hinge at the middle counts in full for both halves.
            hinges[2 * station.member()] += station.position() < 0.5 + 1e-9 ? rotation : 0;
            hinges[2 * station.member() + 1] += station.position() > 0.5 - 1e-9 ? rotation : 0;
        }
        for (int half = 0; half < hinges.length; half++) {
            plasticRotation[half / 2] = Math.max(plasticRotation[half / 2], hinges[half]);
        }
    }
}
