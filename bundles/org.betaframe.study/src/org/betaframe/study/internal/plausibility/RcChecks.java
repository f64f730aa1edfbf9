package org.betaframe.study.internal.plausibility;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.members.OutOfRange;
import org.betaframe.model.Structure;
import org.betaframe.structural.NameList;
import org.betaframe.structural.RcModel;

/** Warns of rc members that lie outside the tests behind their model, or that gravity alone would break. Each cause gets one warning. */
record RcChecks(Inspection inspection, Structure structure, Map<String, RcModel> members) {
    /** One bound of a property's range. */
    private record Bound(String property, double value, boolean isUpper) {}

    void check() {
        checkValidity();
        checkShear();
    }

    private void checkValidity() {
        Map<Bound, Map<String, Double>> beyond = new LinkedHashMap<>();
        members.forEach((name, model) -> {
            for (OutOfRange outside : model.member().outsideValidity(model.compression())) {
                boolean isUpper = outside.value() > outside.most();
                beyond.computeIfAbsent(
                                new Bound(outside.property(), isUpper ? outside.most() : outside.least(), isUpper),
                                first -> new LinkedHashMap<>())
                        .merge(name, outside.value(), isUpper ? Math::max : Math::min);
            }
        });
        beyond.forEach((bound, values) -> warn(bound.property + " is " + range(values.values()) + " in "
                + NameList.of(values.keySet()) + ", and the tests behind the rc model reach "
                + (bound.isUpper ? "up to " : "down to ") + Inspection.digits(bound.value)
                + ", so its error is not known there; check the drawing, and hold the derived values against other evidence"
                + " and override them, or take another element"));
    }

    private void checkShear() {
        Map<String, Double> ratios = new LinkedHashMap<>();
        members.forEach((name, model) -> IntStream.range(0, model.shears().size())
                .mapToDouble(plane ->
                        model.shears().get(plane) / model.member().shearStrength(plane + 1, model.compression()))
                .filter(ratio -> ratio > 1)
                .forEach(ratio -> ratios.merge(name, ratio, Math::max)));
        if (!ratios.isEmpty()) {
            warn("the gravity loads alone give " + NameList.of(ratios.keySet()) + " a shear force of "
                    + range(ratios.values())
                    + " times the shear strength; check the loads, the hoops and the shear span");
        }
    }

    private static String range(Collection<Double> values) {
        return Stream.of(Collections.min(values), Collections.max(values))
                .map(Inspection::digits)
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** These are no slips of a unit, so they do not hold back the other checks. */
    private void warn(String message) {
        inspection.symbols.diagnostics.warning(structure, message);
    }
}
