package org.betaframe.structural.analysis;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.structural.Remark;
import org.betaframe.structural.findings.RemarkText;

/** Turns the strength checks that an analysis has exceeded into remarks. */
final class StrengthRemarks {
    private StrengthRemarks() {}

    /** For each limit, those of the few places where it was exceeded most. */
    static List<Remark> of(List<StrengthCheck.Peak> peaks) {
        Map<Remark.Cause, Map<Integer, Remark>> worst = new EnumMap<>(Remark.Cause.class);
        peaks.stream()
                .filter(StrengthCheck.Peak::isExceeded)
                .sorted(Comparator.comparingDouble(StrengthCheck.Peak::ratio).reversed())
                .map(peak -> new Remark(
                        cause(peak.check().limit()),
                        (int) Math.rint(100 * peak.ratio()),
                        peak.check().place()))
                .forEach(remark -> {
                    Map<Integer, Remark> byPlace = worst.computeIfAbsent(remark.cause(), cause -> new TreeMap<>());
                    if (byPlace.size() < RemarkText.MOST_PLACES) {
                        byPlace.putIfAbsent(remark.place(), remark);
                    }
                });
        return worst.values().stream()
                .flatMap(byPlace -> byPlace.values().stream())
                .toList();
    }

    private static Remark.Cause cause(StrengthCheck.Limit limit) {
        return switch (limit) {
            case JOINT_SHEAR -> Remark.Cause.JOINT_SHEAR;
            case HINGE_AXIAL_FORCE -> Remark.Cause.HINGE_AXIAL_FORCE;
            case AXIAL_STRENGTH -> Remark.Cause.AXIAL_STRENGTH;
            case WEAK_AXIS -> Remark.Cause.WEAK_AXIS;
            case SHEAR_AND_TORSION -> Remark.Cause.SHEAR_AND_TORSION;
            case SPAN_MOMENT -> Remark.Cause.SPAN_MOMENT;
        };
    }
}
