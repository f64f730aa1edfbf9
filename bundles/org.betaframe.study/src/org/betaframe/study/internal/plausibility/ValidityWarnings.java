package org.betaframe.study.internal.plausibility;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.members.OutOfRange;
import org.betaframe.structural.NameList;

/** The warnings for parts that lie outside the tests behind their model, one for each bound that is passed. */
final class ValidityWarnings {
    private final Map<Bound, Map<String, Double>> beyond = new LinkedHashMap<>();

    /** One bound of a property's range. */
    private record Bound(String property, double value, boolean isUpper) {}

    void add(String part, List<OutOfRange> properties) {
        for (OutOfRange outside : properties) {
            boolean isUpper = outside.value() > outside.most();
            beyond.computeIfAbsent(
                            new Bound(outside.property(), isUpper ? outside.most() : outside.least(), isUpper),
                            first -> new LinkedHashMap<>())
                    .merge(part, outside.value(), isUpper ? Math::max : Math::min);
        }
    }

    /** @param model its name in a sentence */
    Stream<String> of(String model) {
        return beyond.entrySet().stream()
                .map(
                        passed -> passed.getKey().property + " is "
                                + range(passed.getValue().values()) + " in "
                                + NameList.of(passed.getValue().keySet()) + ", and the tests behind the " + model
                                + " model reach "
                                + (passed.getKey().isUpper ? "up to " : "down to ")
                                + Inspection.digits(passed.getKey().value)
                                + ", so its error is not known there; check the drawing, and hold the derived values against other evidence and override them");
    }

    static String range(Collection<Double> values) {
        return Stream.of(Collections.min(values), Collections.max(values))
                .map(Inspection::digits)
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
