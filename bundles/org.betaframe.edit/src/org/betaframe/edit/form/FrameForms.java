package org.betaframe.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.Digits;
import org.betaframe.edit.Edit;
import org.betaframe.edit.EditChoice;
import org.betaframe.edit.Glossary;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.StudyParts;
import org.betaframe.edit.frame.ConnectorEdits;
import org.betaframe.edit.frame.FrameExpansion;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.edit.frame.GridPosition;
import org.betaframe.edit.frame.RegularFrameEdits;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Structure;
import org.betaframe.model.Study;
import org.betaframe.study.preview.FrameSketch;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The forms of a structure and of its nodes and members, whether the text holds them or the short form makes them. */
record FrameForms(FormBuilder forms) {
    private static final Set<String> DRAWN =
            Set.of("nodes", "supports", "members", "springs", "dampers", "masses", "gravity");

    List<FormRow> of(PartAddress address) {
        FrameSketch frame = forms.snapshot().frame();
        Optional<FramePartKind> kind = FramePartKind.of(address);
        if (kind.isEmpty()) {
            return structure();
        }
        Optional<List<FormRow>> rows =
                switch (kind.get()) {
                    case NODE, SUPPORT, NODE_LOAD, MASS ->
                        frame.joint(address.name()).map(this::node);
                    case MEMBER, MEMBER_LOAD -> frame.member(address.name()).map(this::member);
                    case SPRING, DAMPER -> address.find(study()).map(forms::of);
                    case INFILL ->
                        address.find(study())
                                .map(forms::of)
                                .or(() -> frame.infill(address.name()).map(this::filledBay));
                };
        return rows.orElse(List.of());
    }

    private Study study() {
        return forms.snapshot().study();
    }

    private List<FormRow> structure() {
        Structure structure = study().getStructure();
        if (structure == null) {
            List<FormRow> rows = new ArrayList<>(List.of(new FormRow.Note(
                    "The study has no structure. Draw one with the palette, or start from a regular frame.")));
            rows.addAll(forms.offers(FramePartKind.STRUCTURE, ModelPackage.Literals.STRUCTURE__FRAME));
            return rows;
        }
        EStructuralFeature frame = ModelPackage.Literals.STRUCTURE__FRAME;
        List<FormRow> rows = new ArrayList<>();
        if (structure.getFrame() != null) {
            rows.addAll(forms.features(structure, frame::equals));
            rows.addAll(List.of(expansion(), new FormRow.Heading("Floors, masses and joints", Optional.empty())));
        }
        rows.addAll(forms.features(
                structure,
                feature -> !DRAWN.contains(feature.getName())
                        && forms.isRelevant(structure, feature)
                        && (feature != frame || structure.getFrame() == null)));
        return rows;
    }

    private List<FormRow> filledBay(FrameSketch.Panel panel) {
        List<FormRow> rows = new ArrayList<>(List.of(new FormRow.Note("Panel " + panel.name()
                + " of the regular frame. A value entered here goes to all bays that are listed.")));
        rows.addAll(forms.of(
                study().getStructure().getFrame().getInfills().get(panel.group().orElseThrow())));
        rows.add(expansion());
        return rows;
    }

    private FormRow expansion() {
        return new FormRow.Offer("Expand into single nodes and members", FrameExpansion.proposal(forms.snapshot()));
    }

    private List<FormRow> node(FrameSketch.Joint joint) {
        String name = joint.name();
        List<FormRow> rows = new ArrayList<>();
        if (joint.isGenerated()) {
            rows.add(new FormRow.Note("Node " + name + " of the regular frame, at "
                    + joint.place().stream().map(Digits::of).collect(Collectors.joining(", ")) + " "
                    + forms.unit("length") + ". A load or mass entered here adds to the frame's own."));
            rows.addAll(spans(GridPosition.of(name)));
        } else {
            PartAddress address = FramePartKind.NODE.named(name);
            rows.add(forms.name(address.find(study()).orElseThrow()));
            for (int axis = 0; axis < joint.place().size(); axis++) {
                String label = "xyz".substring(axis, axis + 1);
                rows.add(forms.entry(address, ModelPackage.Literals.NODE__COORDINATES, axis, label, label + name)
                        .withCaption(label, forms.unit("length"), ""));
            }
        }
        rows.add(forms.field(FramePartKind.SUPPORT.named(name), ModelPackage.Literals.SUPPORT__RESTRAINTS)
                .withCaption(
                        "Support", "", joint.held().isEmpty() ? "None" : "Holds " + String.join(", ", joint.held())));
        rows.add(forms.field(FramePartKind.NODE_LOAD.named(name), ModelPackage.Literals.LOAD__VALUE)
                .withCaption("Downward load", forms.unit("force"), ""));
        List<String> freedoms = List.of((joint.place().size() == 2 ? "ux uy rz" : "ux uy uz rx ry rz").split(" "));
        rows.addAll(byFreedom(FramePartKind.MASS.named(name), ModelPackage.Literals.NODAL_MASS, freedoms));
        rows.add(new FormRow.Heading(
                Glossary.of(ModelPackage.Literals.GRAVITY__FORCES).label(), Optional.empty()));
        rows.addAll(byFreedom(
                FramePartKind.STRUCTURE.child("gravity").child("forces").child(name),
                ModelPackage.Literals.NODAL_FORCES,
                freedoms));
        return rows;
    }

