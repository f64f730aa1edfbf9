package org.betaframe.fe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A part of a frame that its supports leave free to move. Joints are rigid, so the only mechanisms are the
 * rigid-body motions of a connected part, and they can be found exactly from the geometry.
 *
 * @param node a node of the part
 * @param motion what the part can do, such as "slide along x"
 */
public record Mechanism(int node, String motion) {
    public static List<Mechanism> findAll(Topology topology, double[][] coordinates) {
        List<Mechanism> found = new ArrayList<>();
        for (List<Integer> part : topology.parts()) {
            Function<Freedom, List<Integer>> holding = freedom ->
                    part.stream().filter(node -> topology.isHeld(node, freedom)).toList();
            List<Integer> heldInX = holding.apply(Freedom.UX);
            List<Integer> heldInY = holding.apply(Freedom.UY);
            double tolerance = 1e-9 * Math.max(spread(part, coordinates, 0), spread(part, coordinates, 1));
            if (heldInX.isEmpty() || heldInY.isEmpty()) {
                found.add(new Mechanism(part.get(0), heldInX.isEmpty() ? "slide along x" : "move along y"));
            } else if (holding.apply(Freedom.RZ).isEmpty()
                    && spread(heldInX, coordinates, 1) <= tolerance
                    && spread(heldInY, coordinates, 0) <= tolerance) {
                found.add(new Mechanism(heldInX.get(0), "rotate"));
            }
        }
        return found;
    }

    private static double spread(List<Integer> nodes, double[][] coordinates, int axis) {
        var range = nodes.stream().mapToDouble(node -> coordinates[node][axis]).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
