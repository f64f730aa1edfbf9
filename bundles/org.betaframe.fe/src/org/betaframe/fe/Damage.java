package org.betaframe.fe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The loss of some members, worked out once for all samples of a frame. Nodes keep their numbers. A lost member's
 * gravity load stays on its end nodes, and a node that has lost all of its members is held.
 */
public final class Damage {
    private final BitSet removed;
    private final BitSet stranded = new BitSet();
    private final Topology topology;

    public Damage(Topology intact, BitSet removed) {
        this.removed = (BitSet) removed.clone();
        int[][] ends = kept(intact.memberCount())
                .mapToObj(member -> new int[] {intact.startNode(member), intact.endNode(member)})
                .toArray(int[][]::new);
        stranded.set(0, intact.nodeCount());
        Arrays.stream(ends).flatMapToInt(Arrays::stream).forEach(stranded::clear);
        boolean[][] held = new boolean[intact.nodeCount()][Freedom.PER_NODE];
        for (int node = 0; node < held.length; node++) {
            for (Freedom freedom : Freedom.values()) {
                held[node][freedom.ordinal()] = stranded.get(node) || intact.isHeld(node, freedom);
            }
        }
        topology = new Topology(held, ends);
    }

    /** The numbers that the remaining members had. */
    public IntStream kept(int memberCount) {
        return IntStream.range(0, memberCount).filter(member -> !removed.get(member));
    }

    public boolean isStranded(int node) {
        return stranded.get(node);
    }

    public Frame applyTo(Frame intact) {
        Topology whole = intact.topology();
        double[] loads = intact.nodalGravity().clone();
        removed.stream().forEach(member -> {
            double half = intact.members().get(member).gravityLoad() * intact.length(member) / 2;
            loads[whole.startNode(member)] += half;
            loads[whole.endNode(member)] += half;
        });
        return new Frame(
                topology,
                intact.coordinates(),
                kept(whole.memberCount()).mapToObj(intact.members()::get).toList(),
                loads);
    }
}
