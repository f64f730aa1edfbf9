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
import org.betaframe.api.result.Findings;
import org.betaframe.probability.GaussHermite;

/**
 * Point estimates of Zhao and Ono, in Nataf's standard normal space. H₀ is h at the means, and Hᵢ varies one
 * coordinate from there and gets its moments from a Gauss-Hermite rule.
 *
 * <p>The sum rule takes h ≈ H₀ + Σ (Hᵢ − H₀), and the product rule h ≈ H₀ Π (Hᵢ / H₀).
 */
public final class PointEstimates implements MomentEstimator {
    private static final String SUM = "sum";
    private static final Option<Long> POINTS = Option.integer(
                    "points", "Gauss-Hermite points for each variable", 2, 200)
            .withDefault(5L);
    private static final Option<String> RULE = Option.choice(
                    "rule", "How the variables' separate effects combine", SUM, "product")
            .withDefault(SUM);

    /** A value at the centre this small beside its changes is zero but for round-off. */
    private static final double LEAST_CENTRE = 1e-9;

    @Override
    public List<Option<?>> options() {
        return List.of(Quantity.OF, POINTS, RULE);
    }

    @Override
    public OptionalLong evaluations(Options options) {
        return OptionalLong.of(
                1 + options.get(POINTS) * options.get(Quantity.OF).inputs().dimension());
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(Quantity.OF);
        GaussHermite rule = new GaussHermite(context.get(POINTS).intValue());
        Cuts cuts = Cuts.of(function, rule);
        boolean adds = context.get(RULE).equals(SUM);
        List<CentralMoments> terms = adds
                ? Arrays.stream(cuts.changes())
                        .map(cut -> CentralMoments.of(cut, rule::weight))
                        .toList()
                : factors(cuts, rule);
        CentralMoments total = terms.stream()
                .reduce(CentralMoments.constant(cuts.atCentre()), adds ? CentralMoments::plus : CentralMoments::times)
                .requireScatter(
                        "no variable changes the quantity while the others stay at their means, so the rule sees no scatter");
        double[] variances = IntStream.range(0, terms.size())
                .mapToDouble(axis ->
                        terms.get(axis).second() * (adds ? 1 : Math.pow(meanOfRest(terms, axis) * cuts.atCentre(), 2)))
                .toArray();
        Findings.Builder findings = VarianceShares.describe(
                        function.inputs().names(), variances, total.second(), VarianceShares.IN_ORDER)
                .note(
                        "The " + context.get(RULE) + " rule varies one variable at a time, at " + rule.order()
                                + " points each, and assumes that their effects " + (adds ? "add" : "multiply")
                                + ". It has no interval, and an error shows first in skewness and kurtosis. Sampling the same quantity checks it.");
        if (rule.order() < 3) {
            findings.warning("With two points the skewness and the kurtosis mean nothing; use five or more.");
        }
        if (!adds && terms.stream().anyMatch(factor -> factor.mean() < 2 * Math.sqrt(factor.second()))) {
            findings.warning(
                    "The quantity comes near zero within its scatter. Unless it really is a product, as a margin is not,"
                            + " the product rule can be far off; use the sum rule.");
        }
        return total.estimate(findings);
    }

    private static List<CentralMoments> factors(Cuts cuts, GaussHermite rule) throws NoAnswerException {
        double largest = Arrays.stream(cuts.changes())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        if (Math.abs(cuts.atCentre()) <= LEAST_CENTRE * largest) {
            throw new NoAnswerException(
                    "the product rule divides by the value at the means, which is zero; use the sum rule");
        }
        return Arrays.stream(cuts.changes())
                .map(cut -> CentralMoments.of(
                        Arrays.stream(cut)
                                .map(change -> 1 + change / cuts.atCentre())
                                .toArray(),
                        rule::weight))
                .toList();
    }

    private static double meanOfRest(List<CentralMoments> factors, int without) {
        return IntStream.range(0, factors.size())
                .filter(axis -> axis != without)
                .mapToDouble(axis -> factors.get(axis).mean())
                .reduce(1, (product, mean) -> product * mean);
    }
}
