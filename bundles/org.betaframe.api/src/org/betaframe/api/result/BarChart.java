package org.betaframe.api.result;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One horizontal bar for each name. */
public record BarChart(String title, String caption, Label axis, List<Bar> bars) implements Chart {
    /** A bar's name and signed length. */
    public record Bar(String name, double value) {}

    public BarChart {
        bars = List.copyOf(bars);
    }

    /** The longest bar comes first. */
    public static BarChart ranked(String title, String caption, Label axis, List<String> names, double[] values) {
        return new BarChart(
                title,
                caption,
                axis,
                IntStream.range(0, values.length)
                        .mapToObj(index -> new Bar(names.get(index), values[index]))
                        .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.value)))
                        .toList());
    }
}
