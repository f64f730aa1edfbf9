package org.betaframe.structural.findings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Quantity;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.NameList;
import org.betaframe.structural.QuantityUnits;
import org.betaframe.structural.RcModel;

/** What the models of a frame's rc members take from their drawing. */
public record RcFindings(FramePlan structure, UnitSystem units) {

    public Findings describe() {
        Map<String, RcModel> members = new LinkedHashMap<>(structure.rcMembers());
        members.keySet().retainAll(Set.copyOf(structure.memberNames()));
        if (members.isEmpty()) {
            return Findings.builder().build();
        }
        return new DerivedFindings("rc", new LinkedHashMap<>(members), units)
                .addTo(Findings.builder().table(modes(members)))
                .note(
                        "The derived values and the predicted modes of the rc members are those under the gravity loads of the intact"
                                + " frame. In the analysis they follow each member's axial force.")
                .build();
    }

    /** The values that one section derives, as an editor shows them. */
    public static void addSection(Findings.Builder findings, RcSection section, UnitSystem units) {
        for (DerivedValue value : section.derived()) {
            Quantity quantity = value.quantity();
            findings.headline(
                    quantity.key(),
                    new Label(quantity.label(), units.symbol(QuantityUnits.dimension(quantity))),
                    QuantityUnits.shown(value, units));
        }
    }

    private static Table modes(Map<String, RcModel> members) {
        return new Table(
                "rc-modes",
                "Predicted failure modes of the rc members",
                DerivedFindings.labels("Section", "Role", "Predicted mode", "Number", "Members")
                        .toList(),
                DerivedFindings.grouped(
                                members,
                                (name, model) -> List.of(
                                        Datum.of(model.sectionName()),
                                        Datum.of(model.placement().isColumn() ? "column" : "beam"),
                                        Datum.of(FailureFindings.key(model.mode()))))
                        .entrySet()
                        .stream()
                        .map(group -> Stream.concat(
                                        group.getKey().stream(),
                                        Stream.of(
                                                Datum.of(group.getValue().size()),
                                                Datum.of(names(group.getValue(), members))))
                                .toList())
                        .toList());
    }

    /** Those that would fail in shear are all named, so that the table tells every member's mode. */
    private static String names(List<String> alike, Map<String, RcModel> members) {
        return members.get(alike.get(0)).mode() == FailureMode.FLEXURE ? NameList.of(alike) : String.join(", ", alike);
    }
}
