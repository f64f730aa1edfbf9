package org.betaframe.fe.analysis;

import java.util.Arrays;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.solver.Equilibrium;

/**
 * A pattern of loads along x, whose sum is the base shear, and where its effect is measured.
 *
 * @param pattern the load on each node; only the ratios matter
 * @param controlNode the node whose displacement is prescribed, and the roof if there are no floors
 * @param floors one node for each level from the ground up, or none
 */
public record LateralLoad(double[] pattern, int controlNode, int[] floors) {
    public LateralLoad {
        double size = Arrays.stream(pattern).map(Math::abs).sum();
        Require.that(Double.isFinite(size) && size > 0, "the load pattern", "must have a load that is not zero");
        Require.that(
                Math.abs(Arrays.stream(pattern).sum()) > 1e-12 * size,
                "the load pattern",
                "sums to zero, so it gives no base shear");
    }

    public int storeys() {
        return Math.max(floors.length - 1, 0);
    }

    int roof() {
        return floors.length == 0 ? controlNode : floors[floors.length - 1];
    }

    boolean hasMixedSigns() {
        return Arrays.stream(pattern).anyMatch(load -> load > 0)
                && Arrays.stream(pattern).anyMatch(load -> load < 0);
    }

    /** The pattern is scaled to sum to one, so that the load factor is the base shear. */
    Equilibrium actingOn(Frame frame) {
        Topology topology = frame.topology();
        double total = Arrays.stream(pattern).sum();
        double[] loads = new double[topology.equationCount() + 1];
        for (int node = 0; node < topology.nodeCount(); node++) {
            Require.that(
                    pattern[node] == 0 || !topology.isHeld(node, Freedom.UX), "a lateral load", "acts on a support");
            loads[topology.equation(node, Freedom.UX)] += pattern[node] / total;
        }
        Require.that(!topology.isHeld(controlNode, Freedom.UX), "the control node", "is held by a support");
        return new Equilibrium(frame, loads, topology.equation(controlNode, Freedom.UX));
    }

    /** A storey's absolute drift ratio in the present state. */
    double drift(int storey, Frame frame, PathLog state) {
        int below = floors[storey];
        int above = floors[storey + 1];
        return Math.abs(state.moved(above, Freedom.UX) - state.moved(below, Freedom.UX))
                / (frame.coordinates()[above][1] - frame.coordinates()[below][1]);
    }
}
