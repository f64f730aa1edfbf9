package org.betaframe.edit.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.edit.AttributeText;
import org.betaframe.edit.Edit;
import org.betaframe.edit.EditChoice;
import org.betaframe.edit.Glossary;
import org.betaframe.edit.OverrideEdits;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.RandomisableValue;
import org.betaframe.edit.RefusedEditException;
import org.betaframe.edit.Renaming;
import org.betaframe.edit.StudyParts;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.expression.Dimension;
import org.betaframe.model.Damper;
import org.betaframe.model.Element;
import org.betaframe.model.Material;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.model.OverriddenValue;
import org.betaframe.model.Study;
import org.betaframe.model.Task;
import org.betaframe.model.Variable;
import org.betaframe.model.yaml.YamlNotation;
import org.betaframe.probability.Family;
import org.betaframe.study.methods.Methods;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Makes the form of any part of a study from its class, so that a feature added to the model gets its field. */
public record FormBuilder(StudySnapshot snapshot, Methods methods) {
    private static final Map<String, Dimension> DIMENSIONS = Map.ofEntries(
            Map.entry("length", Dimension.LENGTH),
            Map.entry("area", Dimension.AREA),
            Map.entry("secondMoment", Dimension.SECOND_MOMENT),
            Map.entry("force", Dimension.FORCE),
            Map.entry("moment", Dimension.MOMENT),
            Map.entry("lineLoad", Dimension.LINE_LOAD),
            Map.entry("rigidity", Dimension.RIGIDITY),
            Map.entry("stress", Dimension.STRESS),
            Map.entry("mass", Dimension.MASS),
            Map.entry("rotaryMass", Dimension.ROTARY_MASS),
            Map.entry("time", Dimension.TIME),
            Map.entry("acceleration", Dimension.ACCELERATION));

    /** Features that a plane frame has no use for. */
    private static final Set<String> OF_SPACE = Set.of(
            "GJ",
            "T",
            "Vz",
            "Avz",
            "uz",
            "rx",
            "ry",
            "Iy",
            "J",
            "nz",
            "yAxis",
            "diaphragms",
            "beamsY",
            "lines",
            "rigidFloors",
            "eccentricity");

    /** The form of a longer list would take seconds to build. */
    private static final int MOST_GROUPS = 30;

    /** The form of one part. It has no rows if the study has no such part. */
    public List<FormRow> of(PartAddress address) {
        if (FramePartKind.STRUCTURE.contains(address)) {
            return new FrameForms(this).of(address);
        }
        return address.find(snapshot.study()).map(this::of).orElse(List.of());
    }

    /** The fields that several parts of a list have in common. Each sets all of them. */
    public List<FormRow> ofAll(List<PartAddress> parts) {
        if (parts.size() == 1) {
            PartAddress part = parts.get(0);
            return FramePartKind.of(part)
                            .filter(kind -> kind.owner() == FramePartKind.NODE)
                            .isEmpty()
                    ? of(part)
                    : Stream.concat(of(part).stream(), new FrameForms(this).neighbours(part.name()).stream())
                            .toList();
        }
        List<FormRow> rows = new ArrayList<>(List.of(new FormRow.Note(
                "A value entered here goes to each selected part, and to more where its label says so.")));
        parts.stream()
                .collect(Collectors.groupingBy(PartAddress::parent, LinkedHashMap::new, Collectors.toList()))
                .forEach((list, alike) -> {
                    rows.add(new FormRow.Heading(Glossary.spelt(list.name()) + ": " + alike.size(), Optional.empty()));
                    rows.addAll(common(alike));
                });
        return rows;
    }

    private List<FormField> common(List<PartAddress> parts) {
        Map<String, List<FormField>> byLabel = new LinkedHashMap<>();
        parts.stream().flatMap(part -> of(part).stream()).forEach(row -> {
            if (row instanceof FormField field
                    && !Set.of("name", "nodes").contains(field.place().name())) {
                byLabel.computeIfAbsent(
                                field.caption().label() + field.caption().unit(), label -> new ArrayList<>())
                        .add(field);
            }
        });
        return byLabel.values().stream()
                .filter(alike -> alike.size() == parts.size())
                .map(FormBuilder::merged)
                .toList();
    }

