package org.betaframe.model.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.model.yaml.internal.YamlNode.Branch;
import org.betaframe.model.yaml.internal.YamlNode.Entry;
import org.betaframe.model.yaml.internal.YamlNode.Scalar;
import org.betaframe.model.yaml.internal.YamlNode.Span;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the model into a tree whose entries know where their objects were read. */
public record ModelWriter(SourceMap sources) {
    public YamlNode write(EObject object) {
        Optional<EStructuralFeature> inline = YamlSchema.inlineFeature(object.eClass())
                .or(() -> YamlSchema.scalarFeature(object.eClass()).filter(scalar -> isOnlyOneSet(object, scalar)));
        if (inline.isPresent()) {
            return feature(object, inline.get());
        }
        List<Entry> entries = new ArrayList<>();
        YamlSchema.typeKeyword(object.eClass())
                .ifPresent(keyword -> entries.add(entry(YamlSchema.TYPE_KEY, Scalar.of(keyword))));
        Optional<EStructuralFeature> rest = YamlSchema.restFeature(object.eClass());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (rest.equals(Optional.of(feature))) {
                entries.addAll(((Branch) feature(object, feature)).entries());
            } else if (object.eIsSet(feature) && feature != ModelPackage.Literals.NAMED__NAME) {
                entries.add(entry(feature.getName(), feature(object, feature)));
            }
        }
        return new Branch(true, entries, Span.NOWHERE);
    }

    private static boolean isOnlyOneSet(EObject object, EStructuralFeature only) {
        return object.eClass().getEAllStructuralFeatures().stream()
                .allMatch(feature -> object.eIsSet(feature) == (feature == only));
    }

    private YamlNode feature(EObject owner, EStructuralFeature feature) {
        if (!feature.isMany()) {
            return value(owner.eGet(feature));
        }
        List<Object> items = YamlSchema.list(owner, feature);
        if (items.size() == 1 && feature.getEType() instanceof EEnum) {
            return value(items.get(0));
        }
        List<Entry> entries = items.stream()
                .map(item -> new Entry(
                        Scalar.of(
                                item instanceof Named named
                                        ? Objects.toString(named.getName(), "").strip()
                                        : ""),
                        value(item),
                        item instanceof EObject object ? sources.origin(object) : -1))
                .toList();
        return new Branch(YamlSchema.isNamedList(feature), entries, Span.NOWHERE);
    }

    private YamlNode value(@Nullable Object value) {
        if (value == null) {
            return new Scalar("", true, Span.NOWHERE);
        }
        return value instanceof EObject object
                ? write(object)
                : Scalar.of(value.toString().strip());
    }

    private static Entry entry(String key, YamlNode value) {
        return new Entry(Scalar.of(key), value, -1);
    }
}
