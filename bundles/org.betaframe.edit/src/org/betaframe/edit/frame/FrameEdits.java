package org.betaframe.edit.frame;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.edit.AttributeText;
import org.betaframe.edit.Edit;
import org.betaframe.edit.EditChoice;
import org.betaframe.edit.FormulaText;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.StudyParts;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.model.Analysis;
import org.betaframe.model.Diaphragm;
import org.betaframe.model.Geometry;
import org.betaframe.model.Load;
import org.betaframe.model.Member;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.NodalForces;
import org.betaframe.model.NodalMass;
import org.betaframe.model.Node;
import org.betaframe.model.NodePair;
import org.betaframe.model.Restraint;
import org.betaframe.model.Structure;
import org.betaframe.model.Study;
import org.betaframe.model.TimeHistoryAnalysis;
import org.betaframe.study.preview.FrameSketch;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the tools of the frame's drawing do. Lengths are in the study's unit. */
public record FrameEdits(StudySnapshot snapshot) {
    private static final String NOT_REGULAR =
            "The frame is in short form, as lists of bays and storeys, which cannot say this. ";

    private FrameSketch frame() {
        return snapshot.frame();
    }

    static String freeName(String stem, List<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** The edit that adds a node. It is empty if a node is there already. */
    public Optional<Edit> addNode(double[] place) {
        List<String> coordinates =
                Arrays.stream(place).mapToObj(FormulaText::number).toList();
        if (frame().joints().stream()
                .anyMatch(joint -> IntStream.range(0, place.length)
                        .allMatch(axis -> Math.abs(joint.place().get(axis) - place[axis]) < 1e-9))) {
            return Optional.empty();
        }
        PartAddress node = FramePartKind.NODE.named(freeName("P", StudyParts.names(snapshot, "nodes")));
        return Optional.of(new Edit("Add a node", study -> {
                    StudyParts.needUnits(study);
                    ((Node) node.make(study)).getCoordinates().addAll(coordinates);
                })
                .selecting(node));
    }

    private boolean canJoin(String start, String end) {
        return !start.equals(end)
                && frame().members().stream()
                        .noneMatch(member -> List.of(
                                        member.start().name(), member.end().name())
                                .containsAll(List.of(start, end)));
    }

    /**
     * The edit that adds a member, with the settings of the last column if it is upright and of the last beam
     * otherwise. It is empty if the nodes are joined already.
     */
    public Optional<Edit> addMember(String start, String end) {
        if (!canJoin(start, end)) {
            return Optional.empty();
        }
        boolean isUpright =
                isUpright(frame().joint(start).orElseThrow(), frame().joint(end).orElseThrow());
        PartAddress address =
                FramePartKind.MEMBER.named(freeName(isUpright ? "column" : "beam", StudyParts.elements(snapshot)));
        return Optional.of(new Edit("Add a member", study -> {
                    Member member = (Member) address.make(study);
                    member.getNodes().addAll(List.of(start, end));
                    settle(member, isUpright);
                })
                .selecting(address));
    }

    /** Whether a member between these nodes rises more than it runs. */
    private static boolean isUpright(FrameSketch.Joint start, FrameSketch.Joint end) {
        double[] spans = IntStream.range(0, start.place().size())
                .mapToDouble(
                        axis -> Math.abs(start.place().get(axis) - end.place().get(axis)))
                .toArray();
        return 2 * spans[spans.length - 1] > Arrays.stream(spans).sum();
    }

    private void settle(Member member, boolean isUpright) {
        Study study = snapshot.study();
        Optional<MemberSettings> alike = frame().members().stream()
                .filter(other -> isUpright(other.start(), other.end()) == isUpright)
                .reduce((first, last) -> last)
                .map(other -> other.isGenerated()
                        ? GridPosition.of(other.name())
                                .group(study.getStructure().getFrame())
                        : (Member) FramePartKind.MEMBER
                                .named(other.name())
                                .find(study)
                                .orElseThrow());
        if (isUpright) {
            member.setGeometry(Geometry.PDELTA);
        }
        alike.ifPresent(other -> ModelPackage.Literals.MEMBER_SETTINGS.getEAttributes().stream()
                .filter(setting -> other.eIsSet(setting) && !setting.isMany())
                .forEach(setting -> member.eSet(setting, other.eGet(setting))));
        if (member.getSection() == null) {
            Stream<String> ofGroup = alike.stream()
                    .flatMap(other -> other instanceof MemberGroup group
                            ? Stream.concat(group.getSectionByStorey().stream(), group.getSectionByPosition().stream())
                            : Stream.empty());
            Stream.concat(ofGroup, StudyParts.names(snapshot, "sections").stream())
                    .findFirst()
                    .ifPresent(member::setSection);
        }
    }

    /**
     * Moves a member's end to another node. The result is empty if the member would have no length or lie on another.
     *
     * @param end 0 for the member's start, 1 for its end
     */
    public Optional<EditChoice> reconnect(String name, int end, String node) {
        FrameSketch.Span member = frame().member(name).orElseThrow();
        Edit edit = new Edit(
                "Reconnect " + name,
                study -> ((Member) FramePartKind.MEMBER.named(name).make(study))
                        .getNodes()
                        .set(end, node));
        return Optional.of(
                        member.isGenerated() ? expanding("Expand and Reconnect", edit, List.of()) : EditChoice.of(edit))
                .filter(proposal -> canJoin(node, (end == 0 ? member.end() : member.start()).name()));
    }

    public Edit support(String node, Restraint kind) {
        PartAddress support = FramePartKind.SUPPORT.named(node);
        return new Edit(
                        "Support " + node,
                        AttributeText.edit(support, ModelPackage.Literals.SUPPORT__RESTRAINTS, kind.getLiteral())
                                .change())
                .selecting(support);
    }

    /** Gives a node or a member a load or a mass to start from. One that it has is only selected. */
    public Edit addLoadOrMass(FramePartKind kind, String name) {
        PartAddress part = kind.named(name);
        return new Edit(kind == FramePartKind.MASS ? "Add a mass" : "Add a load", study -> {
                    if (part.find(study).isPresent()) {
                        return;
                    }
                    if (part.make(study) instanceof NodalMass mass) {
                        mass.setUx("1");
                        mass.setUy(frame().dimension() == 3 ? "1" : null);
                    } else {
                        ((Load) part.make(study)).setValue("10");
                    }
                })
                .selecting(part);
    }

    public EditChoice move(Set<String> nodes, double[] shift) {
        Set<String> generated = generated(nodes);
        Edit direct = moveSingly(nodes, shift);
        if (generated.isEmpty()) {
            return EditChoice.of(direct);
        }
        RegularFrameEdits form = new RegularFrameEdits(snapshot);
        Edit others = moveSingly(
                nodes.stream().filter(node -> !generated.contains(node)).collect(Collectors.toSet()), shift);
        Optional<Edit> lines = form.moveLines(generated, shift)
                .map(change -> new Edit("Move the Whole Grid Line", change).then(others));
        return lines.filter(edit -> form.moveAlone(generated, shift))
                .map(EditChoice::of)
                .orElseGet(() ->
                        expanding("Expand and Move", direct, lines.stream().toList()));
    }

    private Edit moveSingly(Set<String> nodes, double[] shift) {
        FormulaText formulas = new FormulaText(snapshot.preview().units());
        return new Edit(
                "Move",
                study -> nodes.forEach(name -> {
                    List<String> coordinates =
                            ((Node) FramePartKind.NODE.named(name).make(study)).getCoordinates();
                    IntStream.range(0, shift.length)
                            .forEach(axis ->
                                    coordinates.set(axis, formulas.shifted(coordinates.get(axis), shift[axis])));
                }));
    }

    private Set<String> generated(Set<String> nodes) {
        return nodes.stream()
                .filter(node -> frame().joint(node).orElseThrow().isGenerated())
                .collect(Collectors.toSet());
    }

    /**
     * Deletes parts. A node takes its members, springs, dampers, infill panels, support, loads and masses along. Analyses and floors that name it are
     * left for validation to point at, since dropping a lateral load or a floor would change the answer unseen.
     */
    public EditChoice delete(List<PartAddress> parts) {
        Set<String> nodes = parts.stream()
                .filter(part -> part.parent().equals(FramePartKind.NODE.list()))
                .map(PartAddress::name)
                .collect(Collectors.toSet());
        Set<PartAddress> withNodes = new HashSet<>();
        nodes.forEach(node -> Stream.of(FramePartKind.values())
                .filter(kind -> kind.owner() == FramePartKind.NODE)
                .forEach(kind -> withNodes.add(kind.named(node))));
        for (FrameSketch.Span member : frame().members()) {
            if (nodes.contains(member.start().name())
                    || nodes.contains(member.end().name())) {
                withNodes.addAll(List.of(
                        FramePartKind.MEMBER.named(member.name()), FramePartKind.MEMBER_LOAD.named(member.name())));
            }
        }
        Stream.ofNullable(snapshot.study().getStructure())
                .<NodePair>flatMap(
                        structure -> Stream.concat(structure.getSprings().stream(), structure.getDampers().stream()))
                .filter(pair -> !Collections.disjoint(pair.getNodes(), nodes))
                .map(PartAddress::of)
                .forEach(withNodes::add);
        withNodes.addAll(panelsAt(nodes));
        Set<PartAddress> all = new HashSet<>(withNodes);
        for (PartAddress part : parts) {
            all.addAll(
                    part.parent().equals(FramePartKind.MEMBER.list())
                            ? List.of(part, FramePartKind.MEMBER_LOAD.named(part.name()))
                            : List.of(part));
        }
        Edit direct = new Edit("Delete", study -> {
            all.forEach(part -> part.find(study).ifPresent(EcoreUtil::remove));
            Structure structure = study.getStructure();
            for (Diaphragm diaphragm : structure.getDiaphragms()) {
                diaphragm.getNodes().removeAll(nodes);
                // A floor stays rigid when it loses the column that happened to be its centre.
                if (nodes.contains(diaphragm.getCentre())
                        && !frame().centres().contains(diaphragm.getCentre())
                        && !diaphragm.getNodes().isEmpty()) {
                    diaphragm.setCentre(diaphragm.getNodes().remove(0));
                }
            }
            structure
                    .getDiaphragms()
                    .removeIf(diaphragm -> nodes.contains(diaphragm.getCentre())
                            || diaphragm.getNodes().isEmpty());
            dropTies(structure, nodes);
            dropDamping(study, all);
            Optional.ofNullable(structure.getGravity()).ifPresent(gravity -> {
                gravity.getForces().removeIf(forces -> nodes.contains(forces.getName()));
                // The drawing shows a vertical force as a part of its node's load.
                for (NodalForces forces : List.copyOf(gravity.getForces())) {
                    if (all.contains(FramePartKind.NODE_LOAD.named(forces.getName()))) {
                        forces.eUnset(
                                frame().dimension() == 2
                                        ? ModelPackage.Literals.NODAL_FORCES__UY
                                        : ModelPackage.Literals.NODAL_FORCES__UZ);
                        AttributeText.prune(forces);
                    }
                }
                AttributeText.prune(gravity);
            });
        });
        Optional<Consumer<Study>> ofFrame = generated(nodes).isEmpty()
                ? Optional.of(study -> {})
                : new RegularFrameEdits(snapshot).dropLines(generated(nodes));
        return ofFrame.filter(change -> parts.stream().allMatch(part -> withNodes.contains(part) || isWritten(part)))
                .map(change -> EditChoice.of(new Edit("Delete", change).then(direct)))
                .orElseGet(() -> expanding("Expand and Delete", direct, List.of()));
    }

    private List<PartAddress> panelsAt(Set<String> nodes) {
        return frame().infills().stream()
                .filter(panel -> panel.corners().stream().anyMatch(corner -> nodes.contains(corner.name())))
                .map(panel -> FramePartKind.INFILL.named(panel.name()))
                .toList();
    }

    /** A tie goes on between the nodes that remain, as long as there are two. */
    private static void dropTies(Structure structure, Set<String> nodes) {
        structure
                .getEqualFreedoms()
                .removeIf(equal ->
                        equal.getNodes().removeAll(nodes) && equal.getNodes().size() < 2);
        structure
                .getRigidLinks()
                .removeIf(link ->
                        link.getNodes().removeAll(nodes) && link.getNodes().size() < 2);
    }

    /** Takes deleted parts out of the damping groups. A group goes with its last part, since an empty one would cover the whole frame. */
    private static void dropDamping(Study study, Set<PartAddress> deleted) {
        for (Analysis analysis : study.getAnalyses()) {
            if (analysis instanceof TimeHistoryAnalysis history && history.getDamping() != null) {
                history.getDamping().getGroups().removeIf(group -> {
                    Map<FramePartKind, List<String>> lists = Map.of(
                            FramePartKind.NODE,
                            group.getNodes(),
                            FramePartKind.MEMBER,
                            group.getMembers(),
                            FramePartKind.SPRING,
                            group.getSprings());
                    boolean listedAny = !lists.values().stream().allMatch(List::isEmpty);
                    lists.forEach((kind, names) -> names.removeIf(name -> deleted.contains(kind.named(name))));
                    return listedAny && lists.values().stream().allMatch(List::isEmpty);
                });
            }
        }
    }

    private boolean isWritten(PartAddress part) {
        if (snapshot.study().getStructure().getFrame() == null) {
            return true;
        }
        // Without its own entry, a base node would fall back on the short form's support.
        boolean isBase = part.parent().equals(FramePartKind.SUPPORT.list())
                && !generated(Set.of(part.name())).isEmpty()
                && GridPosition.of(part.name()).level() == 0;
        return !isBase && part.find(snapshot.study()).isPresent();
    }

    private EditChoice expanding(String label, Edit edit, List<Edit> alternatives) {
        return new EditChoice(
                NOT_REGULAR + (alternatives.isEmpty() ? "" : "Moving the whole grid line keeps that form.") + "\n\n"
                        + FrameExpansion.CONSEQUENCE,
                Stream.concat(
                                alternatives.stream(),
                                Stream.of(FrameExpansion.of(snapshot, label).then(edit)))
                        .toList());
    }
}
