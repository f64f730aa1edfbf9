package org.betaframe.tasks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.Table;
import org.betaframe.api.result.TaskResult;

/** The answers at the points of a sweep, as a list, a table and charts. Of each answer only its headlines and its words are kept. */
final class SweepFindings {
    /** Headlines that follow from others, or are too rough to draw. */
    private static final Set<String> NOT_DRAWN = Set.of("pf", "skewness", "kurtosis");

    /** A line between two points says no more than the table, which many such charts would bury. */
    private static final int MOST_ANSWERS_DRAWN_FOR_TWO_POINTS = 10;

    private static final Pattern NUMBER = Pattern.compile("-?\\b\\d[\\d.]*(e-?\\d+)?");

    private final List<String> shown;
    private final List<Label> axes;
    private final Map<Column, Label> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Datum> points = new ArrayList<>();

    /** Messages that differ only in their numbers are told once. */
    private final Map<String, Message> messages = new LinkedHashMap<>();

    private Optional<String> firstFailure = Optional.empty();
    private int unanswered;

    private record Column(String task, String key) {}

    private record Row(
            double[] constants,
            Map<Column, Double> values,
            Map<Column, Interval> intervals,
            Map<Column, Datum> words,
            String remarks) {}

    private record Message(String task, String first, int count, boolean isNew) {}

    SweepFindings(List<String> shown, List<Label> axes) {
        this.shown = shown;
        this.axes = axes;
    }

    /** @param results of the swept tasks and those that they build on */
    void add(double[] constants, String place, Map<String, TaskResult> results) {
        Set<String> remarks = new LinkedHashSet<>();
        Map<String, Datum> tasks = new LinkedHashMap<>();
        for (TaskResult result : results.values()) {
            result.failure().ifPresent(reason -> {
                tell(result.name() + " gave no answer", place, reason + ".", true);
                firstFailure = firstFailure.or(() -> Optional.of("with " + place + ", " + reason));
                remarks.add(result.name() + ": no answer");
            });
            for (String warning : result.findings().warnings()) {
                tell(
                        result.name() + " warns",
                        place,
                        warning,
                        result.findings().newWarnings().contains(warning));
                remarks.add(result.name() + " warns");
            }
            tasks.put(result.name(), summary(result));
        }
        Row row =
                new Row(constants, new HashMap<>(), new HashMap<>(), new LinkedHashMap<>(), String.join("; ", remarks));
        shown.forEach(name -> enter(results.get(name), row));
        rows.add(row);
        unanswered += shown.stream().allMatch(name -> results.get(name).isAnswered()) ? 0 : 1;
        Map<String, Datum> point = new LinkedHashMap<>();
        point.put("constants", Datum.of(axes.stream().map(Label::name).toList(), constants));
        point.put("tasks", new Datum.Group(tasks));
        points.add(new Datum.Group(point));
    }

    private void enter(TaskResult result, Row row) {
        Findings findings = result.findings();
        findings.headlines().forEach((key, label) -> {
            Column column = new Column(result.name(), key);
            columns.putIfAbsent(column, label);
            row.values.put(column, findings.number(key).orElseThrow());
            Optional.ofNullable(findings.intervals().get(key))
                    .ifPresent(interval -> row.intervals.put(column, interval));
        });
        words(findings).forEach((key, word) -> row.words.put(new Column(result.name(), key), word));
    }

    /** The results that are no numbers, such as a push's mechanism. */
    private static Map<String, Datum> words(Findings findings) {
        Map<String, Datum> words = new LinkedHashMap<>(findings.values());
        words.values().removeIf(value -> !(value instanceof Datum.Text));
        return words;
    }

    private void tell(String who, String place, String text, boolean isNew) {
        messages.merge(
                who + NUMBER.matcher(text.replaceFirst(", at [^ ]+ = .*", "")).replaceAll(""),
                new Message(who, place + ": " + text, 1, isNew),
                (earlier, later) -> new Message(who, earlier.first, earlier.count + 1, earlier.isNew || isNew));
    }

    private static Datum summary(TaskResult result) {
        Map<String, Datum> entry = new LinkedHashMap<>();
        Findings findings = result.findings();
        entry.put("status", Datum.of(result.isAnswered() ? "ok" : "failed"));
        result.failure().ifPresent(reason -> entry.put("reason", Datum.of(reason)));
        entry.put("evaluations", Datum.of(result.effort().evaluations()));
        entry.put("unresolved", Datum.of(result.effort().unresolved()));
        findings.headlines()
                .keySet()
                .forEach(key -> entry.put(key, findings.values().get(key)));
        findings.intervals()
                .forEach((key, interval) ->
                        entry.put(key + "Interval", Datum.of(new double[] {interval.low(), interval.high()})));
        entry.putAll(words(findings));
        entry.put(
                "warnings",
                new Datum.Series(findings.warnings().stream().map(Datum::of).toList()));
        return new Datum.Group(entry);
    }

