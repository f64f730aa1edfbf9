package org.betaframe.study.internal.structure;

import java.util.List;
import java.util.Optional;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Space;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.model.Gravity;
import org.betaframe.model.Load;
import org.betaframe.model.Member;
import org.betaframe.model.Named;
import org.betaframe.model.NodalMass;
import org.betaframe.model.Node;
import org.betaframe.model.Station;
import org.betaframe.model.Structure;
import org.betaframe.model.Support;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Fields;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Fills a draft from {@code structure}: the short form first, then what is given explicitly. */
public record StructureReader(Structure structure, FrameDraft draft) {
    /** Whether the frame is plane or in space, as the short form or else the first node shows. */
    public static Space spaceOf(@Nullable Structure structure) {
        if (structure != null && structure.getFrame() != null) {
            return structure.getFrame().getBaysY().isEmpty() ? Space.PLANE : Space.THREE_D;
        }
        return structure != null
                        && structure.getNodes().stream()
                                .limit(1)
                                .anyMatch(node -> node.getCoordinates().size() == 3)
                ? Space.THREE_D
                : Space.PLANE;
    }

    public void read() {
        draft.shape.include(structure);
        if (structure.getFrame() != null) {
            new RegularFrameCompiler(structure.getFrame(), draft).expand();
        }
        structure.getNodes().forEach(this::addNode);
        for (Support support : structure.getSupports()) {
            draft.shape.include(support);
            node(draft.shape, support).ifPresent(node -> draft.support(support, node, support.getRestraints()));
        }
        structure.getMembers().forEach(this::addMember);
        new ConnectorCompiler(structure, draft).read();
        new InfillCompiler(structure, draft).read();
        new TieCompiler(structure, draft).read();
        new DiaphragmCompiler(structure, draft).read();
        structure.getMasses().forEach(this::addMass);
        if (structure.getGravity() != null) {
            addGravity(structure.getGravity());
        }
        if (!structure.getFloors().isEmpty()) {
            draft.floors.clear();
            structure
                    .getFloors()
                    .forEach(name -> draft.properties
                            .find(
                                    draft.nodeIndex,
                                    name,
                                    message -> draft.properties.error(structure, "floors", message))
                            .ifPresent(draft.floors::add));
        }
    }

    private void addNode(Node node) {
        List<Evaluator> coordinates = draft.shape.reals(node, "coordinates", node.getCoordinates(), Dimension.LENGTH);
        if (coordinates.size() == draft.space.dimension()) {
            draft.addNode(node.getName(), node, coordinates);
            return;
        }
        if (!draft.shape.symbols.diagnostics.isFlawed(node)) {
            draft.shape.error(
                    node,
                    "a node of this " + (draft.space == Space.PLANE ? "plane frame has two" : "space frame has three")
                            + " coordinates, not " + coordinates.size()
                            + "; all nodes have as many, and decimals need a point, not a comma");
        }
        draft.nodeIndex.put(node.getName(), Optional.empty());
    }

    private void addMember(Member member) {
        int[] ends = draft.nodesOf(member, member.getNodes());
        boolean flawed = draft.shape.symbols.diagnostics.isFlawed(member);
        if (member.getNodes().size() != 2 && !flawed) {
            draft.shape.error(
                    member,
                    "nodes",
                    "a member has two nodes, not " + member.getNodes().size());
        }
        Optional<Station> standIn =
                FormulationCompiler.middleStation(member).filter(station -> member.getSection() == null);
        if (member.getSection() == null && standIn.isEmpty() && !flawed) {
            draft.properties.error(member, "it needs a 'section'");
        }
        EObject owner = standIn.isPresent() ? standIn.get() : member;
        Optional<Parametric<CrossSection>> section =
                draft.properties.text(owner, "section").flatMap(name -> draft.section(owner, "section", name));
        if (ends.length == 2) {
            draft.addMember(member.getName(), member, ends, section, false);
        } else {
            draft.memberIndex.put(member.getName(), draft.shape.present(Optional.empty()));
        }
    }

    private void addMass(NodalMass mass) {
        Optional<Integer> node = node(draft.inertia, mass);
        for (Freedom freedom : Freedom.values()) {
            String key = freedom.key();
            if (Fields.has(mass, key) && draft.has(freedom, draft.inertia, mass)) {
                Evaluator value =
                        draft.inertia.real(mass, key, freedom.isRotation() ? Dimension.ROTARY_MASS : Dimension.MASS);
                node.ifPresent(index -> draft.nodes.get(index).addMass(freedom, value));
            }
        }
    }

    private void addGravity(Gravity gravity) {
        Fields fields = draft.properties;
        for (Load load : gravity.getMembers()) {
            Evaluator value = fields.real(load, "value", Dimension.LINE_LOAD);
            fields.find(draft.memberIndex, load.getName(), message -> fields.error(load, message))
                    .ifPresent(member -> draft.members.get(member).loads().add(value));
        }
        for (Load load : gravity.getNodes()) {
            Evaluator value = fields.real(load, "value", Dimension.FORCE);
            node(fields, load).ifPresent(node -> draft.nodes.get(node).loads().add(value));
        }
        for (NodalForceCompiler.Component force : new NodalForceCompiler(draft, fields).compile(gravity.getForces())) {
            if (force.freedom() == draft.space.up()) {
                draft.nodes.get(force.node()).loads().add(force.value().times(-1));
            } else {
                draft.heldForces.add(force);
            }
        }
    }

    private Optional<Integer> node(Fields fields, Named owner) {
        return fields.find(draft.nodeIndex, owner.getName(), message -> fields.error(owner, message));
    }
}
