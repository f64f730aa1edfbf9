package org.betaframe.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.betaframe.model.ModelFactory;
import org.betaframe.model.OverriddenValue;
import org.betaframe.model.yaml.YamlNotation;
import org.eclipse.emf.ecore.EObject;

/**
 * Edits the {@code overrides} of a section or of a member's settings. An entry starts at the value that is derived, so that adding it
 * changes next to nothing.
 */
public record OverrideEdits(StudySnapshot snapshot, EObject owner) {
    private static final String KEY = "overrides";
    private static final MathContext SHOWN = new MathContext(4);

    /** The quantities that have no entry yet. */
    public List<String> freeKeys() {
        List<String> taken = StudyParts.names(owner, owner.eClass().getEStructuralFeature(KEY));
        return snapshot.preview().overridable(owner).keySet().stream()
                .filter(key -> !taken.contains(key))
                .toList();
    }

    /** Adds an entry for the first of the {@link #freeKeys}. */
    public Edit add() {
        return new Edit("Add an overridden value", study -> {
            OverriddenValue entry = ModelFactory.eINSTANCE.createOverriddenValue();
            start(entry, freeKeys().stream().findFirst().orElse(""));
            EObject changed = PartAddress.of(owner).make(study);
            YamlNotation.list(changed, changed.eClass().getEStructuralFeature(KEY))
                    .add(entry);
        });
    }

    /** Lets an entry stand for another quantity, which its old value would not suit. */
    public Edit choose(OverriddenValue entry, String key) {
        return new Edit("Override " + key, study -> {
            if (!key.equals(entry.getName())) {
                start((OverriddenValue) PartAddress.of(entry).make(study), key);
            }
        });
    }

    private void start(OverriddenValue entry, String key) {
        if (!freeKeys().contains(key)) {
            throw new RefusedEditException("No further value of this name is derived here.");
        }
        double derived = snapshot.preview()
                .derived(owner, key)
                .orElseThrow(() -> new RefusedEditException(
                        "No " + key + " is derived here. The study has errors, or this member has no use for it."));
        entry.setName(key);
        entry.setValue(FormulaText.number(new BigDecimal(derived, SHOWN).doubleValue()));
    }
}
