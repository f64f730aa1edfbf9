package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.fe.Constraint;
import org.betaframe.fe.Dof;
import org.betaframe.fe.Freedom;

/** The nodes that move together by a structure's diaphragms, equal freedoms and rigid links. */
final class NodeTies {
    private final Map<Integer, Set<Freedom>> tied = new HashMap<>();

    /** Leads from a degree of freedom towards the one that stands for all that are tied to it. */
    private final Map<Dof, Dof> leaders = new HashMap<>();

    NodeTies(FrameDraft draft) {
        List<Constraint> constraints = new ArrayList<>(draft.ties);
        draft.centres.forEach((node, centre) -> constraints.add(new Constraint.Diaphragm(centre, node)));
        constraints.stream()
                .flatMap(constraint -> constraint.ties(draft.space).stream())
                .forEach(tie -> join(tie.dependent(), tie.terms().get(0).retained()));
    }

    /** The degrees of freedom of a node that are tied to another node's. */
    Set<Freedom> freedomsAt(int node) {
        return tied.getOrDefault(node, Set.of());
    }

    /** Numbers that are equal for two nodes if these are tied in all of some degrees of freedom. */
    List<Integer> groups(int node, List<Freedom> freedoms) {
        return freedoms.stream()
                .map(freedom -> leader(new Dof(node, freedom)).node())
                .toList();
    }

    private void join(Dof one, Dof other) {
        for (Dof dof : List.of(one, other)) {
            tied.computeIfAbsent(dof.node(), first -> EnumSet.noneOf(Freedom.class))
                    .add(dof.freedom());
        }
        if (!leader(one).equals(leader(other))) {
            leaders.put(leader(one), leader(other));
        }
    }

    private Dof leader(Dof dof) {
        Dof leader = dof;
        while (leaders.containsKey(leader)) {
            leader = leaders.getOrDefault(leader, leader);
        }
        return leader;
    }
}