    private static FormField merged(List<FormField> alike) {
        FormField first = alike.get(0);
        Function<String, Edit> setter = text -> alike.stream()
                .map(field -> field.setter().apply(text))
                .reduce(Edit::then)
                .orElseThrow();
        boolean agree = alike.stream().allMatch(field -> field.value().equals(first.value()));
        return new FormField(
                        first.place(),
                        first.caption(),
                        first.input(),
                        agree ? first.value() : "",
                        setter,
                        agree && first.randomisings().size() == 1
                                ? List.of(RandomisableValues.whole(first.place().name(), first.value(), setter))
                                : List.of())
                .withCaption(
                        first.caption().label(),
                        first.caption().unit(),
                        agree ? first.caption().hint() : "The values differ");
    }

    List<FormRow> of(EObject part) {
        if (part instanceof Task task) {
            return new TaskForm(this, task).rows();
        }
        if (part instanceof OverriddenValue entry) {
            return override(entry);
        }
        List<FormRow> rows = new ArrayList<>();
        if (part instanceof Named) {
            rows.add(name(part));
        }
        YamlNotation.typeKeyword(part.eClass()).ifPresent(keyword -> rows.add(type(part)));
        rows.addAll(features(part, feature -> isRelevant(part, feature)));
        return rows;
    }

    private List<FormRow> override(OverriddenValue entry) {
        OverrideEdits edits = new OverrideEdits(snapshot, entry.eContainer());
        PartAddress address = PartAddress.of(entry);
        FormField value = field(address, ModelPackage.Literals.OVERRIDDEN_VALUE__VALUE);
        String unit = Optional.ofNullable(
                        snapshot.preview().overridable(entry.eContainer()).get(entry.getName()))
                .map(snapshot.preview().units()::symbol)
                .orElse("");
        return List.of(
                new FormField(
                        address.child("name"),
                        new FormField.Caption("Quantity", "", "The report of an analysis describes each", true),
                        new FormField.Input(
                                FormField.Style.CHOICE,
                                Stream.concat(Stream.of(entry.getName()), edits.freeKeys().stream())
                                        .toList()),
                        entry.getName(),
                        text -> edits.choose(entry, text)),
                value.withCaption(
                        "Value of " + entry.getName(), unit, value.caption().hint()));
    }

    /**
     * The rows for a part's features: single values first, then the parts that it contains, then the offers to add one.
     */
    List<FormRow> features(EObject part, Predicate<EStructuralFeature> wanted) {
        List<FormRow> values = new ArrayList<>();
        List<FormRow> groups = new ArrayList<>();
        List<FormRow> offers = new ArrayList<>();
        List<EStructuralFeature> ordered = new ArrayList<>(YamlNotation.features(part.eClass()));
        // Every section inherits its laws of shear and torsion, which few need and which would otherwise come first.
        ordered.sort(
                Comparator.comparing(feature -> feature.getEContainingClass() == ModelPackage.Literals.BEAM_SECTION));
        for (EStructuralFeature feature : ordered) {
            if (!wanted.test(feature)) {
                continue;
            }
            if (feature instanceof EAttribute attribute) {
                values.add(field(PartAddress.of(part), attribute));
            } else {
                groups.addAll(groups(part, (EReference) feature));
                offers.addAll(offers(PartAddress.of(part), (EReference) feature));
            }
        }
        return Stream.of(values, groups, offers).flatMap(List::stream).toList();
    }

