package org.betaframe.engine.internal.describe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;

/** Series over time, as curves. */
public final class Histories {
    /** The axis that they share. */
    public static final Label TIME = new Label("Time", "s");

    private Histories() {}

    /** A long series keeps the least and the largest value of each stretch, so that no peak is lost. */
    public static LineChart.Curve curve(
            String name, LineChart.Style style, double step, double[] values, int mostPoints) {
        int stretch = 1 + 2 * values.length / mostPoints;
        Comparator<Integer> byValue = Comparator.comparingDouble(index -> values[index]);
        List<Integer> kept = IntStream.range(0, (values.length + stretch - 1) / stretch)
                .mapToObj(part -> IntStream.range(part * stretch, Math.min((part + 1) * stretch, values.length))
                        .boxed()
                        .toList())
                .flatMap(part -> Stream.of(Collections.min(part, byValue), Collections.max(part, byValue))
                        .distinct()
                        .sorted())
                .toList();
        return new LineChart.Curve(
                name,
                style,
                kept.stream().map(index -> index * step).toList(),
                kept.stream().map(index -> values[index]).toList());
    }
}
