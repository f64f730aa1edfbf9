package org.betaframe.fe.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Gauge;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.equations.ProfileMatrix;

/** The lumped masses of a frame, as a matrix on its equations. A mass off a diaphragm's centre makes it not diagonal. */
public final class Masses {
    private final Frame frame;
    private final Gauge[] gauges;
    private final double[] values;

    /** @param masses for each node and {@link Freedom} */
    public Masses(Frame frame, double[][] masses) {
        this.frame = frame;
        List<Gauge> places = new ArrayList<>();
        DoubleStream.Builder amounts = DoubleStream.builder();
        for (int node = 0; node < masses.length; node++) {
            for (Freedom freedom : frame.space().freedoms()) {
                if (masses[node][freedom.ordinal()] > 0 && !frame.topology().isHeld(node, freedom)) {
                    places.add(frame.gauge(node, freedom));
                    amounts.add(masses[node][freedom.ordinal()]);
                }
            }
        }
        gauges = places.toArray(Gauge[]::new);
        values = amounts.build().toArray();
    }

    /** Adds a multiple of M v. */
    public void addTimes(double factor, double[] vector, double[] sum) {
        for (int index = 0; index < values.length; index++) {
            gauges[index].push(sum, factor * values[index] * gauges[index].read(vector));
        }
    }

    /** aᵀ M b. */
    public double product(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < values.length; index++) {
            sum += values[index] * gauges[index].read(one) * gauges[index].read(other);
        }
        return sum;
    }

    void addTo(ProfileMatrix matrix, double factor) {
        for (int index = 0; index < values.length; index++) {
            matrix.addSpring(gauges[index], factor * values[index]);
        }
    }

    /** The displacements when the whole frame moves by one with the ground. */
    public double[] influence(Freedom direction) {
        Topology topology = frame.topology();
        double[] moved = new double[topology.equationCount() + 1];
        IntStream.range(0, topology.nodeCount()).forEach(node -> moved[topology.equation(node, direction)] = 1);
        moved[topology.equationCount()] = 0;
        return moved;
    }

    /** Whether a freedom has inertia, so that its acceleration follows from equilibrium. */
    public boolean reaches(Gauge gauge) {
        IntPredicate isHeavy = equation -> equation == frame.topology().equationCount()
                || Arrays.stream(gauges).anyMatch(own -> own.equation() == equation && own.lever() == 0);
        return isHeavy.test(gauge.equation()) && isHeavy.test(gauge.turn());
    }
}
