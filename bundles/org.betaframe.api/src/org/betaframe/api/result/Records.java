package org.betaframe.api.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Rows that appear twice: as a table for people, and as a list of keyed values for programs. */
public final class Records {
    private final List<String> keys = new ArrayList<>();
    private final List<Label> columns = new ArrayList<>();
    private final List<List<Datum>> rows = new ArrayList<>();

    public Records column(String key, Label label) {
        keys.add(key);
        columns.add(label);
        return this;
    }

    public Records column(String key, String title) {
        return column(key, Label.of(title));
    }

    public void add(Datum... row) {
        rows.add(List.of(row));
    }

    public int size() {
        return rows.size();
    }

    public Findings.Builder addTo(Findings.Builder findings, String key, String title) {
        findings.value(key, new Datum.Series(rows.stream().map(this::keyed).toList()));
        return rows.isEmpty() ? findings : findings.table(new Table(key, title, columns, rows));
    }

    private Datum keyed(List<Datum> row) {
        Map<String, Datum> entry = new LinkedHashMap<>();
        IntStream.range(0, keys.size()).forEach(column -> entry.put(keys.get(column), row.get(column)));
        return new Datum.Group(entry);
    }
}
