package org.betaframe.reliability;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;

/** The first-order reliability method: β is the distance from the origin to the nearest failure, and pf = Φ(−β). */
public final class Form implements ReliabilitySolver {
    private static final Option<RandomFunction> LIMIT_STATE =
            Option.function("limitState", "The margin, which fails at or below zero");
    private static final Option<Long> MAX_ITERATIONS = Option.integer(
                    "maxIterations", "The most iterations of one search", 1, 100_000)
            .withDefault(200L);
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance",
                    "Accuracy of the index; 1e-8 for a formula and 1e-3 with an analysis unless given",
                    1e-12,
                    1e-2)
            .optional();
    private static final int MOST_RESTARTS = 5;

    @Override
    public List<Option<?>> options() {
        return List.of(LIMIT_STATE, MAX_ITERATIONS, TOLERANCE);
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(LIMIT_STATE);
        Margin margin = new Margin(function);
        double tolerance = context.find(TOLERANCE).orElse(function.needsAnalysis() ? 1e-3 : 1e-8);
        DesignPointSearch search =
                new DesignPointSearch(margin, context.get(MAX_ITERATIONS).intValue(), tolerance);
        double atOrigin = margin.valueAtOrigin();
        DesignPoint design = search.from(new ArrayRealVector(margin.dimension()), atOrigin);
        for (int restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
            DesignPointCheck check = new DesignPointCheck(margin, design, atOrigin, tolerance);
            Optional<DesignPointCheck.Crossing> nearer = check.nearerCrossing();
            if (nearer.isPresent()) {
                design = search.from(nearer.get().point(), nearer.get().value());
                continue;
            }
            if (!check.changesSign() || Math.abs(design.beta()) > tolerance && design.beta() < 0 != atOrigin <= 0) {
                throw new NoAnswerException("no design point: the search ended at " + Digits.of(Math.abs(design.beta()))
                        + " standard deviations, but the margin does not pass from safe to failed there");
            }
            Findings.Builder findings = new DesignPointFindings(function.inputs(), design).describe();
            if (restarts > 0 || check.hasRival()) {
                findings.warning(
                        "The limit state has more than one design point, or curves strongly. The index is that of the nearest"
                                + " point found, and pf leaves the others out: check it with monte-carlo.");
            }
            return ReliabilityEstimate.ofIndex(design.beta(), findings.build());
        }
        throw new NoAnswerException(
                "no design point: each one that the search found had a nearer failure beside it; use monte-carlo");
    }
}
