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
        removed.stream()
                .flatMap(member -> IntStream.of(intact.startNode(member), intact.endNode(member)))
                .forEach(stranded::set);
        Arrays.stream(ends).flatMapToInt(Arrays::stream).forEach(stranded::clear);
        boolean[][] held = new boolean[intact.nodeCount()][Freedom.PER_NODE];
        for (int node = 0; node < held.length; node++) {
            for (Freedom freedom : intact.space().freedoms()) {
                held[node][freedom.ordinal()] =
                        stranded.get(node) && !intact.isTied(node, freedom) || intact.isHeld(node, freedom);
            }
        }
        topology = new Topology(
                intact.space(),
                held,
                ends,
                IntStream.range(0, held.length).map(intact::centre).toArray());
    }

    /** The numbers that the remaining members had. */
    public IntStream kept(int memberCount) {
        return IntStream.range(0, memberCount).filter(member -> !removed.get(member));
    }

    public boolean isStranded(int node) {
        return stranded.get(node);
    }

    public Frame applyTo(Frame intact) {
        double[] loads = intact.nodalGravity().clone();
        removed.stream().forEach(member -> intact.lump(member, loads));
        return new Frame(
                topology,
                intact.coordinates(),
                kept(intact.members().size()).mapToObj(intact.members()::get).toList(),
                loads);
    }
}
