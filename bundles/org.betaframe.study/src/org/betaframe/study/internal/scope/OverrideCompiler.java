package org.betaframe.study.internal.scope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betaframe.expression.Evaluator;
import org.betaframe.members.Overrides;
import org.betaframe.members.Quantity;
import org.betaframe.model.OverriddenValue;
import org.betaframe.structural.QuantityUnits;

/** Compiles {@code overrides}, the values that a study gives in place of those that a model derives. */
public record OverrideCompiler(Fields fields, List<Quantity> known) {
    public Function<double[], Overrides> compile(List<OverriddenValue> given) {
        Map<Quantity, Evaluator> values = new LinkedHashMap<>();
        for (OverriddenValue entry : given) {
            Optional<Quantity> named = known.stream()
                    .filter(quantity -> quantity.key().equals(entry.getName()))
                    .findFirst();
            if (named.isPresent()) {
                values.put(named.get(), fields.real(entry, "value", QuantityUnits.dimension(named.get())));
            } else {
                fields.error(
                        entry,
                        "no such value is derived here; those that can be overridden are "
                                + known.stream().map(Quantity::key).collect(Collectors.joining(", ")));
            }
        }
        return slots -> values.isEmpty()
                ? Overrides.NONE
                : new Overrides(values.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().at(slots))));
    }
}
