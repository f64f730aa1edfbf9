package org.betaframe.study.internal.plausibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Formulation;
import org.betaframe.members.OutOfRange;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.study.internal.structure.InfillDraft;

/** Warns of infill panels that their model does not cover, and of columns that cannot fail from their shear. */
record InfillChecks(Inspection inspection, FrameAtMeans frame) {
    private static final Range STRENGTH = Range.ofStress("a masonry's strength", 0.2, 1, 25, 80);
    private static final Range SHEAR_STRENGTH = Range.ofStress("a masonry's shear strength", 0.02, 0.1, 1, 5);
    private static final Range MODULUS = Range.ofStress("a masonry's modulus", 100, 1000, 15e3, 60e3);
    private static final Range THICKNESS = Range.ofLength("an infill panel's thickness", 0.015, 0.06, 0.4, 1.2);
    private static final int MOST_NAMED = 4;

    static boolean check(Inspection inspection, MasonryMaterial material) {
        return inspection.check(material, "fm", STRENGTH)
                && inspection.check(material, "fv", SHEAR_STRENGTH)
                && inspection.check(material, "E", MODULUS);
    }

    void checkEach() {
        frame.draft.infills.stream()
                .map(InfillDraft::source)
                .distinct()
                .forEach(panel -> inspection.check(panel, "thickness", THICKNESS));
    }

    void checkModel() {
        // A value in the wrong unit would explain why a panel lies outside the tests.
        if (inspection.slips() == 0) {
            checkValidity();
        }
        checkColumns();
    }

    /** One warning for each property, however many panels share it. */
    private void checkValidity() {
        Map<String, List<String>> panels = new HashMap<>();
        Map<String, Runnable> warnings = new LinkedHashMap<>();
        for (InfillDraft infill : frame.draft.infills) {
            for (OutOfRange outside : panel(infill).outsideValidity()) {
                panels.computeIfAbsent(outside.property(), first -> new ArrayList<>())
                        .add(infill.name());
                warnings.putIfAbsent(
                        outside.property(),
                        () -> inspection.warn(
                                infill.source(),
                                "",
                                outside.property() + " is " + Inspection.digits(outside.value()) + " in "
                                        + infill.name()
                                        + ", and the model was held to tests from " + Digits.of(outside.least())
                                        + " to " + Digits.of(outside.most())
                                        + ", which leaves out "
                                        + listed(panels.getOrDefault(outside.property(), List.of()))
                                        + "; check the derived values against other evidence"));
            }
        }
        warnings.values().forEach(Runnable::run);
    }

    private void checkColumns() {
        Set<String> columns = new LinkedHashSet<>();
        List<InfillDraft> bearing = new ArrayList<>();
        for (InfillDraft infill : frame.draft.infills) {
            List<String> whole = infill.bay()
                    .columns()
                    .filter(column ->
                            frame.frame.members().get(column).formulation().kind() != Formulation.Kind.RC)
                    .mapToObj(column -> frame.draft.members.get(column).name())
                    .toList();
            if (!whole.isEmpty() && panel(infill).columnShear() > 0) {
                columns.addAll(whole);
                bearing.add(infill);
            }
        }
        bearing.stream()
                .max(Comparator.comparingDouble(infill -> panel(infill).columnShear()))
                .ifPresent(
                        infill -> inspection.warn(
                                infill.source(),
                                "",
                                "a panel adds up to "
                                        + inspection.show(
                                                inspection.toSi(panel(infill).columnShear(), Dimension.FORCE),
                                                Dimension.FORCE)
                                        + " to the shear of columns that cannot fail in shear in this model: "
                                        + listed(List.copyOf(columns))
                                        + "; give them element: rc, or hold their response 'shear', which includes it, against their strength"));
    }

    private InfillPanel panel(InfillDraft infill) {
        return infill.panel(inspection.symbols.means, frame.frame.coordinates(), frame.frame.members());
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
