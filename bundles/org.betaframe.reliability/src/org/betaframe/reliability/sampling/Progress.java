package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.probability.StandardNormal;

/** An estimate as it settles, as a chart. */
final class Progress {
    private static final int MOST_POINTS = 400;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(double evaluations, double probability, double reach) {}

    void add(long evaluations, Sampler sampler) {
        if (Double.isFinite(sampler.cov())) {
            entries.add(new Entry(
                    evaluations, sampler.probability(), -StandardNormal.quantile(Interval.TAIL) * sampler.cov()));
        }
    }

    LineChart chart(boolean ofSafety) {
        return new LineChart(
                "Convergence",
                "The evaluations before the first point went into the search.",
                Label.of("Evaluations"),
                Label.of(ofSafety ? "1 − pf" : "Probability of failure"),
                List.of(
                        curve("Estimate", LineChart.Style.LINE, 0),
                        curve("95% interval", LineChart.Style.FAINT, -1),
                        curve("95% interval", LineChart.Style.FAINT, 1)));
    }

    private LineChart.Curve curve(String name, LineChart.Style style, int side) {
        int stride = 1 + entries.size() / MOST_POINTS;
        List<Entry> shown = IntStream.range(0, entries.size())
                .filter(index -> (entries.size() - 1 - index) % stride == 0)
                .mapToObj(entries::get)
                .toList();
        return new LineChart.Curve(
                name,
                style,
                shown.stream().map(Entry::evaluations).toList(),
                shown.stream()
                        .map(entry -> Math.min(1, entry.probability * Math.exp(side * entry.reach)))
                        .toList());
    }
}
