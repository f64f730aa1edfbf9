package org.betaframe.study.internal.plausibility;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.model.Structure;
import org.betaframe.structural.DrawnMember;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.NameList;

/** Warns of rc and steel members that lie outside the tests behind their model, or that gravity alone would break. Each cause gets one warning. */
record DrawnMemberChecks(Inspection inspection, Structure structure, FramePlan plan) {
    void check() {
        checkValidity("rc", plan.rcMembers());
        checkValidity("steel", plan.steelMembers());
        checkShear();
    }

    private void checkValidity(String element, Map<String, ? extends DrawnMember> members) {
        ValidityWarnings validity = new ValidityWarnings();
        members.forEach((name, model) -> validity.add(name, model.outsideValidity()));
        validity.of(element).forEach(warning -> warn(warning + ", or take another element"));
    }

    private void checkShear() {
        Map<String, Double> ratios = new LinkedHashMap<>();
        plan.rcMembers()
                .forEach((name, model) -> IntStream.range(0, model.shears().size())
                        .mapToDouble(plane -> model.shears().get(plane)
                                / model.member().shearStrength(plane + 1, model.compression()))
                        .filter(ratio -> ratio > 1)
                        .forEach(ratio -> ratios.merge(name, ratio, Math::max)));
        if (!ratios.isEmpty()) {
            warn("the gravity loads alone give " + NameList.of(ratios.keySet()) + " a shear force of "
                    + ValidityWarnings.range(ratios.values())
                    + " times the shear strength; check the loads, the hoops and the shear span");
        }
    }

    /** These are no slips of a unit, so they do not hold back the other checks. */
    private void warn(String message) {
        inspection.symbols.diagnostics.warning(structure, message);
    }
}
