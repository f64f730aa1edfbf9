package org.betaframe.reliability;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;

/** A design point that has passed its probes, with the findings on it. */
public final class FirstOrder {
    static final Option<Long> MAX_ITERATIONS = Option.integer(
                    "maxIterations", "The most iterations of one search", 1, 100_000)
            .withDefault(200L);
    static final Option<Double> TOLERANCE = Option.number(
                    "tolerance",
                    "Accuracy of the index; 1e-8 for a formula and 1e-3 with an analysis unless given",
                    1e-12,
                    1e-2)
            .optional();

    private static final int MOST_RESTARTS = 5;
    private static final int ROUGH_ITERATIONS = 40;
    private static final int SHORT_ITERATIONS = 8;
    private static final double ROUGH_TOLERANCE = 1e-3;

    final Margin margin;
    final DesignPoint design;
    private final boolean hasRival;

    private FirstOrder(Margin margin, DesignPoint design, boolean hasRival) {
        this.margin = margin;
        this.design = design;
        this.hasRival = hasRival;
    }

    static FirstOrder of(Options options) throws NoAnswerException {
        RandomFunction function = options.get(LimitState.OPTION);
        double tolerance = options.find(TOLERANCE).orElse(function.needsAnalysis() ? ROUGH_TOLERANCE : 1e-8);
        return probed(new DesignPointSearch(
                new Margin(function), options.get(MAX_ITERATIONS).intValue(), tolerance));
    }

    /** Accurate enough to centre samples on. */
    public static FirstOrder rough(RandomFunction function) throws NoAnswerException {
        return probed(new DesignPointSearch(new Margin(function), ROUGH_ITERATIONS, ROUGH_TOLERANCE));
    }

    /** Where a short search from a point of standard normal space ends, if at a design point. */
    public static Optional<double[]> nearest(RandomFunction function, double[] from) {
        Margin margin = new Margin(function);
        RealVector start = new ArrayRealVector(from);
        try {
            return Optional.of(new DesignPointSearch(margin, SHORT_ITERATIONS, 10 * ROUGH_TOLERANCE)
                    .from(start, margin.values(List.of(start))[0])
                    .point()
                    .toArray());
        } catch (NoAnswerException none) {
            return Optional.empty();
        }
    }

    private static FirstOrder probed(DesignPointSearch search) throws NoAnswerException {
        Margin margin = search.margin();
        double atOrigin = margin.valueAtOrigin();
        DesignPoint design = search.from(new ArrayRealVector(margin.dimension()), atOrigin);
        for (int restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
            DesignPointCheck check = new DesignPointCheck(margin, design, atOrigin, search.tolerance());
            Optional<DesignPointCheck.Crossing> nearer = check.nearerCrossing();
            if (nearer.isPresent()) {
                design = search.from(nearer.get().point(), nearer.get().value());
                continue;
            }
            if (!check.changesSign()
                    || Math.abs(design.beta()) > search.tolerance() && design.beta() < 0 != atOrigin <= 0) {
                throw new NoAnswerException("no design point: the search ended at " + Digits.of(Math.abs(design.beta()))
                        + " standard deviations, but the margin does not pass from safe to failed there");
            }
            return new FirstOrder(margin, design, restarts > 0 || check.hasRival());
        }
        throw new NoAnswerException(
                "no design point: each one that the search found had a nearer failure beside it; use auto");
    }

    public double beta() {
        return design.beta();
    }

    /** In standard normal space. */
    public double[] point() {
        return design.point().toArray();
    }

    public Findings.Builder describe() {
        Findings.Builder findings = new DesignPointFindings(margin.function().inputs(), design).describe();
        if (hasRival) {
            findings.warning(
                    "The limit state has more than one design point, or curves strongly. The answer is that of the nearest"
                            + " point found, and pf leaves the others out: check it with auto.");
        }
        return findings;
    }
}
