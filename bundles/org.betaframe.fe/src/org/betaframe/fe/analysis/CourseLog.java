package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Gauge;
import org.betaframe.fe.internal.solver.Drive;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Inertia;
import org.betaframe.fe.internal.solver.Masses;

/** Follows the floors and the base shear of a shaken frame in one direction. */
final class CourseLog {
    private final TimeHistory analysis;
    private final Freedom direction;
    private final Equilibrium equilibrium;
    private final Inertia inertia;
    private final DoubleUnaryOperator ground;
    private final double[] influence;
    private final double[] heights;
    private final Gauge[] floors;
    private final boolean[] hasMass;
    private final double[][] displacement;
    private final double[] baseShear;
    private int recorded;

    CourseLog(
            TimeHistory analysis,
            Freedom direction,
            Frame frame,
            Masses masses,
            Equilibrium equilibrium,
            Inertia inertia) {
        this.analysis = analysis;
        this.direction = direction;
        this.equilibrium = equilibrium;
        this.inertia = inertia;
        ground = analysis.ground().getOrDefault(direction, time -> 0);
        influence = masses.influence(direction);
        heights = IntStream.range(0, analysis.floors().storeys())
                .mapToDouble(storey -> analysis.floors().storeyHeight(storey, frame))
                .toArray();
        floors = Arrays.stream(analysis.floors().nodes())
                .mapToObj(node -> frame.gauge(node, direction))
                .toArray(Gauge[]::new);
        hasMass = new boolean[floors.length];
        IntStream.range(0, floors.length).forEach(floor -> hasMass[floor] = masses.reaches(floors[floor]));
        displacement = new double[floors.length][analysis.steps() + 1];
        baseShear = new double[analysis.steps() + 1];
    }

    double moved(int floor) {
        return floors[floor].read(equilibrium.displacements());
    }

    double drift(int storey) {
        return (moved(storey + 1) - moved(storey)) / heights[storey];
    }

    double baseShear() {
        return equilibrium.restoringForce(influence);
    }

    /** Enters the present state as the next step, and raises the peaks of the floors' total accelerations. */
    void record(double[] peakAcceleration) {
        double step = analysis.step();
        double time = equilibrium.value(Drive.TIME);
        baseShear[recorded] = baseShear();
        for (int floor = 0; floor < floors.length; floor++) {
            double[] course = displacement[floor];
            course[recorded] = moved(floor);
            double total = 0;
            if (hasMass[floor]) {
                total = inertia.acceleration(floors[floor]) + ground.applyAsDouble(time);
            } else if (recorded >= 2 && time > (recorded - 1e-6) * step) {
                // Newmark's acceleration rings at a freedom without mass. A second difference is its mean over three
                // steps.
                total = (course[recorded] - 2 * course[recorded - 1] + course[recorded - 2]) / (step * step)
                        + (ground.applyAsDouble(time)
                                        + 2 * ground.applyAsDouble(time - step)
                                        + ground.applyAsDouble(time - 2 * step))
                                / 4;
            }
            peakAcceleration[floor] = Math.max(peakAcceleration[floor], Math.abs(total));
        }
        recorded++;
    }

    TimeHistory.Course finish() {
        return new TimeHistory.Course(
                direction,
                Arrays.stream(displacement)
                        .map(course -> Arrays.copyOf(course, recorded))
                        .toArray(double[][]::new),
                IntStream.range(0, heights.length)
                        .mapToObj(storey -> IntStream.range(0, recorded)
                                .mapToDouble(step ->
                                        (displacement[storey + 1][step] - displacement[storey][step]) / heights[storey])
                                .toArray())
                        .toArray(double[][]::new),
                Arrays.copyOf(baseShear, recorded));
    }
}
