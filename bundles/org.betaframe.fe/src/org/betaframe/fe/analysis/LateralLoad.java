package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.solver.Equilibrium;

/**
 * A pattern of horizontal loads, whose sum is the base shear, and where its effect is measured.
 *
 * @param pattern the load on each node; only the ratios matter
 * @param controlNode the node whose displacement is prescribed, and the roof if there are no floors
 * @param others forces and moments in other directions, which keep their ratio to the pattern
 */
public record LateralLoad(
        Freedom direction, double[] pattern, int controlNode, Floors floors, List<NodalForce> others) {
    /** The modes among which the dominant one is looked for. */
    private static final int MODES_SEARCHED = 12;

    /** Loads of the other sign below this share are round-off. */
    private static final double NEGLIGIBLE = 1e-9;

    public LateralLoad {
        double size = Arrays.stream(pattern).map(Math::abs).sum();
        Require.that(Double.isFinite(size) && size > 0, "the load pattern", "must have a load that is not zero");
        Require.that(
                Math.abs(Arrays.stream(pattern).sum()) > 1e-12 * size,
                "the load pattern",
                "sums to zero, so it gives no base shear");
    }

    /** A pattern of loads along one direction alone. */
    public LateralLoad(Freedom direction, double[] pattern, int controlNode, Floors floors) {
        this(direction, pattern, controlNode, floors, List.of());
    }

    /** Each mass times its movement in the mode that has the most mass in this direction. */
    public static double[] modalPattern(Frame frame, double[][] masses, Freedom direction)
            throws NoEquilibriumException {
        Modes modes;
        try {
            modes = Modes.of(frame, masses, MODES_SEARCHED);
        } catch (NoEquilibriumException unstable) {
            if (FailureLog.carriesGravity(frame, new Equilibrium(frame))) {
                throw unstable;
            }
            // The analysis will end at the same collapse under gravity, before any pattern acts.
            return Arrays.stream(masses)
                    .mapToDouble(node -> node[direction.ordinal()])
                    .toArray();
        }
        double[][] shape = modes.shape(modes.dominant(direction));
        return IntStream.range(0, shape.length)
                .mapToDouble(node -> masses[node][direction.ordinal()] * shape[node][direction.axis()])
                .toArray();
    }

    public int storeys() {
        return floors.storeys();
    }

    public int roof() {
        return floors.nodes().length == 0 ? controlNode : floors.roof();
    }

    /** All forces of the pattern, scaled to a base shear of one, so that the load factor is the base shear. */
    public List<NodalForce> unitForces() {
        double total = Arrays.stream(pattern).sum();
        return Stream.concat(NodalForce.along(direction, pattern).stream(), others.stream())
                .map(force -> force.over(total))
                .toList();
    }

    boolean hasMixedSigns() {
        return Math.abs(Arrays.stream(pattern).sum())
                < (1 - NEGLIGIBLE) * Arrays.stream(pattern).map(Math::abs).sum();
    }

    Equilibrium actingOn(Frame frame) throws NoEquilibriumException {
        Topology topology = frame.topology();

        for (int node = 0; node < topology.nodeCount(); node++) {
            Require.that(
                    pattern[node] == 0 || !topology.isHeld(node, direction), "a lateral load", "acts on a support");
        }
        Require.that(topology.canMove(controlNode, direction), "the control node", "is held by a support");
        return new Equilibrium(frame, NodalForce.byEquation(unitForces(), frame), frame.dofMap(controlNode, direction));
    }
}
