package org.betaframe.api.result;

import java.util.List;
import java.util.Optional;

/** One row for each name, with its value as a dot and its interval as a bar. */
public record IntervalChart(String title, String caption, Label axis, List<Row> rows) implements Chart {
    /** @param value not finite if only the interval is known */
    public record Row(String name, double value, Optional<Interval> interval) {}

    public IntervalChart {
        rows = List.copyOf(rows);
    }
}
