package org.betaframe.reliability.surface;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;

/**
 * What is told of a final surface.
 *
 * @param ranked the coordinates that passed the screening, the most important first
 * @param miss how much higher the index is on the true model than on the surface, judged at the design point
 */
public record SurfaceSummary(List<Integer> ranked, FitQuality quality, double miss) {
    Findings.Builder addTo(Findings.Builder findings, RandomFunction function) {
        List<String> names = function.inputs().names();
        List<String> screened = IntStream.range(0, names.size())
                .filter(axis ->
                        !ranked.contains(axis) && !function.erraticVariables().contains(names.get(axis)))
                .mapToObj(names::get)
                .toList();
        findings.number("adjustedR2", quality.uncentred())
                .number("centredAdjustedR2", quality.centred())
                .number("miss", miss)
                .value(
                        "screened",
                        new Datum.Series(screened.stream().map(Datum::of).toList()))
                .table(new Table(
                        "surface",
                        "The last surface",
                        Stream.of(
                                        "Adjusted R², uncentred",
                                        "Adjusted R², centred",
                                        "Error of β at the design point",
                                        "Variables kept")
                                .map(Label::of)
                                .toList(),
                        List.of(DoubleStream.of(quality.uncentred(), quality.centred(), miss, ranked.size())
                                .mapToObj(Datum::of)
                                .toList())));
        return screened.isEmpty()
                ? findings
                : findings.note("Screened out as unimportant: " + String.join(", ", screened) + ".");
    }
}
