package org.betaframe.fe.analysis;

import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Topology;

/**
 * Where drifts are measured.
 *
 * @param nodes one for each level from the ground up, or none
 */
public record Floors(int[] nodes) {
    public int storeys() {
        return Math.max(nodes.length - 1, 0);
    }

    public int roof() {
        return nodes[nodes.length - 1];
    }

    /** The storey, counted from 0, that holds a height. The lowest and the highest take what lies beyond them. */
    int storeyAt(double height, Frame frame) {
        return (int) IntStream.range(1, storeys())
                .filter(level -> frame.height(nodes[level]) < height)
                .count();
    }

    /** The storey that holds the middle of an element. */
    int storeyOf(int element, Frame frame) {
        Topology topology = frame.topology();
        return storeyAt(
                (frame.height(topology.startNode(element)) + frame.height(topology.endNode(element))) / 2, frame);
    }

    double storeyHeight(int storey, Frame frame) {
        return frame.height(nodes[storey + 1]) - frame.height(nodes[storey]);
    }

    /** A storey's signed drift ratio. */
    double drift(int storey, Freedom direction, Frame frame, double[] displacements) {
        return (frame.dofMap(nodes[storey + 1], direction).read(displacements)
                        - frame.dofMap(nodes[storey], direction).read(displacements))
                / storeyHeight(storey, frame);
    }

    /** The larger absolute drift ratio of the horizontal directions. */
    double largestDrift(int storey, Frame frame, double[] displacements) {
        double largest = 0;
        for (Freedom direction : frame.space().horizontal()) {
            largest = Math.max(largest, Math.abs(drift(storey, direction, frame, displacements)));
        }
        return largest;
    }
}
