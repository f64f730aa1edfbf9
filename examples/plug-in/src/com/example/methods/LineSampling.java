package com.example.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Label;
import org.betaframe.probability.NormalSample;
import org.betaframe.probability.StandardNormal;

/**
 * Line sampling. With a unit direction α and a random point u across it, pf = E[P(g(u + tα) ≤ 0)] for a standard normal t.
 * Each line is scanned from t = −8 to 8, and each change of sign is found by bisection, all lines in one batch.
 */
public final class LineSampling implements ReliabilitySolver {
    private static final Option<RandomFunction> MARGIN =
            Option.function("limitState", "The margin, which fails at or below zero");
    private static final Option<Long> LINES =
            Option.integer("lines", "Random lines", 30, 100_000).withDefault(100L);

    private static final String NEED = "every point of a line is needed";
    private static final int REACH = 8;
    private static final int STATIONS = 2 * REACH + 1;
    private static final int BISECTIONS = 14;
    private static final double GRADIENT_STEP = 0.1;

    /** A stretch of a line that holds a change of sign. */
    private record Crossing(int line, double safe, double failed) {
        double middle() {
            return (safe + failed) / 2;
        }
    }

    /** The lines through a sample, along one direction. */
    private record Lines(NormalSample sample, double[] direction) {
        void fill(int line, double distance, double[] point) {
            sample.fill(line, point);
            double along = IntStream.range(0, point.length)
                    .mapToDouble(axis -> point[axis] * direction[axis])
                    .sum();
            Arrays.setAll(point, axis -> point[axis] + (distance - along) * direction[axis]);
        }
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MARGIN, LINES);
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        RandomFunction margin = context.get(MARGIN);
        int count = context.get(LINES).intValue();
        context.expect((long) count * (STATIONS + BISECTIONS));
        Lines lines = new Lines(new NormalSample(context.seed(), margin.inputs().names()), descent(margin));
        double[] scan = margin.evaluate(
                        count * STATIONS,
                        (index, point) -> lines.fill(index / STATIONS, index % STATIONS - REACH, point))
                .requireAll(NEED);
        // A line that starts in failure has all of the probability; each crossing then adds or takes the tail beyond
        // it.
        double[] shares = IntStream.range(0, count)
                .mapToDouble(line -> scan[line * STATIONS] <= 0 ? 1 : 0)
                .toArray();
        for (Crossing crossing : bisect(margin, lines, crossings(scan))) {
            shares[crossing.line] +=
                    Math.signum(crossing.failed - crossing.safe) * StandardNormal.cdf(-crossing.middle());
        }
        Average pf = Average.of(shares);
        if (!(pf.mean() > 0)) {
            throw new NoAnswerException("no line meets a failure within " + REACH + " standard deviations");
        }
        Findings.Builder findings = Findings.builder()
                .interval(
                        "pf",
                        new Interval(
                                Math.max(0, pf.interval().low()),
                                Math.min(1, pf.interval().high())))
                .chart(BarChart.ranked(
                        "Direction of the lines",
                        "In standard normal space.",
                        Label.of("Component"),
                        margin.inputs().names(),
                        lines.direction))
                .note(
                        "A failure is missed where it is thinner than one standard deviation, or lies far off to the side of the lines.");
        if (pf.error() > 0.1 * pf.mean()) {
            findings.warning("The lines differ widely, so the interval is itself uncertain. Take more lines.");
        }
        return ReliabilityEstimate.ofProbability(pf.mean(), findings.build());
    }

    /** The way in which the margin falls fastest at the origin. */
    private static double[] descent(RandomFunction margin) throws NoAnswerException {
        int size = margin.inputs().dimension();
        double[] values = margin.evaluate(
                        2 * size, (index, point) -> point[index / 2] = index % 2 == 0 ? -GRADIENT_STEP : GRADIENT_STEP)
                .requireAll("the gradient is needed");
        double[] falls = IntStream.range(0, size)
                .mapToDouble(axis -> values[2 * axis] - values[2 * axis + 1])
                .toArray();
        double length = Arrays.stream(falls).reduce(0, Math::hypot);
        if (!(length > 0)) {
            throw new NoAnswerException("the margin is level at the origin, so it gives the lines no direction");
        }
        return Arrays.stream(falls).map(fall -> fall / length).toArray();
    }

    private static List<Crossing> crossings(double[] scan) {
        List<Crossing> crossings = new ArrayList<>();
        for (int index = 0; index < scan.length; index++) {
            double here = index % STATIONS - REACH;
            if (here > -REACH && scan[index] <= 0 != scan[index - 1] <= 0) {
                crossings.add(
                        scan[index] <= 0
                                ? new Crossing(index / STATIONS, here - 1, here)
                                : new Crossing(index / STATIONS, here, here - 1));
            }
        }
        return crossings;
    }

    private static List<Crossing> bisect(RandomFunction margin, Lines lines, List<Crossing> found)
            throws NoAnswerException {
        Crossing[] all = found.toArray(Crossing[]::new);
        for (int round = 0; round < BISECTIONS && all.length > 0; round++) {
            double[] values = margin.evaluate(
                            all.length, (index, point) -> lines.fill(all[index].line, all[index].middle(), point))
                    .requireAll(NEED);
            Arrays.setAll(
                    all,
                    index -> values[index] <= 0
                            ? new Crossing(all[index].line, all[index].safe, all[index].middle())
                            : new Crossing(all[index].line, all[index].middle(), all[index].failed));
        }
        return List.of(all);
    }
}
