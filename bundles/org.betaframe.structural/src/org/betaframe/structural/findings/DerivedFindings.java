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
import org.betaframe.structural.DrawnMember;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.QuantityUnits;

/**
 * The values that the members of one element take from their drawing. Only the last of its tables grows with the frame.
 *
 * @param members by their names
 */
public record DerivedFindings(String element, Map<String, DrawnMember> members, UnitSystem units) {
    private static final Quantity SHEAR_SPAN = new Quantity(
            "shearSpan", "Shear span", Quantity.Kind.LENGTH, "Half the clear length, or all of a cantilever's");

    /** The members whose values agree to this many digits share a row. */
    private static final MathContext ALIKE = new MathContext(6);

    /** Those of the steel members that an analysis keeps. */
    public static Findings ofSteel(FramePlan structure, UnitSystem units) {
        Map<String, DrawnMember> members = new LinkedHashMap<>(structure.steelMembers());
        members.keySet().retainAll(Set.copyOf(structure.memberNames()));
        Findings.Builder findings = Findings.builder();
        if (!members.isEmpty()) {
            new DerivedFindings("steel", members, units)
                    .addTo(findings)
                    .note(
                            "The hinges of the steel members are the published medians for the axial forces of the intact frame under gravity. They were not held to tests here, and have no model error.");
        }
        return findings.build();
    }

    Findings.Builder addTo(Findings.Builder findings) {
        Map<String, List<DerivedValue>> byMember = new LinkedHashMap<>();
        members.forEach((name, model) -> byMember.put(name, derived(model)));
        DerivedTable table = new DerivedTable(byMember, units);
        return findings.value(element + "Members", table.all())
                .table(table.ranges(element + "-derived", "Values derived for the " + element + " members"))
                .table(each(table));
    }

    /** It has a column for each quantity that differs between the members. */
    private Table each(DerivedTable table) {
        Map<Quantity, Map<String, DerivedValue>> values = table.byQuantity();
        List<Quantity> differing = values.keySet().stream()
                .filter(quantity -> table.range(values.get(quantity)).getMin()
                        < table.range(values.get(quantity)).getMax())
                .toList();
        BiFunction<String, DrawnMember, List<Datum>> cells = (name, model) -> Stream.concat(
                        Stream.of(
                                Datum.of(model.sectionName()),
                                Datum.of(derived(model).stream()
                                        .filter(DerivedValue::isOverridden)
                                        .map(value -> value.quantity().key())
                                        .collect(Collectors.joining(", "))),
                                Datum.of(model.clearLength()),
                                Datum.of(model.compression())),
                        differing.stream()
                                .map(quantity -> Datum.of(
                                        Optional.ofNullable(values.get(quantity).get(name))
                                                .map(value -> QuantityUnits.shown(value, units))
                                                .orElse(Double.NaN))))
                .toList();
        return new Table(
                element + "-members",
                "Derived values that differ between the " + element + " members",
                Stream.of(
                                labels("Members", "Section", "Overridden"),
                                Stream.of(
                                        new Label("Clear length", units.symbol(Dimension.LENGTH)),
                                        new Label("Compression", units.symbol(Dimension.FORCE))),
                                differing.stream().map(table::label))
                        .flatMap(Function.identity())
                        .toList(),
                grouped(members, cells.andThen(DerivedFindings::rounded)).values().stream()
                        .map(names -> Stream.concat(
                                        Stream.of(Datum.of(String.join(", ", names))),
                                        cells.apply(names.get(0), members.get(names.get(0))).stream())
                                .toList())
                        .toList());
    }

    private static List<DerivedValue> derived(DrawnMember model) {
        DerivedValue span = new DerivedValue(SHEAR_SPAN, model.shearSpan(), model.isSpanGiven());
        return Stream.concat(Stream.of(span), model.derived().stream()).toList();
    }

    private static List<Datum> rounded(List<Datum> cells) {
        return cells.stream()
                .map(cell -> cell instanceof Datum.Numeric number && Double.isFinite(number.value())
                        ? Datum.of(new BigDecimal(number.value(), ALIKE).doubleValue())
                        : cell)
                .toList();
    }

    /** The members' names by the cells that they have in common. */
    static <T> Map<List<Datum>, List<String>> grouped(
            Map<String, T> members, BiFunction<String, T, List<Datum>> cells) {
        return members.keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> cells.apply(name, members.get(name)), LinkedHashMap::new, Collectors.toList()));
    }

    static Stream<Label> labels(String... names) {
        return Stream.of(names).map(Label::of);
    }
}
