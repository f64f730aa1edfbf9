package org.betaframe.model.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.model.yaml.internal.Tree.Branch;
import org.betaframe.model.yaml.internal.Tree.Entry;
import org.betaframe.model.yaml.internal.Tree.Scalar;
import org.betaframe.model.yaml.internal.Tree.Span;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the model into a tree whose entries know where their objects were read. */
public record ModelWriter(SourceMap sources) {
    public Tree write(EObject object) {
        Optional<EStructuralFeature> inline = Layout.inlineFeature(object.eClass());
        if (inline.isPresent()) {
            return feature(object, inline.get());
        }
        List<Entry> entries = new ArrayList<>();
        Layout.typeKeyword(object.eClass())
                .ifPresent(keyword -> entries.add(entry(Layout.TYPE_KEY, Scalar.of(keyword))));
        Optional<EStructuralFeature> rest = Layout.restFeature(object.eClass());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (rest.equals(Optional.of(feature))) {
                entries.addAll(((Branch) feature(object, feature)).entries());
            } else if (object.eIsSet(feature) && feature != ModelPackage.Literals.NAMED__NAME) {
                entries.add(entry(feature.getName(), feature(object, feature)));
            }
        }
        return new Branch(true, entries, Span.NOWHERE);
    }

    private Tree feature(EObject owner, EStructuralFeature feature) {
        if (!feature.isMany()) {
            return value(owner.eGet(feature));
        }
        List<Object> items = Layout.list(owner, feature);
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
        return new Branch(Layout.isNamedList(feature), entries, Span.NOWHERE);
    }

    private Tree value(@Nullable Object value) {
        if (value == null) {
            return new Scalar("", true, Span.NOWHERE);
        }
        return value instanceof EObject object
                ? write(object)
                : Scalar.of(value.toString().strip());
    }

    private static Entry entry(String key, Tree value) {
        return new Entry(Scalar.of(key), value, -1);
    }
}
