package org.betaframe.structural.findings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.expression.UnitSystem;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.NameList;
import org.betaframe.structural.QuantityUnits;

/** What the models of a frame's infill panels take from their drawing. */
public record InfillModelFindings(FramePlan structure, UnitSystem units) {

    public Findings describe() {
        Findings.Builder findings = Findings.builder();
        Map<String, List<DerivedValue>> byPanel = new LinkedHashMap<>();
        structure
                .infillNames()
                .forEach(name -> byPanel.put(name, structure.infills().get(name).derived()));
        List<String> lost = structure.infills().keySet().stream()
                .filter(name -> !byPanel.containsKey(name))
                .toList();
        if (!lost.isEmpty()) {
            findings.note("These infill panels fall with the members that are removed, and are left out: "
                    + NameList.of(lost) + ".");
        }
        if (!byPanel.isEmpty()) {
            DerivedTable table = new DerivedTable(byPanel, units);
            findings.value("infills", table.all())
                    .table(table.ranges("infill-derived", "Values derived for the infill panels"))
                    .table(each(table))
                    .note(
                            "The infill panels act only in their planes and have no weight or mass of their own, so the loads and the masses must include them."
                                    + " The predicted modes of the columns leave out the panels' shear, which the analysis includes.");
        }
        return findings.build();
    }

    /** Panels whose values look the same share a row. */
    private Table each(DerivedTable table) {
        Map<List<Datum>, List<String>> alike = DerivedFindings.grouped(
                table.byPart(),
                (name, own) -> shown(table, name)
                        .<Datum>map(value -> Datum.of(Digits.of(value)))
                        .toList());
        return new Table(
                "infill-panels",
                "Derived values of each infill panel",
                Stream.concat(
                                Stream.of(Label.of("Panels")),
                                InfillPanel.QUANTITIES.stream().map(table::label))
                        .toList(),
                alike.values().stream()
                        .map(names -> Stream.concat(
                                        Stream.of(Datum.of(String.join(", ", names))),
                                        shown(table, names.get(0)).map(value -> Datum.of(value)))
                                .toList())
                        .toList());
    }

    private Stream<Double> shown(DerivedTable table, String panel) {
        return table.byPart().get(panel).stream().map(value -> QuantityUnits.shown(value, units));
    }
}