    boolean isRelevant(EObject part, EStructuralFeature feature) {
        if (part instanceof Study) {
            return !feature.isMany()
                    && feature != ModelPackage.Literals.STUDY__STRUCTURE
                    && feature != ModelPackage.Literals.STUDY__BETAFRAME;
        }
        if (part.eIsSet(feature)) {
            return true;
        }
        if (feature.getEType() == ModelPackage.Literals.OVERRIDDEN_VALUE) {
            return !snapshot.preview().overridable(part).isEmpty();
        }
        if (part instanceof MemberSettings member
                && unusedBy(member.getElement()).contains(feature.getName())) {
            return false;
        }
        if (part instanceof Variable variable
                && feature instanceof EAttribute attribute
                && AttributeText.isFormula(attribute)) {
            return Glossary.parametersOf(Objects.toString(variable.getDistribution(), ""))
                    .map(keys -> keys.contains(feature.getName()))
                    .orElse(true);
        }
        return !OF_SPACE.contains(feature.getName())
                        && feature != ModelPackage.Literals.INFILL_GROUP__DIRECTION
                        && feature != ModelPackage.Literals.MOMENT_CURVATURE_SECTION__MY
                || snapshot.frame().dimension() == 3;
    }

    private List<FormRow> groups(EObject owner, EReference feature) {
        List<FormRow> rows = new ArrayList<>();
        if (feature.isMany() && YamlNotation.list(owner, feature).size() > MOST_GROUPS) {
            return List.of(
                    new FormRow.Heading(Glossary.of(feature).label(), Optional.empty()),
                    new FormRow.Note("The " + YamlNotation.list(owner, feature).size()
                            + " entries are too many for a form. They are on the Source page."));
        }
        int number = 0;
        for (EObject part : owner.eContents()) {
            if (part.eContainingFeature() == feature) {
                number++;
                rows.add(new FormRow.Heading(
                        feature.isMany()
                                ? Glossary.of(part.eClass()).label() + " " + number
                                : Glossary.of(feature).label(),
                        Optional.of(StudyParts.remove(PartAddress.of(part))).filter(removal -> !feature.isRequired())));
                rows.addAll(of(part));
            }
        }
        return rows;
    }

    List<FormRow> offers(PartAddress owner, EReference feature) {
        if (!feature.isMany()
                && owner.find(snapshot.study())
                        .filter(found -> found.eIsSet(feature))
                        .isPresent()) {
            return List.of();
        }
        List<EClass> kinds = StudyParts.kinds(feature);
        return kinds.stream()
                .<FormRow>map(kind -> new FormRow.Offer(
                        "Add: "
                                + (feature.isMany() || kinds.size() > 1 ? Glossary.of(kind) : Glossary.of(feature))
                                        .label(),
                        EditChoice.of(StudyParts.add(snapshot, owner, feature, kind))))
                .toList();
    }

    FormField name(EObject part) {
        PartAddress address = PartAddress.of(part);
        Optional<String> list = Glossary.of(part.eClass()).refersTo();
        return new FormField(
                address.child("name"),
                new FormField.Caption(list.equals(Optional.of("nodes")) ? "Node" : "Name", "", "", true),
                list.map(known -> new FormField.Input(FormField.Style.CHOICE, StudyParts.names(snapshot, known)))
                        .orElse(FormField.Input.FREE),
                address.name(),
                text -> Renaming.of(snapshot, address, text, methods));
    }

    private FormField type(EObject part) {
        Map<String, EClass> kinds = new LinkedHashMap<>();
        StudyParts.kinds(part.eContainmentFeature())
                .forEach(kind -> kinds.put(Glossary.of(kind).label(), kind));
        PartAddress address = PartAddress.of(part);
        return new FormField(
                address.child("type"),
                new FormField.Caption("Type", "", "", true),
                new FormField.Input(FormField.Style.CHOICE, List.copyOf(kinds.keySet())),
                Glossary.of(part.eClass()).label(),
                text -> StudyParts.retype(address, kinds.getOrDefault(text, part.eClass())));
    }

