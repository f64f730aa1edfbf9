package org.betaframe.structural.findings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.Records;
import org.betaframe.api.result.Table;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.structural.AnalysedFrame;

/**
 * The order in which members fail, the mode that governs each, and the cause of a collapse.
 *
 * @param load what an event's load stands for
 */
public record FailureFindings(AnalysedFrame subject, Failures failures, Axis load, Axis displacement) {

    /** A quantity by which an event is placed, with its key in the results. */
    public record Axis(String key, Label label) {

        String of(double value) {
            return ("a " + label.name().toLowerCase(Locale.ROOT) + " of " + Digits.of(value) + " " + label.unit())
                    .strip();
        }
    }

    /** A constant as the results spell it. */
    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Nothing for a frame that cannot fail. */
    public Findings describe() {
        Findings.Builder findings = Findings.builder();
        if (subject.failing().length > 0) {
            addOrder(findings);
            addModes(findings);
            failures.collapse().ifPresent(collapse -> addCollapse(collapse, findings));
        }
        return findings.build();
    }

    private void addOrder(Findings.Builder findings) {
        Records rows = new Records()
                .column("order", "Order")
                .column("member", "Member")
                .column("position", "Position along it")
                .column("failure", "Failure")
                .column(displacement.key, displacement.label)
                .column(load.key, load.label);
        for (Failures.Event event : failures.events()) {
            rows.add(
                    Datum.of(rows.size() + 1),
                    Datum.of(name(event.element())),
                    Datum.of(event.position()),
                    Datum.of(key(event.failure())),
                    Datum.of(event.displacement()),
                    Datum.of(event.load()));
        }
        rows.addTo(findings, "failures", "Order of failure");
    }

    private void addModes(Findings.Builder findings) {
        Map<String, Datum> modes = new LinkedHashMap<>();
        failures.modes().forEach((element, mode) -> modes.put(name(element), Datum.of(key(mode))));
        if (!modes.isEmpty()) {
            findings.value("failureModes", new Datum.Group(modes));
        }
        Map<Integer, Integer> firstFailure = new HashMap<>();
        IntStream.range(0, failures.events().size())
                .forEach(index ->
                        firstFailure.putIfAbsent(failures.events().get(index).element(), index + 1));
        findings.table(new Table(
                "failureModes",
                "Modes of failure",
                Stream.of("Member", "Governing mode", "Demand/capacity ratio", "Order of its first failure")
                        .map(Label::of)
                        .toList(),
                Arrays.stream(subject.failing())
                        .boxed()
                        .sorted(Comparator.comparingDouble(element -> -failures.ratios()[element]))
                        .map(element -> List.of(
                                Datum.of(name(element)),
                                modes.getOrDefault(name(element), Datum.of("")),
                                Datum.of(failures.ratios()[element]),
                                firstFailure.containsKey(element) ? Datum.of(firstFailure.get(element)) : Datum.of("")))
                        .toList()));
    }

    private void addCollapse(Failures.Collapse collapse, Findings.Builder findings) {
        String member = name(failures.collapsedElement().orElseThrow());
        String opening =
                switch (collapse) {
                    case GRAVITY -> "The frame collapsed under its gravity load alone";
                    case AXIAL -> "The frame collapsed";
                    case GAVE_WAY -> "The frame could carry no more, and is taken to have collapsed";
                };
        findings.text("collapseCause", key(collapse))
                .text("collapseMember", member)
                .note(failures.cause()
                        .map(cause -> sentence(opening + " after the " + key(cause.failure()) + " failure of", cause))
                        .orElse(opening + ". It turned unstable while " + member + " was nearest to failure."));
    }

    /** A sentence that goes on from its opening with an event's member, and says when the event happened. */
    public String sentence(String opening, Failures.Event event) {
        return opening + " " + name(event.element()) + ", at " + load.of(event.load()) + " and "
                + displacement.of(event.displacement()) + ".";
    }

    /** The failures as points on a load's curve over its displacement, with one series for each kind. */
    List<LineChart.Curve> marks() {
        return failures.events().stream()
                .collect(Collectors.groupingBy(Failures.Event::failure, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(kind -> new LineChart.Curve(
                        "Failure: " + key(kind.getKey()),
                        LineChart.Style.POINTS,
                        kind.getValue().stream()
                                .map(Failures.Event::displacement)
                                .toList(),
                        kind.getValue().stream().map(Failures.Event::load).toList()))
                .toList();
    }

    private String name(int element) {
        return subject.structure().elementName(element);
    }
}
