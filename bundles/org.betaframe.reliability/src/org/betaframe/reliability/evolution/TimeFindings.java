package org.betaframe.reliability.evolution;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.betaframe.api.Course;
import org.betaframe.api.result.ContourChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.probability.DensityEvolution;
import org.betaframe.probability.GridDensity;

/** How a time history's response and its reliability evolve. */
final class TimeFindings {
    private static final Label TIME = new Label("Time", "s");
    private static final int MOST_INSTANTS = 128;
    private static final int RELIABILITY_INSTANTS = 32;
    private static final int MAP_ROWS = 70;

    /** The density is followed until the motions that hold this much probability have ended. A few last far longer. */
    private static final double ENDED = 0.9;

    private final Ensemble ensemble;
    private final Label response;
    private final double[] thresholds;

    /** The points that have a course. */
    private final int[] resolved;

    TimeFindings(Ensemble ensemble, Label response, double[] thresholds) {
        this.ensemble = ensemble;
        this.response = response;
        this.thresholds = thresholds;
        resolved = IntStream.range(0, ensemble.outcomes().size())
                .filter(ensemble.outcomes()::isResolved)
                .toArray();
    }

    private Course course(int point) {
        return ensemble.outcomes().course(point).orElseThrow();
    }

    private boolean hasFallen(int point, double time) {
        return !ensemble.outcomes().isResolved(point)
                || ensemble.outcomes().hasCollapsed(point)
                        && time >= course(point).duration();
    }

    void addTo(Findings.Builder findings, Optional<double[]> instants) {
        int[] standing = ensemble.standing();
        double all = ensemble.probability(ensemble::stands);
        double[] durations = Arrays.stream(standing)
                .mapToDouble(point -> course(point).duration())
                .sorted()
                .toArray();
        double end = Arrays.stream(durations)
                .filter(time -> ensemble.probability(
                                point -> ensemble.stands(point) && course(point).duration() <= time)
                        >= ENDED * all)
                .findFirst()
                .orElseThrow();
        double step = course(standing[0]).step();
        // A power of two times any course's step is an instant of the others too.
        double spacing = Math.scalb(step, Math.getExponent(end / MOST_INSTANTS / step) + 1);
        double[] times = IntStream.rangeClosed(0, (int) Math.ceil(end / spacing - 1e-9))
                .mapToDouble(instant -> instant * spacing)
                .toArray();
        double usual = durations[durations.length / 2];
        addEvolution(
                findings,
                times,
                instants.orElse(DoubleStream.of(0.15, 0.4, 0.7)
                        .map(part -> spacing * Math.ceil(part * usual / spacing))
                        .distinct()
                        .toArray()));
        double last = Arrays.stream(resolved)
                .mapToDouble(point -> course(point).duration())
                .max()
                .orElseThrow();
        addReliability(
                findings,
                DoubleStream.concat(
                                IntStream.rangeClosed(0, RELIABILITY_INSTANTS)
                                        .mapToDouble(instant -> end * instant / RELIABILITY_INSTANTS),
                                IntStream.rangeClosed(1, last > end ? RELIABILITY_INSTANTS / 4 : 0)
                                        .mapToDouble(instant ->
                                                last - (last - end) * (1 - 4.0 * instant / RELIABILITY_INSTANTS)))
                        .toArray());
    }

