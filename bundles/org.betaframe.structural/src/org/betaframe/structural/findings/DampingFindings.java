package org.betaframe.structural.findings;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Records;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Damping;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.Modes;
import org.betaframe.fe.analysis.TimeHistory;
import org.betaframe.structural.AnalysedFrame;

/** What the damping of a time history amounts to, and where it resists yielding. */
public record DampingFindings(AnalysedFrame subject, Damping damping, TimeHistory.Result result) {
    private static final int LEAST_MODES = 6;

    /** Damping forces below this part of an element's strength are not listed. */
    private static final double NOTICEABLE = 0.1;

    /** @param masses for each node and freedom */
    public Findings describe(Frame frame, double[][] masses) {
        Findings.Builder findings = Findings.builder();
        boolean wasShaken = !result.failures().collapse().equals(Optional.of(Failures.Collapse.GRAVITY));
        if (wasShaken && !(damping instanceof Damping.Rayleigh)) {
            addGroups(findings);
            addModes(frame, masses, findings);
        }
        addForces(findings);
        return findings.build();
    }

    private void addGroups(Findings.Builder findings) {
        Records groups = new Records()
                .column("covers", "Covers")
                .column("mass", new Label("Factor on the mass", "1/s"))
                .column("stiffness", new Label("Factor on the stiffness", "s"))
                .column("tangent", "Stiffness");
        for (int index = 0; index < damping.groups().size(); index++) {
            Damping.Group group = damping.groups().get(index);
            Damping.Factors factors = result.damping().groups().get(index);
            if (factors.mass() + factors.stiffness() > 0) {
                groups.add(
                        Datum.of(group.parts()
                                .map(parts -> count(parts.nodes().size(), "node") + " and "
                                        + count(parts.elements().size(), "element"))
                                .orElse("all nodes and members")),
                        Datum.of(factors.mass()),
                        Datum.of(factors.stiffness()),
                        Datum.of(group.stiffness().name().toLowerCase(Locale.ROOT)));
            }
        }
        groups.addTo(findings, "dampingGroups", "Rayleigh damping");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private void addModes(Frame frame, double[][] masses, Findings.Builder findings) {
        try {
            Modes modes = Modes.of(
                    frame, masses, Math.max(LEAST_MODES, damping.modalRatios().size() + 1));
            double[] ratios = result.damping().ratios(modes);
            Records rows = new Records()
                    .column("mode", "Mode")
                    .column("period", new Label("Period", "s"))
                    .column("ratio", "Damping ratio");
            // Round-off in a mode without damping would read as a figure.
            IntStream.range(0, ratios.length)
                    .forEach(mode -> rows.add(
                            Datum.of(mode + 1),
                            Datum.of(modes.periods()[mode]),
                            Datum.of(Math.rint(1e9 * ratios[mode]) / 1e9)));
            rows.addTo(findings, "dampingRatios", "Damping of the modes under gravity");
        } catch (NoEquilibriumException noModes) {
            findings.note("The damping ratios of the modes are not given, since "
                    + subject.structure().explain(noModes) + ".");
        }
    }

    private void addForces(Findings.Builder findings) {
        double[] shares = result.dampingForce();
        Records rows =
                new Records().column("element", "Member or spring").column("share", "Damping force over strength");
        IntStream.range(0, shares.length)
                .filter(element -> shares[element] > NOTICEABLE)
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -shares[element]))
                .forEach(element ->
                        rows.add(Datum.of(subject.structure().elementName(element)), Datum.of(shares[element])));
        if (rows.size() > 0) {
            rows.addTo(findings, "dampingForces", "Damping forces in yielding elements");
        }
    }
}
