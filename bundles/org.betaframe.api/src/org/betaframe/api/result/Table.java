package org.betaframe.api.result;

import java.util.List;

/**
 * A table of numbers and text, which appears in the report and as a CSV file.
 *
 * @param id a short name for its file
 */
public record Table(String id, String title, List<Label> columns, List<List<Datum>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Datum> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("a row of the table " + id + " has " + row.size() + " cells for "
                        + columns.size() + " columns");
            }
        }
    }
}
