package org.betaframe.reliability.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.RandomVector;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Records;
import org.betaframe.api.result.Shares;
import org.betaframe.api.result.Table;
import org.betaframe.probability.LinearMargin;
import org.betaframe.probability.Multinormal;

/** A first-order system as values, tables, a chart and warnings. */
record SystemFindings(FirstOrderSystem system, RandomVector margins) {
    /** A larger relative error of the integration gets a warning. */
    private static final double ROUGH = 0.01;

    /** @param byEquivalents the probability by {@link EquivalentComponents}, if it is a second opinion */
    Findings.Builder describe(Optional<Multinormal> byEquivalents) {
        Findings.Builder findings = Findings.builder();
        Multinormal failure = system.failure();
        if (failure.error() > ROUGH * failure.probability()) {
            findings.warning(
                    "The integration is rough here: its standard error is " + Digits.of(failure.error(), 2) + ".");
        }
        system.bounds().ifPresent(bounds -> addBounds(bounds, findings));
        byEquivalents.ifPresent(found -> findings.number("pfByEquivalents", found.probability()));
        findings.number("integrationError", system.failure().error());
        system.failure()
                .equivalent()
                .ifPresent(margin -> findings.value(
                                "alpha", Datum.of(margins.inputs().names(), margin.alpha()))
                        .shares(Shares.ofSlopes(
                                "the importance factors α² of the system's equivalent margin",
                                margins.inputs().names(),
                                margin.alpha())));
        addComponents(system.planes(), margins.names(), findings);
        return findings;
    }

    /** A sentence for each reason to doubt the planes. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        List<String> curved = IntStream.range(0, margins.names().size())
                .filter(index -> system.components().get(index).hasOtherFailureRegion())
                .mapToObj(margins.names()::get)
                .toList();
        if (!curved.isEmpty()) {
            doubts.add(
                    "There is more than one design point, or strong curvature, in " + String.join(", ", curved) + ".");
        }
        if (system.cutSets().isEmpty()) {
            doubts.add("The system has more than " + MinimalCutSets.MOST
                    + " cut sets, so each inner system is replaced by one equivalent margin.");
        }
        List<FirstOrderSystem.CutSet> apart = system.cutSets().orElse(List.of()).stream()
                .filter(FirstOrderSystem.CutSet::lacksJointPoint)
                .toList();
        if (!apart.isEmpty()) {
            doubts.add("No point was found at which "
                    + apart.get(0).margins().stream().map(margins.names()::get).collect(Collectors.joining(" and "))
                    + " fail together, so each keeps the plane of its own design point."
                    + (apart.size() > 1 ? " That holds for " + apart.size() + " cut sets." : ""));
        }
        return doubts;
    }

    private static void addBounds(SystemBounds bounds, Findings.Builder findings) {
        findings.value("simpleBounds", Datum.of(new double[] {bounds.simpleLow(), bounds.simpleHigh()}))
                .value("secondOrderBounds", Datum.of(new double[] {bounds.secondLow(), bounds.secondHigh()}))
                .table(new Table(
                        "bounds",
                        "Bounds on pf",
                        Stream.of("Kind", "From", "To").map(Label::of).toList(),
                        List.of(
                                List.of(
                                        Datum.of("Simple (Boole)"),
                                        Datum.of(bounds.simpleLow()),
                                        Datum.of(bounds.simpleHigh())),
                                List.of(
                                        Datum.of("Second order (Kounias, Hunter, Ditlevsen)"),
                                        Datum.of(bounds.secondLow()),
                                        Datum.of(bounds.secondHigh())))));
    }

    private static void addComponents(List<LinearMargin> planes, List<String> names, Findings.Builder findings) {
        LinearMargin weakest = Collections.min(planes, Comparator.comparingDouble(LinearMargin::beta));
        Records rows = new Records()
                .column("name", "Limit state")
                .column("beta", "β")
                .column("pf", "pf")
                .column("correlation", "Correlation with the weakest")
                .column("conditionalBeta", "β once the weakest has failed");
        for (int index = 0; index < planes.size(); index++) {
            LinearMargin plane = planes.get(index);
            rows.add(
                    Datum.of(names.get(index)),
                    Datum.of(plane.beta()),
                    Datum.of(plane.pf()),
                    Datum.of(plane.correlation(weakest)),
                    Datum.of(SystemLevels.conditionalIndex(plane, List.of(weakest))));
        }
        rows.addTo(findings, "components", "Limit states")
                .value(
                        "correlations",
                        new Datum.Series(planes.stream()
                                .map(row -> Datum.of(planes.stream()
                                        .mapToDouble(row::correlation)
                                        .toArray()))
                                .toList()))
                .chart(new BarChart(
                        "Indices of the limit states",
                        "The weakest comes first.",
                        Label.of("β"),
                        IntStream.range(0, planes.size())
                                .mapToObj(index -> new BarChart.Bar(
                                        names.get(index), planes.get(index).beta()))
                                .sorted(Comparator.comparingDouble(BarChart.Bar::value))
                                .toList()));
    }
}
