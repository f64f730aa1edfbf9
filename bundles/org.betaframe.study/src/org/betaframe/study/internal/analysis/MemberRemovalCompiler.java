package org.betaframe.study.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Mechanism;
import org.betaframe.fe.MemberRemoval;
import org.betaframe.fe.analysis.StaticLoading;
import org.betaframe.model.Analysis;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.structure.FrameDraft;
import org.betaframe.study.internal.structure.InfillDraft;

/** Compiles an analysis' {@code remove} to the structure that remains. */
final class MemberRemovalCompiler {
    private static final String KEY = "remove";
    private static final String ADVICE = "; such damage is a certain collapse and needs no analysis";

    private final Analysis analysis;
    private final FrameDraft draft;
    private final Fields fields;
    private final List<Integer> removed;
    private final Optional<MemberRemoval> damage;
    private final Optional<FramePlan> structure;

    MemberRemovalCompiler(Analysis analysis, FrameDraft draft, Fields fields, Optional<FramePlan> intact) {
        this.analysis = analysis;
        this.draft = draft;
        this.fields = fields;
        removed = analysis.getRemove().stream()
                .flatMap(name -> fields.find(draft.memberIndex, name, this::complain).stream())
                .toList();
        BitSet lost = new BitSet();
        removed.forEach(lost::set);
        // A panel falls with any of the members around it.
        intact.ifPresent(whole -> IntStream.range(0, draft.infills.size())
                .filter(infill -> isLost(draft.infills.get(infill)))
                .forEach(infill -> lost.set(whole.firstStrut(infill), whole.firstStrut(infill + 1))));
        damage = intact.filter(whole -> !lost.isEmpty())
                .map(whole -> new MemberRemoval(
                        whole.frame().build(fields.symbols.means).topology(), lost));
        structure = damage.isEmpty() ? intact : intact.map(whole -> remainder(whole, damage.get()));
    }

    private boolean isLost(InfillDraft infill) {
        return infill.bay().members().anyMatch(removed::contains);
    }

    Optional<MemberRemoval> damage() {
        return damage;
    }

    /** The structure that remains; empty if the intact structure has errors. */
    Optional<FramePlan> structure() {
        return structure;
    }

    /** The upper end of the first member that is removed. */
    Optional<Integer> headOfFirst() {
        return removed.stream()
                .limit(1)
                .flatMap(member ->
                        Arrays.stream(draft.members.get(member).ends()).boxed())
                .max(Comparator.comparingDouble(
                        node -> draft.nodes.get(node).height().at(fields.symbols.means)));
    }

    private FramePlan remainder(FramePlan whole, MemberRemoval loss) {
        Parametric<Frame> frame = new Parametric<>(
                whole.frame().label(),
                whole.frame().variables(),
                slots -> loss.applyTo(whole.frame().build(slots)));
        Frame atMeans = frame.build(fields.symbols.means);
        for (Mechanism mechanism : draft.hasOnlyMembers()
                ? Mechanism.findAll(atMeans.topology(), atMeans.coordinates())
                : List.<Mechanism>of()) {
            complain("what remains is a mechanism: the part with node "
                    + whole.nodeNames().get(mechanism.node()) + " can " + mechanism.motion() + " freely" + ADVICE);
        }
        for (int node = 0; node < draft.nodes.size(); node++) {
            if (loss.isStranded(node)
                    && atMeans.nodalGravity()[node] != 0
                    && !atMeans.topology().canMove(node, draft.space.up())
                    && !draft.nodes.get(node).held()[draft.space.up().ordinal()]) {
                complain("no member is left to carry the load at "
                        + whole.nodeNames().get(node) + ADVICE);
            }
        }
        atMeans.heldForces().stream()
                .filter(force -> force.value() != 0
                        && !atMeans.topology().canMove(force.node(), force.freedom())
                        && whole.topology().canMove(force.node(), force.freedom()))
                .forEach(force -> complain("no member is left to carry the force at "
                        + whole.nodeNames().get(force.node()) + ADVICE));
        if (fields.isSound()
                && (!draft.hasOnlyMembers() || atMeans.members().stream().anyMatch(FrameMember::hasHinges))) {
            StaticLoading.findMechanism(atMeans)
                    .ifPresent(dof -> complain("what remains is a mechanism: nothing resists "
                            + dof.freedom().key() + " at the node "
                            + whole.nodeNames().get(dof.node()) + ADVICE));
        }
        if (atMeans.members().isEmpty() && draft.springs.isEmpty()) {
            complain("no member remains");
        }
        return new FramePlan(
                whole.nodeNames(),
                loss.kept(whole.memberNames().size())
                        .mapToObj(whole.memberNames()::get)
                        .toList(),
                whole.springNames(),
                whole.damperNames(),
                draft.infills.stream()
                        .filter(infill -> !isLost(infill))
                        .map(InfillDraft::name)
                        .toList(),
                whole.connectorFreedoms(),
                frame,
                whole.masses(),
                atMeans.topology(),
                whole.rcMembers(),
                whole.steelMembers(),
                whole.infills());
    }

    private void complain(String message) {
        fields.error(analysis, KEY, message);
    }
}
