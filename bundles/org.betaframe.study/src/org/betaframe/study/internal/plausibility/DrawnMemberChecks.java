package org.betaframe.study.internal.plausibility;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.fe.Space;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.structural.DrawnMember;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.NameList;

/** Warns of rc and steel members that lie outside the tests behind their model, or that gravity alone would break. Each cause gets one warning. */
record DrawnMemberChecks(Inspection inspection, FrameAtMeans frame, FramePlan plan) {
    private static final double ROUND_OFF = 1e-9;

    void check() {
        checkValidity("rc", plan.rcMembers());
        checkValidity("steel", plan.steelMembers());
        checkShear();
        checkOrientation();
    }

    /** A beam has more bars at its top than at its bottom, so one that gets them the other way round was hardly meant to. */
    private void checkOrientation() {
        List<String> inverted = frame.members()
                .filter(this::isUpsideDown)
                .mapToObj(member -> frame.draft.members.get(member).name())
                .toList();
        if (!inverted.isEmpty()) {
            warn("the section's y points down in " + NameList.of(inverted)
                    + ", so the heavier 'top' bars lie at the bottom; "
                    + (frame.frame.space() == Space.PLANE ? "give the nodes from left to right" : "check 'yAxis'"));
        }
    }

    private boolean isUpsideDown(int member) {
        return frame.frame
                        .members()
                        .get(member)
                        .formulation()
                        .concrete()
                        .filter(concrete -> !concrete.isColumn()
                                && isTopHeavy(concrete.bars().fibres()))
                        .isPresent()
                && frame.frame
                                .axes(member)
                                .get(1)
                                .toArray()[frame.frame.space().up().axis()]
                        < -Math.sqrt(0.5);
    }

    private static boolean isTopHeavy(FibreLayout.Fibres bars) {
        DoubleSummaryStatistics moments = IntStream.range(0, bars.y().length)
                .mapToDouble(bar -> bars.y()[bar] * bars.areas()[bar])
                .summaryStatistics();
        return moments.getSum() > ROUND_OFF * moments.getMax();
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
        inspection.symbols.diagnostics.warning(frame.source, message);
    }
}
