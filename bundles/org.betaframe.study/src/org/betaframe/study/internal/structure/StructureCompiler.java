package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Constraint;
import org.betaframe.fe.Dof;
import org.betaframe.fe.Element;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.HingeIntegration;
import org.betaframe.fe.Mechanism;
import org.betaframe.fe.MemberEnd;
import org.betaframe.fe.Topology;
import org.betaframe.fe.analysis.StaticLoading;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.spring.Connector;
import org.betaframe.model.Structure;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Diagnostics;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.SizeLimits;
import org.betaframe.study.internal.structure.FrameDraft.MemberDraft;
import org.betaframe.study.internal.structure.FrameDraft.NodeDraft;

/** Checks a drafted structure as a whole, and does its symbolic work once for all samples. */
public record StructureCompiler(Structure structure, FrameDraft draft) {
    public Optional<FramePlan> compile() {
        try {
            return checked();
        } catch (Topology.TooLargeException tooLarge) {
            draft.shape.error(structure, tooLarge.getMessage());
            return Optional.empty();
        }
    }

    private Optional<FramePlan> checked() {
        double[] means = draft.shape.symbols.means;
        double[][] coordinates = draft.coordinates(means);
        new DiaphragmCompiler(structure, draft).check();
        boolean[][] held = draft.nodes.stream().map(NodeDraft::held).toArray(boolean[][]::new);
        Topology topology = new Topology(
                draft.space,
                held,
                draft.members.stream().map(MemberDraft::ends).toArray(int[][]::new),
                Stream.concat(
                                draft.connectors().stream().map(FrameDraft.ConnectorDraft::ends),
                                draft.infills.stream()
                                        .flatMap(infill -> infill.bay().struts()))
                        .toArray(int[][]::new),
                draft.shape.isSound() ? constraints(held, coordinates) : List.of());
        if (draft.shape.isSound()) {
            checkSupports(topology, coordinates);
        }
        draft.members.stream()
                .filter(member -> Frame.coincide(coordinates[member.ends()[0]], coordinates[member.ends()[1]]))
                .forEach(member -> draft.shape.error(
                        member.source(),
                        "the member has zero length: "
                                + draft.nodes.get(member.ends()[0]).name() + " and "
                                + draft.nodes.get(member.ends()[1]).name() + " are at the same place"));
        if (!floorsAscend(coordinates)
                || draft.floors.size() == 1 && structure.getFloors().size() == 1) {
            draft.properties.error(
                    structure,
                    "floors",
                    "list one node for each level from the ground up: at least two, each above the last");
        }

        draft.properties.variables.or(draft.shape.variables);
        Optional<Parametric<Frame>> elasticSteel = draft.shape.isSound() ? frame(topology) : Optional.empty();
        Optional<Parametric<Frame>> frame = elasticSteel.flatMap(found -> draft.steelMembers.addTo(structure, found));
        Optional<Parametric<double[][]>> masses = new MassCompiler(structure, draft).compile(frame);
        if (frame.isEmpty() || masses.isEmpty()) {
            return Optional.empty();
        }
        if (frame.get().build(means).weight() < 0) {
            draft.shape.symbols.diagnostics.warning(
                    structure, "the gravity loads add up to an upward force; downward loads are written as positive");
        }
        return Optional.of(new FramePlan(
                draft.nodes.stream().map(NodeDraft::name).toList(),
                draft.members.stream().map(MemberDraft::name).toList(),
                draft.springs.stream().map(FrameDraft.ConnectorDraft::name).toList(),
                draft.dampers.stream().map(FrameDraft.ConnectorDraft::name).toList(),
                draft.infills.stream().map(InfillDraft::name).toList(),
                connectors(means).stream().map(Connector::freedoms).toList(),
                frame.get(),
                masses.get(),
                frame.get().build(means).topology(),
                draft.rcMembers.atMeans(structure, frame.get().build(means)),
                draft.steelMembers.atMeans(elasticSteel.orElseThrow().build(means)),
                new InfillCompiler(structure, draft).atMeans(frame.get())));
    }

