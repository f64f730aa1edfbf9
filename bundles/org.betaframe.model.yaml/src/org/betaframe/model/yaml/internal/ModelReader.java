package org.betaframe.model.yaml.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betaframe.expression.Spelling;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.model.SettingValue;
import org.betaframe.model.Study;
import org.betaframe.model.yaml.internal.YamlNode.Branch;
import org.betaframe.model.yaml.internal.YamlNode.Entry;
import org.betaframe.model.yaml.internal.YamlNode.Scalar;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Fills the model from a tree. It reads on after an error, so that the user sees them all at once. */
public final class ModelReader {
    private final SourceMap sources;
    private final ProblemCollector complaints;

    public ModelReader(SourceMap sources, ProblemCollector complaints) {
        this.sources = sources;
        this.complaints = complaints;
    }

    public Study read(YamlNode root) {
        return (Study) object(ModelPackage.Literals.STUDY, new Entry(Scalar.of(""), root, -1), "the study");
    }

    public SettingValue setting(YamlNode value) {
        return (SettingValue)
                object(ModelPackage.Literals.SETTING_VALUE, new Entry(Scalar.of(""), value, -1), "the value");
    }

    private EObject object(EClass declared, Entry entry, String label) {
        Optional<EClass> type = declared.isAbstract() ? subtype(declared, entry, label) : Optional.of(declared);
        // An object of unknown type still takes its name, so that references to it raise no second error.
        EObject object = EcoreUtil.create(type.orElseGet(
                () -> YamlSchema.subtypes(declared).values().iterator().next()));
        sources.put(object, entry);
        if (object instanceof Named named) {
            named.setName(entry.key().text().strip());
        }
        Optional<EStructuralFeature> inline = YamlSchema.inlineFeature(object.eClass())
                .or(() -> YamlSchema.scalarFeature(object.eClass()).filter(scalar -> entry.value() instanceof Scalar));
        if (type.isEmpty()) {
            sources.markFlawed(object);
        } else if (inline.isPresent()) {
            feature(object, inline.get(), entry, label);
            if (inline.get().isRequired() && !object.eIsSet(inline.get()) && !sources.isFlawed(object)) {
                complain(object, entry, label + " has no value");
            }
        } else if (entry.value() instanceof Branch branch && branch.mapping()) {
            keys(object, branch, entry, label);
        } else {
            complain(
                    object,
                    entry,
                    label + " must be a mapping, with keys such as "
                            + String.join(", ", YamlSchema.keys(object.eClass()).keySet()));
        }
        return object;
    }

    private Optional<EClass> subtype(EClass declared, Entry entry, String label) {
        if (declared == ModelPackage.Literals.SETTING_VALUE) {
            if (entry.value() instanceof Branch branch) {
                return Optional.of(
                        branch.mapping() ? ModelPackage.Literals.MAP_SETTING : ModelPackage.Literals.LIST_SETTING);
            }
            return Optional.of(ModelPackage.Literals.SCALAR_SETTING);
        }
        Map<String, EClass> subtypes = YamlSchema.subtypes(declared);
        Optional<Entry> given =
                entry.value() instanceof Branch branch ? branch.find(YamlSchema.TYPE_KEY) : Optional.empty();
        if (given.isEmpty() || !(given.get().value() instanceof Scalar keyword)) {
            complaints.add(entry.line(), label + " needs a 'type': " + String.join(", ", subtypes.keySet()));
            return Optional.empty();
        }
        EClass type = subtypes.get(keyword(keyword.text()));
        if (type == null) {
            complaints.add(
                    given.get().line(),
                    "unknown type '" + keyword.text() + "' of " + label
                            + Spelling.hint(keyword.text(), subtypes.keySet()));
        }
        return Optional.ofNullable(type);
    }

    /** The form in which keywords are compared. */
    static String keyword(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace("fiber", "fibre");
    }