    private List<FormField> byFreedom(PartAddress owner, EClass type, List<String> freedoms) {
        return freedoms.stream()
                .map(freedom -> forms.field(owner, (EAttribute) type.getEStructuralFeature(freedom)))
                .toList();
    }

    /** What only the form of a single node has: its ties, and links to the nodes that it hides in the drawing. */
    List<FormRow> neighbours(String name) {
        FrameSketch frame = forms.snapshot().frame();
        List<FormRow> rows = new ArrayList<>();
        frame.joint(name).ifPresent(joint -> {
            Structure structure = study().getStructure();
            Stream.<EObject>concat(
                            structure.getEqualFreedoms().stream()
                                    .filter(tie -> tie.getNodes().contains(name)),
                            structure.getRigidLinks().stream()
                                    .filter(tie -> tie.getNodes().contains(name)))
                    .forEach(tie -> {
                        rows.add(new FormRow.Heading(
                                Glossary.of(tie.eClass()).label(),
                                Optional.of(StudyParts.remove(PartAddress.of(tie)))));
                        rows.addAll(forms.of(tie));
                    });
            frame.joints().stream()
                    .filter(other -> !other.name().equals(name) && other.coincidesWith(joint))
                    .forEach(other -> rows.add(new FormRow.Offer(
                            "Go to " + other.name() + ", in the same place",
                            EditChoice.of(new Edit("Select", study -> {})
                                    .selecting(FramePartKind.NODE.named(other.name()))))));
        });
        return rows;
    }

    /** The fields of the bays and the storey that end at a node. */
    private List<FormRow> spans(GridPosition place) {
        List<FormRow> rows = new ArrayList<>();
        List<EAttribute> spans =
                RegularFrameEdits.spans(forms.snapshot().frame().dimension());
        for (int axis = 0; axis < spans.size(); axis++) {
            int index = place.along(axis, spans.size());
            if (index > 0) {
                String noun = axis == spans.size() - 1 ? "Storey" : "Bay";
                rows.add(forms.entry(
                        FramePartKind.FRAME,
                        spans.get(axis),
                        index - 1,
                        noun + " " + index + (spans.size() == 3 && axis < 2 ? " along " + "xy".charAt(axis) : ""),
                        noun.toLowerCase(Locale.ROOT) + index));
            }
        }
        return rows;
    }

    private List<FormRow> member(FrameSketch.Span member) {
        FormField load = forms.field(FramePartKind.MEMBER_LOAD.named(member.name()), ModelPackage.Literals.LOAD__VALUE)
                .withCaption(
                        "Downward load",
                        forms.unit("lineLoad"),
                        member.isGenerated() ? "On this member alone; it adds to the floor's" : "");
        if (!member.isGenerated()) {
            List<FormRow> rows = new ArrayList<>(forms.of(
                    FramePartKind.MEMBER.named(member.name()).find(study()).orElseThrow()));
            // The load is one of the member's single values, which stand before its groups.
            rows.add((int) rows.stream().takeWhile(FormField.class::isInstance).count(), load);
            if (forms.snapshot().frame().dimension() == 2 && !member.hinges().isTruss()) {
                ConnectorEdits edits = new ConnectorEdits(forms.snapshot());
                rows.add(new FormRow.Offer(
                        "Add: Rotational spring at the start", EditChoice.of(edits.addHinge(member.name(), 0))));
                rows.add(new FormRow.Offer(
                        "Add: Rotational spring at the end", EditChoice.of(edits.addHinge(member.name(), 1))));
            }
            return rows;
        }
        RegularFrame frame = study().getStructure().getFrame();
        GridPosition place = GridPosition.of(member.name());
        List<FormRow> rows =
                new ArrayList<>(List.of(new FormRow.Note("Member " + member.name() + " of the regular frame."), load));
        MemberGroup group = place.group(frame);
        if (!place.isColumn() && place.level() <= frame.getBeamLoads().size()) {
            rows.add(forms.entry(
                    FramePartKind.FRAME,
                    ModelPackage.Literals.REGULAR_FRAME__BEAM_LOADS,
                    place.level() - 1,
                    "On all beams of floor " + place.level(),
                    "load" + place.level()));
        }
        String kind = Glossary.of(group.eContainingFeature()).label().toLowerCase(Locale.ROOT);
        rows.add(new FormRow.Heading("All " + kind, Optional.empty()));
        // The labels differ from a single member's, so that a selection of several never changes all of them unawares.
        for (FormRow row : forms.of(group)) {
            rows.add(
                    row instanceof FormField field
                            ? field.withCaption(
                                    field.caption().label() + " of all " + kind,
                                    field.caption().unit(),
                                    field.caption().hint())
                            : row);
        }
        rows.add(expansion());
        return rows;
    }
}