    /** The field of an attribute, whose owner need not exist yet. */
    FormField field(PartAddress owner, EAttribute attribute) {
        Glossary.Entry entry = Glossary.of(attribute);
        List<String> texts = owner.find(snapshot.study())
                .map(part -> AttributeText.texts(part, attribute))
                .orElse(List.of());
        String hint = attribute.isMany() && entry.hint().isEmpty() ? "With commas between" : entry.hint();
        Function<String, Edit> setter = text -> AttributeText.edit(owner, attribute, text);
        List<RandomisableValue> randomisings =
                AttributeText.isFormula(attribute) && !entry.kind().matches("fixed|~.*")
                        ? new RandomisableValues(snapshot).of(owner, attribute, texts, setter)
                        : List.of();
        return new FormField(
                owner.child(attribute.getName()),
                new FormField.Caption(entry.label(), unit(owner, entry.kind()), hint, attribute.isRequired()),
                input(attribute, entry),
                String.join(", ", texts),
                setter,
                randomisings);
    }

    /** The field of one entry in a list of formulas. It refuses blank text, which would shorten the list. */
    FormField entry(PartAddress owner, EAttribute attribute, int index, String label, String stem) {
        List<String> texts = AttributeText.texts(owner.find(snapshot.study()).orElseThrow(), attribute);
        Function<String, Edit> setter = text -> new Edit("Set " + label, study -> {
            if (text.isBlank()) {
                throw new RefusedEditException(label + " needs a value.");
            }
            YamlNotation.list(owner.make(study), attribute).set(index, text.strip());
        });
        return new FormField(
                owner.child(attribute.getName()),
                new FormField.Caption(label, unit(Glossary.of(attribute).kind()), "", true),
                FormField.Input.FREE,
                texts.get(index),
                setter,
                List.of(RandomisableValues.whole(stem, texts.get(index), setter)));
    }

    /** The units of a material's keys follow its role. */
    private String unit(PartAddress owner, String kind) {
        EObject part = owner.find(snapshot.study()).orElse(null);
        if ((part == null || part instanceof Material ? part : part.eContainer()) instanceof Material material) {
            return Optional.ofNullable(snapshot.preview().dimensionsOf(material).get(kind))
                    .map(snapshot.preview().units()::symbol)
                    .orElseGet(() -> unit(kind));
        }
        if (part instanceof Damper damper && kind.equals("modulus")) {
            return damper.getFreedom().getLiteral().startsWith("r") ? unit("moment") : unit("lineLoad");
        }
        return unit(kind);
    }

    String unit(String kind) {
        return Optional.ofNullable(DIMENSIONS.get(kind))
                .map(snapshot.preview().units()::symbol)
                .orElse("");
    }

    private FormField.Input input(EAttribute attribute, Glossary.Entry entry) {
        if (entry.kind().equals("file")) {
            return new FormField.Input(attribute.isMany() ? FormField.Style.TEXT : FormField.Style.FILE, List.of());
        }
        List<String> choices =
                entry.refersTo().map(list -> StudyParts.names(snapshot, list)).orElse(AttributeText.choices(attribute));
        if (entry.kind().matches("[=~].*")) {
            choices = List.of(entry.kind().substring(1).split(" "));
        } else if (attribute == ModelPackage.Literals.VARIABLE__DISTRIBUTION) {
            choices = Arrays.stream(Family.values()).map(Family::keyword).toList();
        }
        boolean isClosed = (!choices.isEmpty() || entry.refersTo().isPresent())
                && !entry.kind().startsWith("~");
        return new FormField.Input(
                attribute.isMany() ? FormField.Style.LIST : isClosed ? FormField.Style.CHOICE : FormField.Style.TEXT,
                choices);
    }

    /** The features that a member of this element has no use for. */
    private static List<String> unusedBy(Element element) {
        List<String> ofSteel = List.of("unbracedLength", "reducedFlangeWidth");
        List<String> ofSections = List.of("integration", "points", "hinges", "stations", "bendingFactors");
        return switch (element) {
            case STEEL -> ofSections;
            case RC -> Stream.concat(ofSections.stream(), ofSteel.stream()).toList();
            case FORCE, DISPLACEMENT, ELASTIC, TRUSS ->
                Stream.concat(Stream.of("shearSpan"), ofSteel.stream()).toList();
        };
    }
}