    private void keys(EObject object, Branch mapping, Entry whole, String label) {
        Map<String, EStructuralFeature> keys = YamlSchema.keys(object.eClass());
        Optional<EStructuralFeature> rest = YamlSchema.restFeature(object.eClass());
        for (Entry entry : mapping.entries()) {
            String key = entry.key().text();
            String inner = object instanceof Study ? key : label + "." + key;
            if (keys.containsKey(key)) {
                feature(object, keys.get(key), entry, inner);
            } else if (rest.isPresent()) {
                YamlSchema.list(object, rest.get())
                        .add(object(((EReference) rest.get()).getEReferenceType(), entry, inner));
            } else if (!key.equals(YamlSchema.TYPE_KEY)
                    || YamlSchema.typeKeyword(object.eClass()).isEmpty()) {
                complain(object, entry, "unknown key '" + key + "' in " + label + advice(entry, keys.keySet()));
            }
        }
        for (EStructuralFeature feature : keys.values()) {
            boolean given = mapping.find(feature.getName())
                    .filter(entry -> !isEmpty(entry.value()))
                    .isPresent();
            if (feature.isRequired() && !given) {
                complain(object, whole, label + " needs '" + feature.getName() + "'");
            }
        }
    }

    private static String advice(Entry unknown, Set<String> known) {
        String key = unknown.key().text();
        if (key.equals("<<")) {
            return "; YAML 1.2 has no merge keys, so write the keys out";
        }
        if (isAbsent(unknown.value()) && key.contains(":")) {
            return "; put a blank after the colon";
        }
        if (isAbsent(unknown.value()) && !key.matches("\\p{L}+")) {
            return "; a comma ends a value inside {}, so write decimals with a point and quote an expression that has commas";
        }
        return Spelling.hint(key, known);
    }

    private void feature(EObject owner, EStructuralFeature feature, Entry entry, String label) {
        sources.put(owner, feature, entry.line());
        YamlNode value = entry.value();
        if (isAbsent(value) && feature != ModelPackage.Literals.SETTING__VALUE) {
            return;
        }
        if (!feature.isMany()) {
            single(owner, feature, entry, label).ifPresent(result -> owner.eSet(feature, result));
        } else if (value instanceof Branch branch
                && (branch.mapping() == YamlSchema.isNamedList(feature)
                        || branch.entries().isEmpty())) {
            for (Entry item : branch.entries()) {
                single(
                                owner,
                                feature,
                                item,
                                branch.mapping() ? label + "." + item.key().text() : "an entry of " + label)
                        .ifPresent(YamlSchema.list(owner, feature)::add);
            }
        } else if (value instanceof Scalar && feature.getEType() instanceof EEnum) {
            single(owner, feature, entry, label).ifPresent(YamlSchema.list(owner, feature)::add);
        } else {
            complain(
                    owner,
                    entry,
                    label
                            + (YamlSchema.isNamedList(feature)
                                    ? " must be a mapping from names, as in {name: ...}"
                                    : " must be a list, as in [a, b]"));
        }
    }

    private Optional<Object> single(EObject owner, EStructuralFeature feature, Entry entry, String label) {
        if (feature instanceof EReference reference) {
            return Optional.of(object(reference.getEReferenceType(), entry, label));
        }
        if (!(entry.value() instanceof Scalar scalar) || scalar.absent()) {
            complain(owner, entry, label + " must be a single value");
            return Optional.empty();
        }
        if (!(feature.getEType() instanceof EEnum choices)) {
            return Optional.of(scalar.text().strip());
        }
        EEnumLiteral choice = choices.getEEnumLiteralByLiteral(keyword(scalar.text()));
        if (choice == null) {
            complain(
                    owner,
                    entry,
                    "'" + scalar.text() + "' is not a choice for " + label
                            + Spelling.hint(
                                    scalar.text(),
                                    choices.getELiterals().stream()
                                            .map(EEnumLiteral::getLiteral)
                                            .toList()));
        }
        return Optional.ofNullable(choice).map(EEnumLiteral::getInstance);
    }

    private static boolean isAbsent(YamlNode value) {
        return value instanceof Scalar scalar && scalar.absent();
    }

    static boolean isEmpty(YamlNode value) {
        return isAbsent(value)
                || value instanceof Branch branch && branch.entries().isEmpty();
    }

    private void complain(EObject object, Entry entry, String message) {
        sources.markFlawed(object);
        complaints.add(entry.line(), message);
    }
}
