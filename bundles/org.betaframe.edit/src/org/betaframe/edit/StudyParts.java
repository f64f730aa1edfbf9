package org.betaframe.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.model.Concrete;
import org.betaframe.model.ConcreteMaterial;
import org.betaframe.model.EqualFreedoms;
import org.betaframe.model.Infill;
import org.betaframe.model.InfillSettings;
import org.betaframe.model.Material;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.RigidLink;
import org.betaframe.model.Section;
import org.betaframe.model.SeismicAction;
import org.betaframe.model.Study;
import org.betaframe.model.Units;
import org.betaframe.model.yaml.StudyResource;
import org.betaframe.model.yaml.YamlNotation;
import org.betaframe.study.preview.FrameSketch;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds, copies, retypes and removes the parts of a study. */
public final class StudyParts {
    private static final String ANY = "?";
    private static final String BROUGHT = "+";

    private StudyParts() {}

    /** The classes that a feature can hold. */
    public static List<EClass> kinds(EReference feature) {
        EClass type = feature.getEReferenceType();
        return Stream.concat(
                        Stream.of(type).filter(own -> !own.isAbstract()), YamlNotation.subtypes(type).values().stream())
                .distinct()
                .toList();
    }

    /** The names that a list of the study, or of its expanded frame, holds. */
    public static List<String> names(StudySnapshot snapshot, String list) {
        return switch (list) {
            case "nodes" ->
                snapshot.frame().joints().stream().map(FrameSketch.Joint::name).toList();
            case "members" ->
                snapshot.frame().members().stream().map(FrameSketch.Span::name).toList();
            case "infills" ->
                snapshot.frame().infills().stream().map(FrameSketch.Panel::name).toList();
            case "springs", "dampers" ->
                Optional.ofNullable(snapshot.study().getStructure())
                        .map(structure -> names(structure, structure.eClass().getEStructuralFeature(list)))
                        .orElse(List.of());
            default -> names(snapshot.study(), ModelPackage.Literals.STUDY.getEStructuralFeature(list));
        };
    }

    /** The names of the members, springs, dampers and infill panels, of which no two may be the same. */
    public static List<String> elements(StudySnapshot snapshot) {
        return Stream.of("members", "springs", "dampers", "infills")
                .flatMap(list -> names(snapshot, list).stream())
                .toList();
    }

    static List<String> names(EObject owner, EStructuralFeature feature) {
        return feature.isMany()
                ? YamlNotation.list(owner, feature).stream()
                        .filter(Named.class::isInstance)
                        .map(entry -> ((Named) entry).getName())
                        .toList()
                : List.of();
    }

    /** A name that is not taken: the stem itself, or else the stem with a number. */
    public static String freeName(String stem, Collection<String> taken) {
        String name = stem;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }

    /**
     * The names of the constants, variables and actions. An expression may name any, so a new one needs another name.
     */
    static List<String> symbols(Study study) {
        return Stream.of(study.getConstants(), study.getVariables(), study.getActions())
                .<Named>flatMap(List::stream)
                .map(Named::getName)
                .toList();
    }

    public static Edit add(StudySnapshot snapshot, PartAddress owner, EReference feature, EClass type) {
        if (type == ModelPackage.Literals.OVERRIDDEN_VALUE) {
            return new OverrideEdits(snapshot, owner.find(snapshot.study()).orElseThrow()).add();
        }
        Glossary.Entry entry = Glossary.of(type);
        List<String> taken = new ArrayList<>(symbols(snapshot.study()));
        List<String> siblings =
                owner.find(snapshot.study()).map(found -> names(found, feature)).orElse(List.of());
        taken.addAll(siblings);
        String name = entry.refersTo()
                .flatMap(list -> names(snapshot, list).stream()
                        .filter(known -> !siblings.contains(known))
                        .reduce((first, last) -> last))
                .orElse(freeName(entry.kind().matches("\\w+") ? entry.kind() : "part", taken));
        Edit edit = new Edit("Add " + entry.label(), study -> {
            EObject part = specimen(type, study);
            if (part instanceof EqualFreedoms equal) {
                equal.getNodes().addAll(lastNodes(snapshot, 2));
            } else if (part instanceof RigidLink link) {
                link.getNodes().addAll(lastNodes(snapshot, 2));
            } else if (part instanceof Infill infill) {
                infill.getNodes().addAll(lastNodes(snapshot, 4));
            }
            if (part instanceof InfillSettings panel) {
                panel.setThickness("120 mm");
                panel.setMasonry(bring("brick", study));
            }
            attach(owner.make(study), feature, part, name);
            if (part instanceof Material
                    || part instanceof Section
                    || part instanceof SeismicAction
                    || part instanceof RegularFrame) {
                needUnits(study);
            }
        });
        if (!owner.equals(PartAddress.STUDY) || !feature.isMany()) {
            return edit;
        }
        String key = ModelPackage.Literals.NAMED.isSuperTypeOf(type)
                ? name
                : Integer.toString(YamlNotation.list(snapshot.study(), feature).size());
        return edit.selecting(owner.child(feature.getName()).child(key));
    }

