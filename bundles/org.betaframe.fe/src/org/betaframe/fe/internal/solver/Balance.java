package org.betaframe.fe.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.equations.ProfileMatrix;

/** Decides whether a frame is in equilibrium, from its forces alone and whatever the units. */
final class Balance {
    private static final double TOLERANCE = 1e-9;
    /** Nearly rigid members leave round-off in the residual. It is forgiven up to this part of the forces. */
    private static final double MOST_ROUND_OFF = 1e-5;

    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** One for a force, and one over a typical member's length for a moment. */
    private final double[] toForce;

    private final double[] initialStiffness;

    Balance(Frame frame, ProfileMatrix unloaded) {
        Topology topology = frame.topology();
        double length = IntStream.range(0, topology.memberCount())
                .mapToDouble(frame::length)
                .average()
                .orElse(1);
        toForce = new double[topology.equationCount() + 1];
        Arrays.fill(toForce, 1);
        for (int node = 0; node < topology.nodeCount(); node++) {
            for (Freedom rotation : List.of(Freedom.RX, Freedom.RY, Freedom.RZ)) {
                toForce[topology.equation(node, rotation)] = 1 / length;
            }
        }
        initialStiffness = IntStream.range(0, topology.equationCount())
                .mapToDouble(unloaded::diagonal)
                .toArray();
    }

    /** The largest unbalanced force as a multiple of what is allowed, or NaN. */
    double error(double[] residual, double sectionImbalance, double[] displacement, double forceScale) {
        double largest = sectionImbalance;
        double roundOff = 0;
        for (int row = 0; row < initialStiffness.length; row++) {
            largest = Math.max(largest, Math.abs(residual[row]) * toForce[row]);
            roundOff =
                    Math.max(roundOff, ROUND_OFF * initialStiffness[row] * Math.abs(displacement[row]) * toForce[row]);
        }
        double allowed = TOLERANCE * forceScale + Math.min(roundOff, MOST_ROUND_OFF * forceScale);
        return Double.isFinite(forceScale) ? largest / (allowed + Double.MIN_NORMAL) : Double.NaN;
    }
}
