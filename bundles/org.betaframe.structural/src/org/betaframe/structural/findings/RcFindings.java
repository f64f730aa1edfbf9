package org.betaframe.structural.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Quantity;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.NameList;
import org.betaframe.structural.QuantityUnits;
import org.betaframe.structural.RcModel;

/** What the models of a frame's rc members take from their drawing. Only the last of its tables grows with the frame. */
public record RcFindings(FramePlan structure, UnitSystem units) {
    private static final Quantity SHEAR_SPAN = new Quantity(
            "shearSpan", "Shear span", Quantity.Kind.LENGTH, "Half the clear length, or all of a cantilever's");

    /** The members whose values agree to this many digits share a row. */
    private static final MathContext ALIKE = new MathContext(6);

    public Findings describe() {
        Map<String, RcModel> members = new LinkedHashMap<>(structure.rcMembers());
        members.keySet().retainAll(Set.copyOf(structure.memberNames()));
        if (members.isEmpty()) {
            return Findings.builder().build();
        }
        Map<String, List<DerivedValue>> byMember = new LinkedHashMap<>();
        members.forEach((name, model) -> byMember.put(name, derived(model)));
        DerivedTable table = new DerivedTable(byMember, units);
        return Findings.builder()
                .value("rcMembers", table.all())
                .table(modes(members))
                .table(table.ranges("rc-derived", "Values derived for the rc members"))
                .table(each(members, table))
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

    private static List<DerivedValue> derived(RcModel model) {
        DerivedValue span = new DerivedValue(SHEAR_SPAN, model.placement().shearSpan(), model.isSpanGiven());
        return Stream.concat(Stream.of(span), model.derived().stream()).toList();
    }

    private static Table modes(Map<String, RcModel> members) {
        return new Table(
                "rc-modes",
                "Predicted failure modes of the rc members",
                labels("Section", "Role", "Predicted mode", "Number", "Members").toList(),
                grouped(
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
                                                Datum.of(NameList.of(group.getValue()))))
                                .toList())
                        .toList());
    }

    /** It has a column for each quantity that differs between the members. */
    private Table each(Map<String, RcModel> members, DerivedTable table) {
        Map<Quantity, Map<String, DerivedValue>> values = table.byQuantity();
        List<Quantity> differing = values.keySet().stream()
                .filter(quantity -> table.range(values.get(quantity)).getMin()
                        < table.range(values.get(quantity)).getMax())
                .toList();
        BiFunction<String, RcModel, List<Datum>> cells = (name, model) -> Stream.concat(
                        Stream.of(
                                Datum.of(model.sectionName()),
                                Datum.of(derived(model).stream()
                                        .filter(DerivedValue::isOverridden)
                                        .map(value -> value.quantity().key())
                                        .collect(Collectors.joining(", "))),
                                Datum.of(model.placement().clearLength()),
                                Datum.of(model.compression())),
                        differing.stream()
                                .map(quantity -> Datum.of(
                                        Optional.ofNullable(values.get(quantity).get(name))
                                                .map(value -> QuantityUnits.shown(value, units))
                                                .orElse(Double.NaN))))
                .toList();
        return new Table(
                "rc-members",
                "Derived values that differ between the rc members",
                Stream.of(
                                labels("Members", "Section", "Overridden"),
                                Stream.of(
                                        new Label("Clear length", units.symbol(Dimension.LENGTH)),
                                        new Label("Compression", units.symbol(Dimension.FORCE))),
                                differing.stream().map(table::label))
                        .flatMap(Function.identity())
                        .toList(),
                grouped(members, cells.andThen(RcFindings::rounded)).values().stream()
                        .map(names -> Stream.concat(
                                        Stream.of(Datum.of(String.join(", ", names))),
                                        cells.apply(names.get(0), members.get(names.get(0))).stream())
                                .toList())
                        .toList());
    }

    private static List<Datum> rounded(List<Datum> cells) {
        return cells.stream()
                .map(cell -> cell instanceof Datum.Numeric number && Double.isFinite(number.value())
                        ? Datum.of(new BigDecimal(number.value(), ALIKE).doubleValue())
                        : cell)
                .toList();
    }

    /** The members' names by the cells that they have in common. */
    private static Map<List<Datum>, List<String>> grouped(
            Map<String, RcModel> members, BiFunction<String, RcModel, List<Datum>> cells) {
        return members.keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> cells.apply(name, members.get(name)), LinkedHashMap::new, Collectors.toList()));
    }

    private static Stream<Label> labels(String... names) {
        return Stream.of(names).map(Label::of);
    }
}
