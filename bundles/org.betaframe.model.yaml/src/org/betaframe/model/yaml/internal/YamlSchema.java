package org.betaframe.model.yaml.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.model.ModelPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** How the model's classes appear in YAML, as the annotations in Study.xcore declare it. */
public final class YamlSchema {
    static final String TYPE_KEY = "type";

    private static final String ANNOTATION = "urn:betaframe:yaml";

    private YamlSchema() {}

    public static Optional<String> typeKeyword(EClass type) {
        return detail(type, TYPE_KEY);
    }

    static Optional<EStructuralFeature> inlineFeature(EClass type) {
        return detail(type, "inline").map(type::getEStructuralFeature);
    }

    static Optional<EStructuralFeature> scalarFeature(EClass type) {
        return detail(type, "scalar").map(type::getEStructuralFeature);
    }

    static Optional<EStructuralFeature> restFeature(EClass type) {
        return detail(type, "rest").map(type::getEStructuralFeature);
    }

    /** The features that are keys of an object's mapping, by name. */
    public static Map<String, EStructuralFeature> keys(EClass type) {
        Map<String, EStructuralFeature> keys = new LinkedHashMap<>();
        type.getEAllStructuralFeatures().forEach(feature -> keys.put(feature.getName(), feature));
        keys.remove(ModelPackage.Literals.NAMED__NAME.getName());
        restFeature(type).ifPresent(rest -> keys.remove(rest.getName()));
        return keys;
    }

    public static Map<String, EClass> subtypes(EClass type) {
        Map<String, EClass> subtypes = new LinkedHashMap<>();
        for (var classifier : type.getEPackage().getEClassifiers()) {
            if (classifier instanceof EClass candidate && type.isSuperTypeOf(candidate)) {
                typeKeyword(candidate).ifPresent(keyword -> subtypes.put(keyword, candidate));
            }
        }
        return subtypes;
    }

    static boolean isNamedList(EStructuralFeature feature) {
        return feature.isMany()
                && feature instanceof EReference reference
                && ModelPackage.Literals.NAMED.isSuperTypeOf(reference.getEReferenceType());
    }

    @SuppressWarnings("unchecked") // EMF's reflective access is untyped.
    public static List<Object> list(EObject owner, EStructuralFeature feature) {
        return (List<Object>) owner.eGet(feature);
    }

    private static Optional<String> detail(EClass type, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(type, ANNOTATION, key));
    }
}
