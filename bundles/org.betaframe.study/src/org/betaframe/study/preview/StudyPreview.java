package org.betaframe.study.preview;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.model.Material;
import org.betaframe.model.Named;
import org.betaframe.model.yaml.StudyResource;
import org.betaframe.study.internal.scope.Diagnostics;
import org.eclipse.emf.ecore.EObject;

/** What an editor can show of a study before it runs, and while it still has errors. All is at the variables' means. */
public interface StudyPreview {
    /** The resource must not change while the preview is in use, and only one thread may use it. */
    static Optional<StudyPreview> of(StudyResource resource) {
        return resource.study().map(study -> new PreviewCompiler(study, new Diagnostics(resource)));
    }

    UnitSystem units();

    /** The constants without errors. */
    Map<String, Double> constants();

    /** Whether the expression of a constant names a variable, directly or through other constants. */
    boolean followsVariable(String constant);

    FrameSketch frame();

    /**
     * The dimensions that {@code stress}, {@code strain} and {@code modulus} have in a material. They follow the first role in which it serves,
     * or else one that fits its units.
     */
    Map<String, Dimension> dimensionsOf(Material material);

    /** A section's fibres; empty for an elastic section, and for one with errors. */
    Optional<SectionSketch> section(String name);

    /** The keys that the {@code overrides} of a section or of a member's settings may name, with their dimensions. */
    Map<String, Dimension> overridable(EObject owner);

    /** The value that such a key now has, in the study's unit; empty while errors keep it from being derived. */
    OptionalDouble derived(EObject owner, String key);

    /** The charts of a variable, material, section, spectrum, action or motion; nothing for other parts. It may read records. */
    Findings describe(Named part);

    /** The responses that a task's expression may name, such as {@code push.maxDrift}. */
    List<String> responses();
}
