package org.betaframe.opensees;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Constraint;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Topology;

/** Writes the equal freedoms and the rigid links as the study gives them. */
record TieScript(TclWriter tcl, Frame frame) {
    private List<Constraint> ties() {
        return frame.topology().constraints().stream()
                .flatMap(constraint ->
                        constraint instanceof Constraint.Network network ? network.given().stream() : Stream.empty())
                .toList();
    }

    void write() {
        for (Constraint tie : ties()) {
            if (tie instanceof Constraint.EqualDofs equal) {
                tcl.line(
                        "equalDOF",
                        equal.retained() + 1,
                        equal.node() + 1,
                        equal.freedoms().stream()
                                .mapToDouble(freedom -> frame.space().freedoms().indexOf(freedom) + 1)
                                .sorted()
                                .toArray());
            } else if (tie instanceof Constraint.RigidLink link) {
                tcl.line("rigidLink beam", link.retained() + 1, link.node() + 1);
            } else {
                throw new IllegalStateException("a study has no tie like " + tie);
            }
        }
        if (!canBeEliminated()) {
            tcl.omissions.add(
                    "the ties are enforced by penalties, since OpenSees cannot eliminate them all, so they hold only nearly");
            tcl.line("set ::handler {Auto -autoPenalty 6}");
        }
    }

    /** OpenSees eliminates a tie only if its node follows one other node, which follows none. */
    private boolean canBeEliminated() {
        Topology topology = frame.topology();
        BitSet followers = new BitSet();
        BitSet leaders = new BitSet();
        IntStream.range(0, topology.nodeCount())
                .filter(node -> topology.centre(node) != node)
                .forEach(node -> {
                    followers.set(node);
                    leaders.set(topology.centre(node));
                });
        for (Constraint tie : ties()) {
            if (!(tie instanceof Constraint.EqualDofs equal)
                    || followers.get(equal.node())
                    || equal.freedoms().stream()
                            .anyMatch(freedom ->
                                    topology.isHeld(equal.node(), freedom) || topology.isIdle(equal.node(), freedom))) {
                return false;
            }
            followers.set(equal.node());
            leaders.set(equal.retained());
        }
        return !followers.intersects(leaders);
    }

    /** Whether some of the node's freedoms are equal to another's. */
    boolean follows(int node) {
        return ties().stream().anyMatch(tie -> tie instanceof Constraint.EqualDofs equal && equal.node() == node);
    }

    /** The node that OpenSees must control so as to move this one, since it cannot control what it has eliminated. */
    int leader(int node, Freedom freedom) {
        return ties().stream()
                .mapToInt(tie -> tie instanceof Constraint.EqualDofs equal
                                && equal.node() == node
                                && equal.freedoms().contains(freedom)
                        ? equal.retained()
                        : node)
                .filter(leader -> leader != node)
                .findFirst()
                .orElse(node);
    }
}
