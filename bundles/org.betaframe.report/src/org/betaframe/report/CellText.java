package org.betaframe.report;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;

/** A table's cell as text. */
public final class CellText {
    private static final int MOST_ROWS_TURNED = 3;
    private static final int MOST_COLUMNS_UPRIGHT = 10;

    private CellText() {}

    /** Whether a table has so few rows and so many columns that it is easier to read with the two exchanged. */
    public static boolean isTurned(Table table) {
        return !table.rows().isEmpty()
                && table.rows().size() <= MOST_ROWS_TURNED
                && table.columns().size() > MOST_COLUMNS_UPRIGHT;
    }

    /** The lines of a table as people see it, from its headings on, and {@link #isTurned turned} where that helps. */
    public static List<List<String>> lines(Table table, int mostRows) {
        List<List<String>> lines = Stream.concat(
                        Stream.of(table.columns().stream().map(Label::text).toList()),
                        table.rows().stream().limit(mostRows).map(row -> shown(table, row)))
                .toList();
        return isTurned(table)
                ? IntStream.range(0, table.columns().size())
                        .mapToObj(column ->
                                lines.stream().map(line -> line.get(column)).toList())
                        .toList()
                : lines;
    }

    /** A row's cells as people see them, with the digits that mean something in each column. */
    public static List<String> shown(Table table, List<Datum> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> shown(table.columns().get(column), row.get(column)))
                .toList();
    }

    public static String shown(Label column, Datum cell) {
        return text(cell, Precision.of(column)::text);
    }

    /** A cell's text. A number that is not finite is missing, and leaves its cell empty. */
    public static String text(Datum cell, DoubleFunction<String> digits) {
        if (cell instanceof Datum.Numeric number) {
            return Double.isFinite(number.value()) ? digits.apply(number.value()) : "";
        }
        if (cell instanceof Datum.Series series) {
            return series.items().stream().map(item -> text(item, digits)).collect(Collectors.joining(", "));
        }
        if (cell instanceof Datum.Group group) {
            return group.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + text(entry.getValue(), digits))
                    .collect(Collectors.joining(", "));
        }
        if (cell instanceof Datum.Text text) {
            return text.value();
        }
        throw new IllegalStateException("a cell cannot show a " + cell.getClass());
    }
}