    private List<Constraint> constraints(boolean[][] held, double[][] coordinates) {
        List<Constraint> all = new ArrayList<>(diaphragms());
        if (!draft.ties.isEmpty()) {
            all.add(Constraint.Network.of(draft.ties, draft.space, held, all, coordinates));
        }
        return all;
    }

    private List<Constraint> diaphragms() {
        return draft.centres.keySet().stream()
                .sorted()
                .<Constraint>map(node -> new Constraint.Diaphragm(draft.centres.getOrDefault(node, node), node))
                .toList();
    }

    /** The frame as a function of the variables. Hinges add equations, which depend on the members' directions at the means. */
    private Optional<Parametric<Frame>> frame(Topology rigidlyJoined) {
        draft.rcMembers.place(structure, sections -> outline(rigidlyJoined, draft.shape.symbols.means, sections));
        Optional<Parametric<Frame>> plain = draft.properties.finish(structure, slots -> frame(rigidlyJoined, slots));
        Optional<Frame> hinged = plain.map(found -> found.build(draft.shape.symbols.means))
                .filter(atMeans -> !atMeans.hasItsHinges() || !draft.hasOnlyMembers())
                .map(Frame::withHinges);
        if (hinged.isEmpty()) {
            return plain;
        }
        new NodalForceCompiler(draft, draft.properties)
                .checkResisted(draft.heldForces, hinged.get().topology());
        if (!draft.properties.isSound()) {
            return Optional.empty();
        }
        StaticLoading.findMechanism(hinged.get()).ifPresent(this::refuseMechanism);
        Topology topology = hinged.get().topology();
        return draft.properties.finish(structure, slots -> frame(topology, slots));
    }

    private void refuseMechanism(Dof dof) {
        String unresisted = "nothing resists " + dof.freedom().key() + " at the node "
                + draft.nodes.get(dof.node()).name();
        if (draft.hasOnlyMembers()) {
            draft.properties.error(
                    structure, "members", "the releases and trusses make the structure a mechanism: " + unresisted);
        } else {
            draft.properties.error(
                    structure,
                    "it is a mechanism, or so nearly one that round-off would decide its answer: " + unresisted
                            + "; add a support, a spring or a tie, or write a nearly rigid spring as equalFreedoms");
        }
    }

    private List<Connector> connectors(double[] slots) {
        Map<Parametric<MaterialLaw>, MaterialLaw> laws = new IdentityHashMap<>();
        return draft.connectors().stream()
                .map(connector -> within(connector, () -> connector.builder().build(slots, laws)))
                .toList();
    }

    private static <T> T within(FrameDraft.ConnectorDraft connector, Supplier<T> work) {
        try {
            return work.get();
        } catch (Parametric.ImpossibleInputException ofAMaterial) {
            throw ofAMaterial;
        } catch (IllegalArgumentException impossible) {
            throw new IllegalArgumentException(
                    "in " + Diagnostics.path(connector.source()) + ", " + impossible.getMessage(), impossible);
        }
    }

    private static FrameMember member(
            MemberDraft member, Function<Parametric<CrossSection>, CrossSection> sections, double[] slots) {
        CrossSection section = sections.apply(member.section().orElseThrow());
        try {
            List<MemberEnd> joints = member.joints().apply(slots);
            return new FrameMember(
                    section,
                    member.formulation().at(slots, section, sections),
                    member.kinematics(),
                    sum(member.loads(), slots),
                    Optional.of(Fields.at(member.yAxis(), slots)).filter(axis -> axis.length > 0),
                    joints.get(0),
                    joints.get(1));
        } catch (Parametric.ImpossibleInputException ofASection) {
            throw ofASection;
        } catch (IllegalArgumentException impossible) {
            throw new IllegalArgumentException(
                    "in the member " + member.name() + ", " + impossible.getMessage(), impossible);
        }
    }

