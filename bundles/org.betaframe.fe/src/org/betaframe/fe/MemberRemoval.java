package org.betaframe.fe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loss of some members, worked out once for all samples of a frame. Nodes keep their numbers. A lost member's
 * gravity load stays on its end nodes, and a node that has lost all of its elements is held, as far as no constraint
 * names it.
 */
public final class MemberRemoval {
    private final BitSet removed;
    private final BitSet stranded = new BitSet();
    private final Topology topology;

    /** @param removed the numbers of the members, and of any other elements that are lost with them */
    public MemberRemoval(Topology intact, BitSet removed) {
        this.removed = (BitSet) removed.clone();
        int[][] ends = kept(intact.memberCount()).mapToObj(intact::nodes).toArray(int[][]::new);
        int[][] others = keptOthers(intact).mapToObj(intact::nodes).toArray(int[][]::new);
        removed.stream().mapToObj(intact::nodes).flatMapToInt(Arrays::stream).forEach(stranded::set);
        Stream.of(ends, others)
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream)
                .forEach(stranded::clear);
        // To hold a degree of freedom that others follow would give those a support that the frame does not have.
        Set<Dof> constrained = intact.ties().named();
        boolean[][] held = new boolean[intact.nodeCount()][Freedom.PER_NODE];
        for (int node = 0; node < held.length; node++) {
            for (Freedom freedom : intact.space().freedoms()) {
                held[node][freedom.ordinal()] = intact.isHeld(node, freedom)
                        || stranded.get(node) && !constrained.contains(new Dof(node, freedom));
            }
        }
        topology = new Topology(
                intact.space(),
                held,
                ends,
                others,
                intact.constraints(),
                intact.hinges().keeping(kept(intact.memberCount())),
                true);
    }

    /** The numbers that the remaining members had in the intact frame. */
    public IntStream kept(int memberCount) {
        return IntStream.range(0, memberCount).filter(member -> !removed.get(member));
    }

    private IntStream keptOthers(Topology intact) {
        return kept(intact.elementCount()).skip(kept(intact.memberCount()).count());
    }

    public boolean isStranded(int node) {
        return stranded.get(node);
    }

    public Frame applyTo(Frame intact) {
        double[] loads = intact.nodalGravity().clone();
        removed.get(0, intact.members().size()).stream().forEach(member -> intact.lump(member, loads));
        return new Frame(
                        topology,
                        intact.coordinates(),
                        kept(intact.members().size())
                                .mapToObj(intact.members()::get)
                                .toList(),
                        keptOthers(intact.topology())
                                .mapToObj(element -> intact.otherElement(element)
                                        .withMembersAt(member ->
                                                member - removed.get(0, member).cardinality()))
                                .toList(),
                        loads,
                        intact.heldForces())
                .checkedLike(intact);
    }
}
