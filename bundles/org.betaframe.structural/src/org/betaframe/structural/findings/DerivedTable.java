package org.betaframe.structural.findings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.expression.UnitSystem;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Quantity;
import org.betaframe.structural.NameList;
import org.betaframe.structural.QuantityUnits;

/** The values that the models of some like parts derive, by the parts' names. */
record DerivedTable(Map<String, List<DerivedValue>> byPart, UnitSystem units) {

    Map<Quantity, Map<String, DerivedValue>> byQuantity() {
        Map<Quantity, Map<String, DerivedValue>> values = new LinkedHashMap<>();
        byPart.forEach((name, own) ->
                own.forEach(value -> values.computeIfAbsent(value.quantity(), first -> new LinkedHashMap<>())
                        .put(name, value)));
        return values;
    }

    /** Every value, by its part and its key. */
    Datum all() {
        Map<String, Datum> parts = new LinkedHashMap<>();
        byPart.forEach((name, own) -> parts.put(
                name,
                Datum.of(
                        own.stream().map(value -> value.quantity().key()).toList(),
                        own.stream()
                                .mapToDouble(value -> QuantityUnits.shown(value, units))
                                .toArray())));
        return new Datum.Group(parts);
    }

    /** A row for each quantity, with its range, its source and the parts that override it. */
    Table ranges(String key, String title) {
        List<List<Datum>> rows = new ArrayList<>();
        byQuantity().forEach((quantity, values) -> {
            DoubleSummaryStatistics range = range(values);
            List<String> overridden = values.keySet().stream()
                    .filter(name -> values.get(name).isOverridden())
                    .toList();
            rows.add(List.of(
                    Datum.of(quantity.label()),
                    Datum.of(quantity.key()),
                    Datum.of(range.getMin()),
                    Datum.of(range.getMax()),
                    Datum.of(label(quantity).unit()),
                    Datum.of(quantity.source()),
                    Datum.of(
                            overridden.isEmpty()
                                    ? "none"
                                    : overridden.size() == byPart.size() ? "all" : NameList.of(overridden))));
        });
        return new Table(
                key,
                title,
                Stream.of("Quantity", "Key", "Least", "Largest", "Unit", "Source", "Overridden in")
                        .map(Label::of)
                        .toList(),
                rows);
    }

    DoubleSummaryStatistics range(Map<String, DerivedValue> values) {
        return values.values().stream()
                .mapToDouble(value -> QuantityUnits.shown(value, units))
                .summaryStatistics();
    }

    Label label(Quantity quantity) {
        return new Label(quantity.key(), units.symbol(QuantityUnits.dimension(quantity)));
    }
}
