package org.betaframe.fe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A part of a frame that its supports leave free to move. Joints are rigid, so the only mechanisms are rigid-body
 * motions of the pieces that members join, and they can be found from the geometry alone.
 *
 * @param node a node of the part
 * @param motion what the part can do, such as "slide along x"
 */
public record Mechanism(int node, String motion) {
    /** At most one for each part that members and diaphragms join. */
    public static List<Mechanism> findAll(Topology topology, double[][] coordinates) {
        List<List<Integer>> pieces = topology.parts(false);
        List<Mechanism> found = new ArrayList<>();
        for (List<Integer> part : topology.parts(true)) {
            Set<Integer> nodes = Set.copyOf(part);
            Optional<Freedom> unheld = topology.space().translations().stream()
                    .filter(freedom -> part.stream().noneMatch(node -> topology.isHeld(node, freedom)))
                    .findFirst();
            if (unheld.isPresent()) {
                found.add(new Mechanism(
                        part.get(0),
                        (unheld.get() == topology.space().up() ? "move along " : "slide along ")
                                + unheld.get().axisName()));
            } else {
                new RigidMotions(
                                topology,
                                coordinates,
                                pieces.stream()
                                        .filter(piece -> nodes.contains(piece.get(0)))
                                        .toList())
                        .free()
                        .ifPresent(found::add);
            }
        }
        return found;
    }
}
