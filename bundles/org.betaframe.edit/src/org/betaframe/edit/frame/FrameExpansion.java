package org.betaframe.edit.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.edit.AttributeText;
import org.betaframe.edit.Edit;
import org.betaframe.edit.EditChoice;
import org.betaframe.edit.FormulaText;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.RefusedEditException;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.model.Diaphragm;
import org.betaframe.model.Geometry;
import org.betaframe.model.Infill;
import org.betaframe.model.Member;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.ModelFactory;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Node;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Restraint;
import org.betaframe.model.Structure;
import org.betaframe.model.Study;
import org.betaframe.model.Support;
import org.betaframe.study.preview.FrameSketch;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes a regular frame out as single nodes and members, in the solver's order and with its expressions kept. */
public final class FrameExpansion {
    static final String CONSEQUENCE =
            "Expanding writes out every node, member, panel, support, load and mass. The results stay the same,"
                    + " but bays and storeys can then no longer be changed as lists.";

    private final FrameSketch sketch;
    private final FormulaText formulas;
    private final Study study;
    private final Structure structure;
    private final RegularFrame frame;

    private FrameExpansion(StudySnapshot snapshot, Study study) {
        sketch = snapshot.frame();
        formulas = new FormulaText(snapshot.preview().units());
        this.study = study;
        structure = study.getStructure();
        frame = structure.getFrame();
    }

    public static EditChoice proposal(StudySnapshot snapshot) {
        return new EditChoice(CONSEQUENCE, List.of(of(snapshot, "Expand the Frame")));
    }

    /** The edit that expands the frame. It is refused unless the new text compiles to the same frame as the old. */
    static Edit of(StudySnapshot snapshot, String label) {
        Consumer<Study> expand = study -> new FrameExpansion(snapshot, study).write();
        return new Edit(label, study -> {
            List<Object> before = facts(snapshot.frame());
            if (before.stream().anyMatch(fact -> fact instanceof Double value && !Double.isFinite(value))) {
                throw errors();
            }
            List<Object> after = facts(snapshot.after(expand).frame());
            if (before.size() != after.size()
                    || !IntStream.range(0, before.size())
                            .allMatch(index -> agree(before.get(index), after.get(index)))) {
                throw new RefusedEditException(
                        "The expanded frame would differ from the regular one, so it stays as it is."
                                + " Give all of its spans and masses a unit, or none of them.");
            }
            expand.accept(study);
        });
    }

    private static RefusedEditException errors() {
        return new RefusedEditException("The regular frame has errors. Mend them before it is expanded.");
    }

    private static List<Object> facts(FrameSketch frame) {
        List<Object> facts = new ArrayList<>();
        for (FrameSketch.Joint joint : frame.joints()) {
            facts.addAll(List.of(
                    joint.name(),
                    joint.held(),
                    joint.centre(),
                    joint.load().orElse(0),
                    joint.masses().keySet()));
            facts.addAll(joint.place());
            facts.addAll(joint.masses().values());
        }
        frame.members()
                .forEach(member -> facts.addAll(List.of(
                        member.name(),
                        member.start().name(),
                        member.end().name(),
                        member.load().orElse(0))));
        frame.infills().forEach(panel -> facts.add(panel.name()));
        return facts;
    }

    private static boolean agree(Object one, Object other) {
        return one instanceof Double first && other instanceof Double second
                ? Math.abs(first - second) <= 1e-10 * Math.abs(first)
                : one.equals(other);
    }

    private void write() {
        int storeys = frame.getStoreys().size();
        if (frame.getColumns() == null
                || frame.getBeams() == null
                || Stream.of(frame.getBeamLoads(), frame.getFloorMasses())
                        .anyMatch(list -> !list.isEmpty() && list.size() != storeys)) {
            throw errors();
        }
        List<FrameSketch.Joint> joints =
                sketch.joints().stream().filter(FrameSketch.Joint::isGenerated).toList();
        structure.getNodes().addAll(0, joints.stream().map(this::node).toList());
        structure
                .getMembers()
                .addAll(
                        0,
                        sketch.members().stream()
                                .filter(FrameSketch.Span::isGenerated)
                                .map(this::member)
                                .toList());
        structure
                .getInfills()
                .addAll(
                        0,
                        sketch.infills().stream()
                                .filter(panel -> panel.group().isPresent())
                                .map(this::infill)
                                .toList());
        boolean hasFloors = !structure.getFloors().isEmpty();
        for (FrameSketch.Joint joint : joints) {
            GridPosition place = GridPosition.of(joint.name());
            if (place.level() == 0) {
                support(joint.name());
            } else if (!frame.getFloorMasses().isEmpty() && joint.centre().isEmpty()) {
                mass(joint.name(), place);
            }
            if (place.isCentre()) {
                diaphragm(joint.name(), joints);
            } else if (!hasFloors && place.line() + place.row() == 0) {
                structure.getFloors().add(joint.name());
            }
        }
        study.getActions().stream()
                .filter(action -> action.getStoreys().isEmpty())
                .forEach(action -> action.getStoreys().addAll(frame.getStoreys()));
        structure.setFrame(null);
    }

