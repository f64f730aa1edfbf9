package org.betaframe.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.api.result.Comparison;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.StudyResult;
import org.betaframe.api.result.Table;
import org.betaframe.api.result.TaskResult;
import org.betaframe.report.internal.ChartLayout;

/** Writes {@code report.html}: one file with no script and nothing to fetch. The template escapes all text. */
public final class HtmlReport {
    /** A table with more rows than this starts folded. */
    private static final int OPEN_ROWS = 15;

    private static final int MOST_ROWS = 1000;

    private HtmlReport() {}

    public static String of(StudyResult result) {
        List<Map<String, Object>> warnings = new ArrayList<>();
        result.model().warnings().forEach(text -> warnings.add(Map.of("source", "Study", "text", text)));
        result.tasks()
                .forEach(task -> task.findings()
                        .newWarnings()
                        .forEach(text -> warnings.add(Map.of("source", task.name(), "text", text))));
        result.comparisons()
                .forEach(comparison -> comparison
                        .findings()
                        .newWarnings()
                        .forEach(text -> warnings.add(Map.of("source", "Comparison", "text", text))));
        Map<String, Object> page = new HashMap<>(Map.of(
                "title", result.title(),
                "file", result.file(),
                "version", result.productVersion(),
                "seed", Long.toString(result.seed()),
                "units", String.join(", ", result.units().values()),
                "allWarnings", warnings,
                "hasWarnings", !warnings.isEmpty(),
                "model", findings(result.model()),
                "tasks",
                        IntStream.range(0, result.tasks().size())
                                .mapToObj(index -> task(result.tasks().get(index), index))
                                .toList(),
                "studyText", result.studyText()));
        page.put(
                "comparisons",
                result.comparisons().stream().map(HtmlReport::comparison).toList());
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(name -> new StringReader(resource(name)))
                .compile(resource("report.html"))
                .execute(page);
    }

    private static Map<String, Object> comparison(Comparison comparison) {
        Map<String, Object> view = new HashMap<>(findings(comparison.findings()));
        view.put("subject", comparison.subject());
        return view;
    }

    public static String cost(TaskResult.Effort effort) {
        return effort.evaluations()
                + (effort.evaluations() == 1 ? " evaluation" : " evaluations")
                + (effort.analyses() > 0 ? ", " + effort.analyses() + " analysed" : "")
                + (effort.reused() > 0 ? ", " + effort.reused() + " taken from the journal" : "")
                + (effort.unresolved() > 0 ? ", " + effort.unresolved() + " unresolved" : "")
                + String.format(Locale.ROOT, ", %.2f s", effort.seconds());
    }

    private static Map<String, Object> task(TaskResult task, int index) {
        Map<String, Object> view = new HashMap<>(findings(task.findings()));
        view.putAll(Map.of(
                "anchor",
                "task-" + index,
                "name",
                task.name(),
                "method",
                task.method(),
                "subject",
                task.subject(),
                "reason",
                task.failure().orElse(""),
                "cost",
                cost(task.effort())));
        return view;
    }

    private static Map<String, Object> findings(Findings findings) {
        return Map.of(
                "headlines",
                        Headline.of(findings).stream()
                                .map(headline -> Map.of(
                                        "label",
                                        headline.label().name(),
                                        "value",
                                        headline.text(),
                                        "interval",
                                        headline.intervalText(),
                                        "isIndex",
                                        headline.key().equals("beta")
                                                || headline.key().equals("pf")))
                                .toList(),
                "warnings", findings.warnings(),
                "notes", findings.notes(),
                "charts", findings.charts().stream().map(ChartLayout::of).toList(),
                "tables", findings.tables().stream().map(HtmlReport::table).toList());
    }

    private static Map<String, Object> table(Table table) {
        List<List<String>> lines = CellText.lines(table, MOST_ROWS);
        List<Boolean> numeric = IntStream.range(0, lines.get(0).size())
                .mapToObj(column -> CellText.isTurned(table)
                        ? column > 0
                        : table.rows().stream().anyMatch(row -> row.get(column) instanceof Datum.Numeric))
                .toList();
        Function<List<String>, List<Map<String, Object>>> cells = texts -> IntStream.range(0, texts.size())
                .mapToObj(column -> Map.<String, Object>of("text", texts.get(column), "numeric", numeric.get(column)))
                .toList();
        return Map.of(
                "title", table.title(),
                "open", table.rows().size() <= OPEN_ROWS,
                "size",
                        table.rows().size() + " rows"
                                + (table.rows().size() > MOST_ROWS
                                        ? "; the first " + MOST_ROWS + " are here, and all are in the CSV file"
                                        : ""),
                "columns", cells.apply(lines.get(0)),
                "rows",
                        lines.stream()
                                .skip(1)
                                .map(line -> Map.of("cells", cells.apply(line)))
                                .toList());
    }

    static String resource(String name) {
        try (InputStream stream = HtmlReport.class.getResourceAsStream("templates/" + name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
