package org.betaframe.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.Chart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.eclipse.jdt.annotation.Nullable;

/** A static analysis as a series of drawings, from the state under gravity to the one that the report shows. */
public final class DeformedShapes {
    private final FrameDrawing end;
    private final Map<String, Datum> described;
    private final List<Datum> states;
    /** The joints of the states that go farthest to each side, if those go farther than the end, as in a cyclic analysis. */
    private final List<FrameDrawing.Joint> extremes;

    private DeformedShapes(FrameDrawing end, Map<String, Datum> described) {
        this.end = end;
        this.described = described;
        states = items(described.get("states"));
        List<List<FrameDrawing.Joint>> bySway = states.stream()
                .map(this::joints)
                .sorted(Comparator.comparingDouble(joints ->
                        joints.stream().mapToDouble(FrameDrawing.Joint::dx).sum()))
                .toList();
        extremes = Stream.concat(bySway.stream().limit(1), bySway.stream().skip(Math.max(1, bySway.size() - 1)))
                .filter(joints -> largestShift(joints) > 1.01 * largestShift(end.joints()))
                .flatMap(List::stream)
                .toList();
    }

    private static double largestShift(List<FrameDrawing.Joint> joints) {
        return joints.stream()
                .mapToDouble(joint -> Math.hypot(joint.dx(), joint.dy()))
                .max()
                .orElse(0);
    }

    /**
     * The steps that lead to a chart. The result is empty unless the chart draws a frame whose steps were kept.
     *
     * @param model the findings that hold the chart
     */
    public static Optional<DeformedShapes> of(Chart chart, Findings model) {
        return chart instanceof FrameDrawing drawing
                ? items(model.values().get("stages")).stream()
                        .map(DeformedShapes::entries)
                        .filter(described -> Datum.of(chart.title()).equals(described.get("chart")))
                        .findFirst()
                        .map(described -> new DeformedShapes(drawing, described))
                : Optional.empty();
    }

    public int size() {
        return states.size() + 1;
    }

    private List<FrameDrawing.Joint> joints(Datum state) {
        List<Datum> shifts = items(entries(state).get("shifts"));
        List<FrameDrawing.Joint> joints = new ArrayList<>();
        for (FrameDrawing.Joint joint : end.joints()) {
            int first = 2 * joints.size();
            joints.add(new FrameDrawing.Joint(
                    joint.name(),
                    joint.x(),
                    joint.y(),
                    number(shifts.get(first)),
                    number(shifts.get(first + 1)),
                    joint.support()));
        }
        return joints;
    }

    public FrameDrawing drawing(int index) {
        boolean isEnd = index == states.size();
        if (isEnd && extremes.isEmpty()) {
            return end;
        }
        List<FrameDrawing.Joint> joints = new ArrayList<>(isEnd ? end.joints() : joints(states.get(index)));
        // The joints of the final and the extreme states are added without members, so that every state is drawn at one
        // scale.
        Stream.concat(end.joints().stream(), extremes.stream())
                .forEach(joint -> joints.add(
                        new FrameDrawing.Joint(joint.name(), joint.x(), joint.y(), joint.dx(), joint.dy(), List.of())));
        return new FrameDrawing(
                isEnd ? end.title() : end.title().replace(" at the end of ", " during "),
                end.caption(),
                end.unit(),
                joints,
                end.members(),
                end.hinges().stream()
                        .filter(hinge -> isEnd
                                || hinge.order()
                                        <= number(entries(states.get(index)).get("hinges")))
                        .toList(),
                List.of(),
                end.springs(),
                end.dampers(),
                List.of(),
                end.infills());
    }

    /** The step with the number of its hinges, its load and its displacement, a line each. */
    public String describe(int index) {
        Map<String, Datum> state = entries(index == states.size() ? described.get("end") : states.get(index));
        return "Step " + Digits.of(number(state.get("step"))) + ", hinges: "
                + drawing(index).hinges().size()
                + Stream.of("load", "displacement")
                        .map(key -> "\n" + CellText.text(described.getOrDefault(key, Datum.of(key)), Digits::of) + ": "
                                + Digits.of(number(state.get(key))))
                        .collect(Collectors.joining());
    }

    private static List<Datum> items(@Nullable Datum list) {
        return list instanceof Datum.Series series ? series.items() : List.of();
    }

    private static Map<String, Datum> entries(@Nullable Datum map) {
        return map instanceof Datum.Group group ? group.entries() : Map.of();
    }

    private static double number(@Nullable Datum value) {
        return value instanceof Datum.Numeric number ? number.value() : Double.NaN;
    }
}