    private double peak(String part, int point) {
        return Arrays.stream(course(point).parts().get(part))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private List<GridDensity> evolve(String part, double[] times) {
        double reach = Arrays.stream(resolved)
                .mapToDouble(point -> peak(part, point))
                .max()
                .orElseThrow();
        double typical = StatUtils.percentile(
                Arrays.stream(ensemble.standing())
                        .mapToDouble(point -> peak(part, point))
                        .toArray(),
                50);
        // A vibration's deviation is about a quarter of its peak.
        return DensityEvolution.covering(-reach, reach, typical / 4, resolved.length)
                .solve(
                        Arrays.stream(resolved)
                                .mapToObj(point -> Arrays.stream(times)
                                        .takeWhile(time -> !hasFallen(point, time))
                                        .map(time -> course(point)
                                                .parts()
                                                .get(part)[course(point).indexAt(time)])
                                        .toArray())
                                .toList(),
                        ensemble.probabilities(resolved),
                        times.length);
    }

    /** Of the storey, or other part, whose peak is largest on average. */
    private void addEvolution(Findings.Builder findings, double[] times, double[] instants) {
        String part = Collections.max(
                course(resolved[0]).parts().keySet(),
                Comparator.comparingDouble(name -> Arrays.stream(ensemble.standing())
                        .mapToDouble(point -> ensemble.probability(point) * peak(name, point))
                        .sum()));
        List<GridDensity> densities = evolve(part, times);
        Label label = new Label(part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1), response.unit());
        double[] means = densities.stream().mapToDouble(GridDensity::mean).toArray();
        double[] deviations = densities.stream().mapToDouble(GridDensity::std).toArray();
        double[] chosen = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(instants).sorted())
                .toArray();
        List<GridDensity> atChosen = evolve(part, chosen);
        findings.value(
                        "evolution",
                        new Datum.Group(new TreeMap<>(Map.of(
                                "of",
                                Datum.of(part),
                                "time",
                                Datum.of(times),
                                "mean",
                                Datum.of(means),
                                "std",
                                Datum.of(deviations)))))
                .chart(new LineChart(
                        "Mean and deviation of the " + part,
                        "Of the frames that still stand. A motion that has ended keeps its last value.",
                        TIME,
                        label,
                        List.of(
                                LineChart.Curve.of("Mean", LineChart.Style.LINE, times, means),
                                LineChart.Curve.of("Standard deviation", LineChart.Style.LINE, times, deviations))))
                .chart(new LineChart(
                        "Densities of the " + part,
                        "",
                        label,
                        DensityFindings.DENSITY,
                        new DensityFindings(label, thresholds)
                                .withThresholds(
                                        IntStream.range(1, chosen.length)
                                                .mapToObj(instant -> DensityFindings.curve(
                                                        Digits.of(chosen[instant]) + " s",
                                                        LineChart.Style.LINE,
                                                        atChosen.get(instant)))
                                                .toList(),
                                        true)))
                .chart(map(part, label, times, densities));
    }

    private static ContourChart map(String part, Label label, double[] times, List<GridDensity> densities) {
        int[] span = DensityFindings.span(
                densities.stream()
                        .map(GridDensity::masses)
                        .reduce(MathArrays::ebeAdd)
                        .orElseThrow(),
                0.005);
        List<GridDensity> shown = densities.stream()
                .map(density -> DensityFindings.coarsened(density, span, MAP_ROWS))
                .toList();
        return new ContourChart(
                "Density of the " + part + " over time",
                "",
                TIME,
                label,
                DensityFindings.DENSITY,
                Arrays.stream(times).boxed().toList(),
                IntStream.range(0, shown.get(0).masses().length)
                        .mapToObj(shown.get(0)::centre)
                        .toList(),
                shown.stream()
                        .map(density -> Arrays.stream(density.masses())
                                .mapToObj(mass -> (double) (float) (mass / density.width()))
                                .toList())
                        .toList());
    }

    /** At each time, the density of the largest value so far comes from its own virtual process. */
    private void addReliability(Findings.Builder findings, double[] times) {
        DensityEvolution grid = ensemble.grid();
        double top = Arrays.stream(ensemble.standing())
                .mapToDouble(ensemble.outcomes()::value)
                .max()
                .orElseThrow();
        double[][] reliability = new double[thresholds.length][times.length];
        for (int instant = 0; instant < times.length; instant++) {
            double time = times[instant];
            IntToDoubleFunction peak =
                    point -> course(point).peak()[course(point).indexAt(time)];
            // A frame on its way to collapse may leave the grid, and is then counted as it stands.
            int[] within = Arrays.stream(resolved)
                    .filter(point -> !hasFallen(point, time) && peak.applyAsDouble(point) <= top)
                    .toArray();
            GridDensity density =
                    grid.ofValues(Arrays.stream(within).mapToDouble(peak).toArray(), ensemble.probabilities(within));
            for (int index = 0; index < thresholds.length; index++) {
                double threshold = thresholds[index];
                IntPredicate fails = point -> hasFallen(point, time) || peak.applyAsDouble(point) > threshold;
                double counted = IntStream.range(0, ensemble.outcomes().size()).allMatch(fails)
                        ? 1
                        : ensemble.probability(fails);
                reliability[index][instant] = 1
                        - Exceedance.probability(
                                density,
                                threshold,
                                counted,
                                ensemble.probability(fails.and(point -> Arrays.binarySearch(within, point) < 0)),
                                ensemble.points().effectiveCount());
            }
        }
        // A change between the density and the count must not let a reliability rise.
        for (double[] curve : reliability) {
            for (int instant = curve.length - 2; instant >= 0; instant--) {
                curve[instant] = Math.max(curve[instant], curve[instant + 1]);
            }
        }
        findings.value(
                "reliabilityOverTime",
                new Datum.Group(new TreeMap<>(Map.of(
                        "time",
                        Datum.of(times),
                        "reliability",
                        new Datum.Series(
                                Arrays.stream(reliability).map(Datum::of).toList())))));
        // Where no point failed, a line at 1 would claim what the points cannot show.
        List<LineChart.Curve> curves = IntStream.range(0, thresholds.length)
                .filter(index -> reliability[index][times.length - 1] < 1)
                .mapToObj(index -> LineChart.Curve.of(
                        "Threshold " + Digits.of(thresholds[index]), LineChart.Style.LINE, times, reliability[index]))
                .toList();
        if (!curves.isEmpty()) {
            findings.chart(new LineChart(
                    "Reliability over time",
                    "The probability that " + response.name() + " has not yet passed the threshold.",
                    TIME,
                    Label.of("Reliability"),
                    curves));
        }
    }
}
