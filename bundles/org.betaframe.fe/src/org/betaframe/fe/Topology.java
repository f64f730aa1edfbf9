package org.betaframe.fe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.NodeGraph;
import org.betaframe.fe.internal.equations.Profile;

/**
 * What all samples of a frame share: connectivity, supports, equation numbers and the matrix's profile. Immutable,
 * and indifferent to the number of freedoms at a node.
 */
public final class Topology {
    private final int[][] memberEnds;
    private final int[][] nodeEquations;
    private final int[][] memberEquations;
    private final int[][] memberSlots;
    private final int equationCount;
    private final Profile profile;

    /**
     * @param held for each node and freedom, whether a support holds it
     * @param memberEnds for each member, its two nodes
     */
    public Topology(boolean[][] held, int[][] memberEnds) {
        this.memberEnds = Arrays.stream(memberEnds).map(int[]::clone).toArray(int[][]::new);
        equationCount = Arrays.stream(held)
                .mapToInt(node -> (int) IntStream.range(0, node.length)
                        .filter(freedom -> !node[freedom])
                        .count())
                .sum();
        nodeEquations = new int[held.length][];
        int next = 0;
        for (int node : new NodeGraph(held.length, memberEnds).narrowOrder()) {
            nodeEquations[node] = new int[held[node].length];
            for (int freedom = 0; freedom < held[node].length; freedom++) {
                nodeEquations[node][freedom] = held[node][freedom] ? equationCount : next++;
            }
        }
        memberEquations = Arrays.stream(memberEnds)
                .map(ends -> Arrays.stream(ends)
                        .flatMap(node -> Arrays.stream(nodeEquations[node]))
                        .toArray())
                .toArray(int[][]::new);
        profile = new Profile(equationCount, memberEquations);
        memberSlots = Arrays.stream(memberEquations).map(profile::slots).toArray(int[][]::new);
    }

    public int nodeCount() {
        return nodeEquations.length;
    }

    public int memberCount() {
        return memberEnds.length;
    }

    public int startNode(int member) {
        return memberEnds[member][0];
    }

    public int endNode(int member) {
        return memberEnds[member][1];
    }

    public int equationCount() {
        return equationCount;
    }

    /** Every held freedom gets the number {@link #equationCount}: a spare entry that saves loops a branch. */
    public int equation(int node, Freedom freedom) {
        return nodeEquations[node][freedom.ordinal()];
    }

    public boolean isHeld(int node, Freedom freedom) {
        return equation(node, freedom) == equationCount;
    }

    /** The groups of nodes that members join. */
    public List<List<Integer>> parts() {
        return new NodeGraph(nodeCount(), memberEnds).parts();
    }

    /** For the solver's own use. */
    public Assembly assembly() {
        return new Assembly(profile, memberEquations, memberSlots);
    }
}