    private Node node(FrameSketch.Joint joint) {
        GridPosition place = GridPosition.of(joint.name());
        Node node = ModelFactory.eINSTANCE.createNode();
        node.setName(joint.name());
        for (int axis = 0; axis < sketch.dimension(); axis++) {
            List<String> spans = AttributeText.texts(
                    frame, RegularFrameEdits.spans(sketch.dimension()).get(axis));
            node.getCoordinates()
                    .add(formulas.sum(
                            place.isCentre() && axis < 2
                                    ? Stream.concat(
                                                    Stream.of(formulas.share(formulas.sum(spans), 2)),
                                                    frame.getEccentricity().stream()
                                                            .skip(axis)
                                                            .limit(1))
                                            .toList()
                                    : spans.subList(0, place.along(axis, sketch.dimension()))));
        }
        return node;
    }

    private Member member(FrameSketch.Span span) {
        GridPosition place = GridPosition.of(span.name());
        MemberGroup group = place.group(frame);
        Member member = ModelFactory.eINSTANCE.createMember();
        member.setName(span.name());
        member.getNodes().addAll(List.of(span.start().name(), span.end().name()));
        if (place.isColumn()) {
            member.setGeometry(Geometry.PDELTA);
        }
        copySettings(ModelPackage.Literals.MEMBER_SETTINGS, group, member);
        member.setSection(Stream.of(
                        Stream.ofNullable(group.getSection()),
                        group.getSectionByStorey().stream().skip(place.level() - 1),
                        group.getSectionByPosition().stream()
                                .skip(place.prefix().equals("BY") ? place.row() : place.line()))
                .flatMap(names -> names)
                .findFirst()
                .orElseThrow(FrameExpansion::errors));
        if (!place.isColumn() && !frame.getBeamLoads().isEmpty()) {
            add(
                    FramePartKind.MEMBER_LOAD.named(span.name()),
                    "value",
                    frame.getBeamLoads().get(place.level() - 1));
        }
        return member;
    }

    private Infill infill(FrameSketch.Panel panel) {
        Infill infill = ModelFactory.eINSTANCE.createInfill();
        infill.setName(panel.name());
        panel.corners().forEach(corner -> infill.getNodes().add(corner.name()));
        copySettings(
                ModelPackage.Literals.INFILL_SETTINGS,
                frame.getInfills().get(panel.group().orElseThrow()),
                infill);
        return infill;
    }

    private static void copySettings(EClass settings, EObject group, EObject part) {
        EObject copy = EcoreUtil.copy(group);
        settings.getEStructuralFeatures().stream()
                .filter(copy::eIsSet)
                .forEach(setting -> part.eSet(
                        setting, setting.isMany() ? List.copyOf((List<?>) copy.eGet(setting)) : copy.eGet(setting)));
    }

    private void support(String node) {
        List<Restraint> restraints =
                ((Support) FramePartKind.SUPPORT.named(node).make(study)).getRestraints();
        if (restraints.isEmpty()) {
            restraints.addAll(frame.getBase().isEmpty() ? List.of(Restraint.FIXED) : frame.getBase());
        }
    }

    private void mass(String node, GridPosition place) {
        PartAddress mass = FramePartKind.MASS.named(node);
        String whole = frame.getFloorMasses().get(place.level() - 1);
        String share = place.isCentre()
                ? whole
                : formulas.share(
                        whole, (frame.getBays().size() + 1) * (frame.getBaysY().size() + 1));
        Stream.of("ux", "uy").limit(sketch.dimension() - 1).forEach(freedom -> add(mass, freedom, share));
        if (place.isCentre()) {
            String squares = formulas.sum(Stream.of(frame.getBays(), frame.getBaysY())
                    .map(formulas::sum)
                    .map(side -> product(side, side))
                    .toList());
            add(mass, "rz", formulas.share(product(whole, squares), 12));
        }
    }

    private String product(String one, String other) {
        return formulas.plain(one).isPresent() && formulas.plain(other).isPresent()
                ? FormulaText.number(formulas.plain(one).getAsDouble()
                        * formulas.plain(other).getAsDouble())
                : FormulaText.operand(one) + " * " + FormulaText.operand(other);
    }

    private void diaphragm(String centre, List<FrameSketch.Joint> joints) {
        Diaphragm diaphragm = ModelFactory.eINSTANCE.createDiaphragm();
        diaphragm.setCentre(centre);
        joints.stream()
                .filter(joint -> joint.centre().equals(Optional.of(centre)))
                .forEach(joint -> diaphragm.getNodes().add(joint.name()));
        structure.getDiaphragms().add(diaphragm);
    }

    /**
     * Adds a value to a load or a mass, since one that the study gives beside the short form adds to the frame's own.
     */
    private void add(PartAddress owner, String key, String value) {
        EObject part = owner.make(study);
        EAttribute attribute = (EAttribute) part.eClass().getEStructuralFeature(key);
        part.eSet(
                attribute,
                formulas.sum(Stream.concat(Stream.of(value), AttributeText.texts(part, attribute).stream())
                        .toList()));
    }
}
