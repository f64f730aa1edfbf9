package org.betaframe.study.internal.plausibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Formulation;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.model.InfillSettings;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.structural.NameList;
import org.betaframe.study.internal.structure.InfillDraft;

/** Warns of infill panels that their model does not cover, and of columns that cannot fail from their shear. */
record InfillChecks(Inspection inspection, FrameAtMeans frame, Map<String, InfillPanel> panels) {
    private static final Range STRENGTH = Range.ofStress("a masonry's strength", 0.2, 1, 25, 80);
    private static final Range SHEAR_STRENGTH = Range.ofStress("a masonry's shear strength", 0.02, 0.1, 1, 5);
    private static final Range MODULUS = Range.ofStress("a masonry's modulus", 100, 1000, 15e3, 60e3);
    private static final Range THICKNESS = Range.ofLength("an infill panel's thickness", 0.015, 0.06, 0.4, 1.2);

    static boolean check(Inspection inspection, MasonryMaterial material) {
        return inspection.check(material, "fm", STRENGTH)
                && inspection.check(material, "fv", SHEAR_STRENGTH)
                && inspection.check(material, "E", MODULUS);
    }

    void check() {
        Set<InfillSettings> checked = new HashSet<>();
        for (InfillDraft infill : frame.draft.infills) {
            if (checked.add(infill.source()) && inspection.check(infill.source(), "thickness", THICKNESS)) {
                new OverrideChecks(inspection).checkPanel(infill.source(), panel(infill));
            }
        }
        // A value in the wrong unit would explain why a panel lies outside the tests.
        if (inspection.slips() == 0) {
            ValidityWarnings validity = new ValidityWarnings();
            panels.forEach((name, panel) -> validity.add(name, panel.outsideValidity()));
            validity.of("infill").forEach(warning -> inspection.symbols.diagnostics.warning(frame.source, warning));
        }
        checkColumns();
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
                        infill -> inspection.symbols.diagnostics.warning(
                                infill.source(),
                                "a panel adds up to "
                                        + inspection.show(
                                                inspection.toSi(panel(infill).columnShear(), Dimension.FORCE),
                                                Dimension.FORCE)
                                        + " to the shear of columns that cannot fail in shear in this model: "
                                        + NameList.of(columns)
                                        + "; give them element: rc, or hold their response 'shear', which includes it, against their strength"));
    }

    private InfillPanel panel(InfillDraft infill) {
        return panels.get(infill.name());
    }
}
