package org.betaframe.fe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.NodeGraph;
import org.betaframe.fe.internal.equations.Profile;

/** What all samples of a frame share: connectivity, supports, diaphragms, equation numbers and the matrix's profile. Immutable. */
public final class Topology {
    private static final int MOST_ENTRIES = 200_000_000;

    private final Space space;
    private final boolean[][] held;
    private final int[][] memberEnds;
    private final int[] centres;
    private final int[][] nodeEquations;
    private final int equationCount;
    private final Assembly assembly;

    /** The stiffness matrix of a frame would not fit in memory. */
    public static final class TooLargeException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooLargeException(long entries) {
            super("its stiffness matrix would hold " + entries + " numbers, and the limit is " + MOST_ENTRIES);
        }
    }

    /** Without diaphragms. */
    public Topology(Space space, boolean[][] held, int[][] memberEnds) {
        this(space, held, memberEnds, IntStream.range(0, held.length).toArray());
    }

    /**
     * @param held for each node and {@link Freedom}, whether a support holds it
     * @param memberEnds for each member, its two nodes
     * @param centres for each node, the centre of its diaphragm, or else itself
     */
    public Topology(Space space, boolean[][] held, int[][] memberEnds, int[] centres) {
        this.space = space;
        this.held = Arrays.stream(held).map(boolean[]::clone).toArray(boolean[][]::new);
        this.memberEnds = Arrays.stream(memberEnds).map(int[]::clone).toArray(int[][]::new);
        this.centres = centres.clone();
        equationCount = IntStream.range(0, held.length)
                .map(node -> (int) space.freedoms().stream()
                        .filter(freedom -> isOwn(node, freedom))
                        .count())
                .sum();
        nodeEquations = new int[held.length][Freedom.PER_NODE];
        int next = 0;
        for (int node : new NodeGraph(held.length, links()).narrowOrder()) {
            for (Freedom freedom : Freedom.values()) {
                nodeEquations[node][freedom.ordinal()] = isOwn(node, freedom) ? next++ : equationCount;
            }
        }
        int[][] ofMembers = Arrays.stream(memberEnds).map(this::equationsOf).toArray(int[][]::new);
        Profile profile = new Profile(
                equationCount,
                Stream.concat(
                                Arrays.stream(ofMembers),
                                IntStream.range(0, held.length).mapToObj(this::equationsOf))
                        .toArray(int[][]::new));
        if (profile.entries() > MOST_ENTRIES) {
            throw new TooLargeException(profile.entries());
        }
        assembly = new Assembly(
                profile, ofMembers, Arrays.stream(ofMembers).map(profile::slots).toArray(int[][]::new));
    }

    private boolean isOwn(int node, Freedom freedom) {
        return space.freedoms().contains(freedom) && !held[node][freedom.ordinal()] && !isTied(node, freedom);
    }

    /** The pairs of nodes whose equations are coupled. */
    private int[][] links() {
        return Stream.concat(
                        Arrays.stream(memberEnds)
                                .flatMap(ends -> Stream.of(
                                        List.of(ends[0], ends[1]),
                                        List.of(centres[ends[0]], ends[1]),
                                        List.of(ends[0], centres[ends[1]]),
                                        List.of(centres[ends[0]], centres[ends[1]]))),
                        IntStream.range(0, centres.length).mapToObj(node -> List.of(node, centres[node])))
                .distinct()
                .filter(pair -> !pair.get(0).equals(pair.get(1)))
                .map(pair -> new int[] {pair.get(0), pair.get(1)})
                .toArray(int[][]::new);
    }

    private int[] equationsOf(int... nodes) {
        return Arrays.stream(nodes)
                .flatMap(node -> space.freedoms().stream().mapToInt(freedom -> equation(node, freedom)))
                .filter(equation -> equation < equationCount)
                .distinct()
                .toArray();
    }

    public Space space() {
        return space;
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

    /** Of the node's diaphragm, or else the node itself. */
    public int centre(int node) {
        return centres[node];
    }

    public boolean isTied(int node, Freedom freedom) {
        return centres[node] != node && freedom.isInFloorPlane();
    }

    public int equationCount() {
        return equationCount;
    }

    /** A tied freedom has its centre's. Every held one gets {@link #equationCount}: a spare entry that saves loops a branch. */
    public int equation(int node, Freedom freedom) {
        return nodeEquations[isTied(node, freedom) ? centres[node] : node][freedom.ordinal()];
    }

    public boolean isHeld(int node, Freedom freedom) {
        return held[node][freedom.ordinal()];
    }

    /** The groups of nodes that members join, and with diaphragms if they count. */
    public List<List<Integer>> parts(boolean withDiaphragms) {
        return new NodeGraph(nodeCount(), withDiaphragms ? links() : memberEnds).parts();
    }

    /** For the solver's own use. */
    public Assembly assembly() {
        return assembly;
    }
}
