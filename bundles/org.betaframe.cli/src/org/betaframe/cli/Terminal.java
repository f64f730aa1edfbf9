package org.betaframe.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.api.result.Table;
import org.betaframe.report.CellText;

/**
 * Where a command talks to its user.
 *
 * @param interactive whether standard error is a terminal that can redraw a line
 * @param stopped whether the application has been asked to end
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier stopped) {
    /** Prints a line on standard error. */
    void tell(String message) {
        err.println(printable(message));
    }

    void table(Table table) {
        table(CellText.lines(table, table.rows().size()));
    }

    /** Prints aligned columns on standard output. */
    void table(List<List<String>> rows) {
        List<List<String>> shown = rows.stream()
                .map(row -> row.stream()
                        .map(Terminal::printable)
                        .map(cell -> ConsoleWriter.asShown(cell, out))
                        .toList())
                .toList();
        int[] widths = IntStream.range(0, shown.isEmpty() ? 0 : shown.get(0).size())
                .map(column -> shown.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        for (List<String> row : shown) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    /** Blanks out control characters, since a study's text must not move the cursor or start a line of its own. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