    private void checkSupports(Topology topology, double[][] coordinates) {
        if (draft.members.isEmpty() && draft.springs.isEmpty()) {
            draft.shape.error(structure, "it has no members");
            return;
        }
        if (!draft.hasOnlyMembers()) {
            // Springs and ties are not rigid bodies, so the stiffness alone can tell.
            return;
        }
        for (Mechanism mechanism : Mechanism.findAll(topology, coordinates)) {
            NodeDraft node = draft.nodes.get(mechanism.node());
            if (!draft.isJoined(mechanism.node()) && !draft.centres.containsValue(mechanism.node())) {
                draft.shape.error(node.source(), "no member joins this node, which makes the structure a mechanism");
            } else {
                draft.shape.error(
                        structure,
                        "supports",
                        "the structure is a mechanism: the part with node " + node.name() + " can " + mechanism.motion()
                                + " freely; add a support");
            }
        }
    }

    private boolean floorsAscend(double[][] coordinates) {
        int up = draft.space.up().axis();
        return IntStream.range(1, draft.floors.size())
                .noneMatch(level ->
                        coordinates[draft.floors.get(level)][up] <= coordinates[draft.floors.get(level - 1)][up]);
    }

    private Frame frame(Topology topology, double[] slots) {
        return draft.rcMembers.build(slots, sections -> outline(topology, slots, sections));
    }

    /** @param sections by which members that share a section share its object, so that the solver evaluates them in one block */
    private Frame outline(Topology topology, double[] slots, Map<Parametric<CrossSection>, CrossSection> sections) {
        double[][] coordinates = draft.coordinates(slots);
        if (!floorsAscend(coordinates)) {
            throw new IllegalArgumentException("a floor is not above the one before it");
        }

        List<FrameMember> members = new ArrayList<>();
        long fibres = 0;
        for (MemberDraft member : draft.members) {
            FrameMember built =
                    member(member, compiled -> sections.computeIfAbsent(compiled, key -> key.build(slots)), slots);
            for (int point = 0; point < built.formulation().pointCount(); point++) {
                fibres += built.sectionAt(point).flexural() instanceof FibreLayout layout ? layout.fibreCount() : 0;
            }
            if (fibres > SizeLimits.FIBRES_OF_A_FRAME) {
                throw new IllegalArgumentException("its members have more than " + SizeLimits.FIBRES_OF_A_FRAME
                        + " fibres at all their integration points, which is the limit");
            }
            members.add(built);
        }
        Frame frame = new Frame(
                topology,
                coordinates,
                members,
                Stream.<Element>concat(
                                connectors(slots).stream(),
                                draft.infills.stream().flatMap(infill -> infill.struts(slots, coordinates, members)))
                        .toList(),
                draft.nodes.stream()
                        .mapToDouble(node -> sum(node.loads(), slots))
                        .toArray(),
                NodalForceCompiler.at(draft.heldForces, slots));
        for (int member = 0; member < members.size(); member++) {
            if (Double.isNaN(frame.length(member))
                    || Frame.coincide(coordinates[topology.startNode(member)], coordinates[topology.endNode(member)])) {
                throw new IllegalArgumentException(
                        "the member " + draft.members.get(member).name() + " has no positive length");
            }
            Vector3D betweenNodes = frame.span(member)
                    .add(members.get(member).start().jointOffset())
                    .subtract(members.get(member).end().jointOffset());
            if (!(frame.clearLength(member) > 1e-6 * betweenNodes.getNorm()
                    && frame.span(member).dotProduct(betweenNodes) > 0)) {
                throw new IllegalArgumentException("the offsets of the member "
                        + draft.members.get(member).name() + " leave nothing of its length");
            }
            if (members.get(member).formulation().integration() instanceof HingeIntegration hinges
                    && !hinges.fitsIn(frame.clearLength(member))) {
                throw new IllegalArgumentException("the hinges of the member "
                        + draft.members.get(member).name() + " are together longer than it is");
            }
            // Refuses a yAxis that lies along the member.
            frame.axes(member);
        }
        List<FrameDraft.ConnectorDraft> connectors = draft.connectors();
        for (int index = 0; index < connectors.size(); index++) {
            int element = members.size() + index;
            within(
                    connectors.get(index),
                    () -> ((Connector) frame.otherElement(element)).connection().axes(frame, element));
        }
        return frame;
    }

    public static double sum(List<Evaluator> parts, double[] slots) {
        double sum = 0;
        for (Evaluator part : parts) {
            sum += part.at(slots);
        }
        return sum;
    }
}
