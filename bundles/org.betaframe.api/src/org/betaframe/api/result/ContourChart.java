package org.betaframe.api.result;

import java.util.List;

/**
 * A positive quantity over two axes, in bands of colour.
 *
 * @param values for each of the evenly spaced x, a list over the evenly spaced y
 */
public record ContourChart(
        String title,
        String caption,
        Label x,
        Label y,
        Label measure,
        List<Double> xs,
        List<Double> ys,
        List<List<Double>> values)
        implements Chart {
    public ContourChart {
        xs = List.copyOf(xs);
        ys = List.copyOf(ys);
        values = values.stream().map(List::copyOf).toList();
        int rows = ys.size();
        if (xs.size() < 2
                || rows < 2
                || values.size() != xs.size()
                || values.stream().anyMatch(column -> column.size() != rows)) {
            throw new IllegalArgumentException(
                    "the chart " + title + " needs a value at each node of a grid of at least 2 by 2");
        }
    }
}
