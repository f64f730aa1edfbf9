package org.betaframe.moments;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.probability.GaussHermite;
import org.betaframe.probability.Nataf;

/**
 * Point estimates by the sum rule of Zhao and Ono, in Nataf's standard normal space.
 *
 * <p>h(u) ≈ H₀ + Σ (Hᵢ(uᵢ) − H₀), where H₀ is h at the means and Hᵢ varies one coordinate from there. Each Hᵢ gets
 * its moments from a Gauss-Hermite rule. The terms are independent, so their cumulants add.
 */
public final class PointEstimates implements MomentEstimator {
    private static final Option<RandomFunction> OF = Option.function("of", "The quantity whose moments are wanted");
    private static final Option<Long> POINTS = Option.integer(
                    "points", "Gauss-Hermite points for each variable", 2, 200)
            .withDefault(5L);
    private static final Option<String> RULE = Option.choice(
                    "rule", "How the variables' separate effects combine", "sum")
            .withDefault("sum");

    /** A scatter this small beside the mean is round-off. */
    private static final double LEAST_COV = 1e-13;

    @Override
    public List<Option<?>> options() {
        return List.of(OF, POINTS, RULE);
    }

    @Override
    public OptionalLong evaluations(Options options) {
        return OptionalLong.of(
                1 + options.get(POINTS) * options.get(OF).inputs().dimension());
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(OF);
        Nataf inputs = function.inputs();
        GaussHermite rule = new GaussHermite(context.get(POINTS).intValue());
        int order = rule.order();
        double[] centre = inputs.toStandard(inputs.means());
        double[] values = function.evaluate(1 + order * centre.length, (index, point) -> {
                    System.arraycopy(centre, 0, point, 0, centre.length);
                    if (index > 0) {
                        point[(index - 1) / order] = rule.node((index - 1) % order);
                    }
                })
                .requireAll("the rule needs all of its points");

        Cumulants total = new Cumulants(values[0], 0, 0, 0);
        double[] variances = new double[centre.length];
        for (int axis = 0; axis < centre.length; axis++) {
            double[] changes = Arrays.stream(values, 1 + axis * order, 1 + (axis + 1) * order)
                    .map(value -> value - values[0])
                    .toArray();
            Cumulants term = Cumulants.of(changes, rule);
            variances[axis] = term.second;
            total = total.plus(term);
        }
        if (Math.sqrt(total.second) <= LEAST_COV * Math.abs(total.mean)) {
            throw new NoAnswerException(
                    "no variable changes the quantity while the others stay at their means, so the sum rule sees no scatter; use monte-carlo");
        }
        return MomentEstimate.ofCentralMoments(
                total.mean,
                total.second,
                total.third,
                total.fourth + 3 * total.second * total.second,
                findings(inputs, variances, total.second, order));
    }

    private record Cumulants(double mean, double second, double third, double fourth) {
        static Cumulants of(double[] values, GaussHermite rule) {
            double mean = moment(values, rule, 0, 1);
            double second = moment(values, rule, mean, 2);
            return new Cumulants(
                    mean, second, moment(values, rule, mean, 3), moment(values, rule, mean, 4) - 3 * second * second);
        }

        private static double moment(double[] values, GaussHermite rule, double about, int power) {
            return IntStream.range(0, values.length)
                    .mapToDouble(index -> rule.weight(index) * Math.pow(values[index] - about, power))
                    .sum();
        }

        Cumulants plus(Cumulants other) {
            return new Cumulants(mean + other.mean, second + other.second, third + other.third, fourth + other.fourth);
        }
    }

    private static Findings findings(Nataf inputs, double[] variances, double variance, int order) {
        List<String> names = inputs.names();
        double[] shares = Arrays.stream(variances).map(part -> part / variance).toArray();
        Findings.Builder findings = Findings.builder()
                .value("varianceShare", Datum.of(names, shares))
                .chart(BarChart.ranked(
                        "Share of the variance",
                        "What correlated variables have in common counts for the first of them in the study.",
                        Label.of("Share"),
                        names,
                        shares))
                .table(new Table(
                        "variance",
                        "Share of the variance",
                        List.of(Label.of("Variable"), Label.of("Share")),
                        IntStream.range(0, shares.length)
                                .mapToObj(axis -> List.of(Datum.of(names.get(axis)), Datum.of(shares[axis])))
                                .toList()))
                .note(
                        "The sum rule varies one variable at a time, at " + order
                                + " points each. It has no interval and misses interactions"
                                + " between variables, which shows first in skewness and kurtosis. Sampling the same quantity checks it.");
        if (order < 3) {
            findings.warning("With two points the skewness and the kurtosis mean nothing; use five or more.");
        }
        return findings.build();
    }
}