    /**
     * Gives a study the usual units if it has none. Such a study had only pure numbers, so giving it some changes none.
     */
    public static void needUnits(Study study) {
        if (study.getUnits() == null) {
            study.setUnits((Units) specimen(ModelPackage.Literals.UNITS, study));
        }
    }

    static void attach(EObject owner, EReference feature, EObject part, String name) {
        if (part instanceof Named named) {
            named.setName(name);
        }
        if (feature.isMany()) {
            YamlNotation.list(owner, feature).add(part);
        } else {
            owner.eSet(feature, part);
        }
    }

    public static Edit copy(StudySnapshot snapshot, Named part) {
        PartAddress address = PartAddress.of(part);
        List<String> taken = new ArrayList<>(symbols(snapshot.study()));
        taken.addAll(names(part.eContainer(), part.eContainingFeature()));
        String name = freeName(part.getName(), taken);
        return new Edit("Copy " + part.getName(), study -> {
                    EObject original = address.make(study);
                    attach(original.eContainer(), original.eContainmentFeature(), EcoreUtil.copy(original), name);
                })
                .selecting(address.parent().child(name));
    }

    /**
     * Removes a part. What refers to it is left for validation to point at, since no guess at a replacement would be
     * safe.
     */
    public static Edit remove(PartAddress part) {
        return new Edit("Remove " + part.name(), study -> part.find(study).ifPresent(EcoreUtil::remove));
    }

    /**
     * Changes a part's class. It keeps the values that both classes have, and takes what else the new one needs from
     * its specimen.
     */
    public static Edit retype(PartAddress part, EClass type) {
        return new Edit("Change the type of " + part.name(), study -> {
            EObject old = part.make(study);
            EObject changed = specimen(type, study);
            for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
                EStructuralFeature twin = old.eClass().getEStructuralFeature(feature.getName());
                if (twin != null
                        && twin.getEType() == feature.getEType()
                        && twin.isMany() == feature.isMany()
                        && old.eIsSet(twin)) {
                    changed.eSet(
                            feature, feature.isMany() ? List.copyOf(YamlNotation.list(old, twin)) : old.eGet(twin));
                } else if (twin == feature && !feature.isRequired()) {
                    changed.eUnset(feature);
                }
            }
            EcoreUtil.replace(old, changed);
        });
    }

    /** An object with all that it contains. */
    static List<EObject> within(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private static List<String> lastNodes(StudySnapshot snapshot, int count) {
        List<String> nodes = names(snapshot, "nodes");
        return nodes.subList(Math.max(0, nodes.size() - count), nodes.size());
    }

    /** A new part with first values. Any material that it needs is added to the study. */
    private static EObject specimen(EClass type, Study study) {
        EObject part = within(specimens()).stream()
                .filter(known -> known.eClass() == type)
                .findFirst()
                .map(EcoreUtil::copy)
                .orElseGet(() -> EcoreUtil.create(type));
        for (EObject inner : within(part)) {
            for (EAttribute attribute : inner.eClass().getEAllAttributes()) {
                List<String> texts = AttributeText.texts(inner, attribute);
                if (texts.contains(ANY)) {
                    AttributeText.set(
                            inner,
                            attribute,
                            candidates(study, attribute).limit(texts.size()).toList());
                } else if (texts.size() == 1 && texts.get(0).startsWith(BROUGHT)) {
                    String material = bring(texts.get(0).substring(BROUGHT.length()), study);
                    AttributeText.set(inner, attribute, List.of(material));
                }
            }
        }
        return part;
    }

    /** Adds a copy of a material of the specimens to a study, and returns the name that it gets there. */
    public static String bring(String name, Study study) {
        Material material = EcoreUtil.copy(specimens().getMaterials().stream()
                .filter(known -> known.getName().equals(name))
                .findFirst()
                .orElseThrow());
        material.setName(freeName(name, names(study, ModelPackage.Literals.STUDY__MATERIALS)));
        study.getMaterials().add(material);
        return material.getName();
    }

    private static Study specimens() {
        return StudyResource.of(Path.of("specimens"), Glossary.resource("specimens.yaml"))
                .study()
                .orElseThrow();
    }

    private static Stream<String> candidates(Study study, EAttribute reference) {
        String list = Glossary.of(reference).refersTo().orElseThrow();
        boolean wantsConcrete = reference.getName().equals("concrete")
                || reference.getEContainingClass() == ModelPackage.Literals.PATCH;
        return YamlNotation.list(study, study.eClass().getEStructuralFeature(list)).stream()
                .map(Named.class::cast)
                .sorted(Comparator.comparing(
                        entry -> (entry instanceof Concrete || entry instanceof ConcreteMaterial) != wantsConcrete))
                .map(Named::getName);
    }
}