    Findings.Builder describe() throws NoAnswerException {
        if (columns.isEmpty()) {
            throw new NoAnswerException(
                    "no point has an answer: " + firstFailure.orElse("the tasks give no single numbers"));
        }
        Findings.Builder findings = Findings.builder()
                .headline("answered", Label.of("Points answered"), rows.size() - unanswered)
                .number("unanswered", unanswered)
                .value("points", new Datum.Series(points))
                .table(table());
        boolean isDrawn = rows.size() > 2 || columns.size() <= MOST_ANSWERS_DRAWN_FOR_TWO_POINTS;
        columns.forEach((column, label) -> {
            if (isDrawn && !NOT_DRAWN.contains(column.key)) {
                findings.chart(chart(column, label));
            }
        });
        for (Message message : messages.values()) {
            String warning = "At " + Math.min(message.count, rows.size()) + " of " + rows.size() + " points "
                    + message.task + ", first with " + message.first;
            if (message.isNew) {
                findings.warning(warning);
            } else {
                findings.repeatedWarning(warning);
            }
        }
        return findings;
    }

    private Table table() {
        List<Label> labels = new ArrayList<>(axes);
        List<List<Datum>> cells = rows.stream()
                .<List<Datum>>map(row -> new ArrayList<>(((Datum.Series) Datum.of(row.constants)).items()))
                .toList();
        BiConsumer<Label, Function<Row, Datum>> append = (label, cell) -> {
            labels.add(label);
            IntStream.range(0, rows.size()).forEach(index -> cells.get(index).add(cell.apply(rows.get(index))));
        };
        columns.forEach((column, label) -> {
            String name = heading(column);
            append.accept(new Label(name, label.unit()), row -> Datum.of(row.values.getOrDefault(column, Double.NaN)));
            if (rows.stream().anyMatch(row -> row.intervals.containsKey(column))) {
                append.accept(Label.of(name + ", 95% from"), row -> Datum.of(end(row, column, Interval::low)));
                append.accept(Label.of(name + ", 95% to"), row -> Datum.of(end(row, column, Interval::high)));
            }
        });
        if (!messages.isEmpty()) {
            append.accept(Label.of("Remarks"), row -> Datum.of(row.remarks));
        }
        rows.stream()
                .flatMap(row -> row.words.keySet().stream())
                .distinct()
                .forEach(column ->
                        append.accept(Label.of(heading(column)), row -> row.words.getOrDefault(column, Datum.of(""))));
        return new Table("sweep", "Sweep", labels, cells);
    }

    private String heading(Column column) {
        return (shown.size() == 1 ? "" : column.task + " ") + column.key;
    }

    private static double end(Row row, Column column, ToDoubleFunction<Interval> end) {
        return row.intervals.containsKey(column) ? end.applyAsDouble(row.intervals.get(column)) : Double.NaN;
    }

    private LineChart chart(Column column, Label label) {
        List<Label> constants = axes;
        Map<String, List<Row>> lines = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> constants.size() == 1
                                ? column.task
                                : constants.get(1).name() + " = " + Digits.of(row.constants[1]),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<LineChart.Curve> curves = new ArrayList<>();
        boolean hasIntervals = rows.stream().anyMatch(row -> row.intervals.containsKey(column));
        lines.forEach((name, unsorted) -> {
            List<Row> line = unsorted.stream()
                    .sorted(Comparator.comparingDouble(row -> row.constants[0]))
                    .toList();
            List<Double> x = line.stream().map(row -> row.constants[0]).toList();
            List<Double> y = line.stream()
                    .map(row -> row.values.getOrDefault(column, Double.NaN))
                    .toList();
            curves.add(new LineChart.Curve(name, LineChart.Style.LINE, x, y));
            curves.add(new LineChart.Curve(name, LineChart.Style.POINTS, x, y));
            if (hasIntervals) {
                curves.add(new LineChart.Curve(
                        name,
                        LineChart.Style.FAINT,
                        x,
                        line.stream()
                                .map(row -> end(row, column, Interval::low))
                                .toList()));
                curves.add(new LineChart.Curve(
                        name,
                        LineChart.Style.FAINT,
                        x,
                        line.stream()
                                .map(row -> end(row, column, Interval::high))
                                .toList()));
            }
        });
        return new LineChart(
                label.name() + " of " + column.task,
                hasIntervals ? "Thin lines are the 95% interval." : "",
                constants.get(0),
                label,
                curves);
    }
}
