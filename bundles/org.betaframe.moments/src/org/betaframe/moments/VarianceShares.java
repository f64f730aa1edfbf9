package org.betaframe.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Shares;
import org.betaframe.api.result.Table;

/** Each variable's share of a variance, as a value, a chart and a table. */
final class VarianceShares {
    /** The caption for shares that belong to the independent coordinates, and so depend on the variables' order. */
    static final String CORRELATION_CAPTION =
            "What correlated variables have in common counts for the first of them in the study.";

    private VarianceShares() {}

    static Findings.Builder describe(List<String> names, double[] parts, double variance, String caption) {
        double[] shares = Arrays.stream(parts).map(part -> part / variance).toArray();
        return Findings.builder()
                .shares(Shares.of("the variance that each variable causes", names, shares))
                .value("varianceShare", Datum.of(names, shares))
                .chart(BarChart.ranked("Share of the variance", caption, Label.of("Share"), names, shares))
                .table(new Table(
                        "variance",
                        "Share of the variance",
                        List.of(Label.of("Variable"), Label.of("Share")),
                        IntStream.range(0, shares.length)
                                .mapToObj(axis -> List.of(Datum.of(names.get(axis)), Datum.of(shares[axis])))
                                .toList()));
    }
}
