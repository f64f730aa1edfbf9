package org.betaframe.structural.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.members.joint.JointShear;
import org.betaframe.structural.AnalysedFrame;

/** The table of an analysis' beam-column joints. */
public record JointFindings(AnalysedFrame subject, List<StrengthCheck.Peak> peaks) {
    /** Nothing for a frame without such joints. */
    public Findings describe() {
        List<List<Datum>> rows = new ArrayList<>();
        Map<String, Double> largest = new LinkedHashMap<>();
        for (StrengthCheck.Peak peak : peaks) {
            if (peak.check() instanceof JointShear joint) {
                String name = subject.structure().nodeNames().get(joint.place());
                largest.merge(name, peak.ratio(), Math::max);
                rows.add(row(name, joint.rating(), peak.ratio()));
            }
        }
        if (rows.isEmpty()) {
            return Findings.builder().build();
        }
        String force = subject.units().symbol(Dimension.FORCE);
        List<Label> columns = List.of(
                Label.of("Node"),
                Label.of("Along"),
                Label.of("Kind"),
                Label.of("Hoops"),
                Label.of("Confined by beams"),
                Label.of("γ"),
                new Label("Largest shear", force),
                new Label("Shear strength", force),
                Label.of("Demand/capacity ratio"));
        return Findings.builder()
                .value(
                        "jointShearRatio",
                        Datum.of(
                                List.copyOf(largest.keySet()),
                                largest.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()))
                .table(new Table("joints", "Shear in the beam-column joints, by ASCE 41", columns, rows))
                .build();
    }

    private static List<Datum> row(String node, JointShear.Rating rating, double ratio) {
        return List.of(
                Datum.of(node),
                Datum.of(
                        Math.abs(rating.direction().getX())
                                        >= Math.abs(rating.direction().getY())
                                ? "x"
                                : "y"),
                Datum.of(FailureFindings.key(rating.kind())),
                Datum.of(rating.hasHoops() ? "yes" : "no"),
                Datum.of(rating.isConfined() ? "yes" : "no"),
                Datum.of(rating.factor()),
                Datum.of(ratio * rating.strength()),
                Datum.of(rating.strength()),
                Datum.of(ratio));
    }
}
