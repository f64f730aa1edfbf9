package org.betaframe.fe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.fe.internal.Require;

/**
 * One sample of a plane frame. The arrays must not be changed.
 *
 * @param coordinates x and y of each node; y is up
 * @param nodalGravity the downward force on each node
 */
public record Frame(Topology topology, double[][] coordinates, List<FrameMember> members, double[] nodalGravity) {
    public Frame {
        members = List.copyOf(members);
        Require.that(
                coordinates.length == topology.nodeCount()
                        && nodalGravity.length == topology.nodeCount()
                        && members.size() == topology.memberCount(),
                "the frame",
                "does not match its topology");
    }

    public double length(int member) {
        return Math.hypot(span(member, 0), span(member, 1));
    }

    /** The member's projection on an axis, from its start to its end. */
    public double span(int member, int axis) {
        return coordinates[topology.endNode(member)][axis] - coordinates[topology.startNode(member)][axis];
    }

    /** Whether two places are the same, to within the round-off of their coordinates. */
    public static boolean coincide(double[] one, double[] other) {
        return Math.hypot(other[0] - one[0], other[1] - one[1]) <= 1e-9 * Math.hypot(one[0], one[1]);
    }

    public double weight() {
        return Arrays.stream(nodalGravity).sum()
                + IntStream.range(0, members.size())
                        .mapToDouble(member -> members.get(member).gravityLoad() * length(member))
                        .sum();
    }
}
