package org.betaframe.reliability.surface;

import java.util.List;
import java.util.TreeSet;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.Family;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;
import org.betaframe.reliability.DesignPoint;
import org.betaframe.reliability.DesignPointFindings;
import org.betaframe.reliability.FirstOrder;
import org.betaframe.reliability.LimitState;

/** FORM on an iterated quadratic surface, after Shahraki and Shabakhty. */
public final class ResponseSurface implements ReliabilitySolver {
    /** The paper's least adjusted R². */
    private static final double GOOD_FIT = 0.95;

    /** The window of a margin that scatters, in medians of its size. */
    private static final double WINDOW = 0.75;

    @Override
    public List<Option<?>> options() {
        return List.of(
                LimitState.OPTION, BlockDesign.OPTION, ScatterSearch.MAX_EVALUATIONS, ScatterSearch.TARGET_ERROR);
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(LimitState.OPTION);
        long budget = ScatterSearch.budget(context, function);
        if (!function.erraticVariables().isEmpty()) {
            return withScatter(function, context, budget);
        }
        LocalSearch search = new LocalSearch(function, BlockDesign.of(context), budget, context.seed());
        FirstOrder found = FirstOrder.probed(search);
        Findings.Builder findings = search.summary().addTo(found.describe(), function);
        if (!(search.summary().quality().centred() >= GOOD_FIT)) {
            findings.warning(
                    "The last surface fits poorly, so its slope, and with it the design point, is uncertain. Check it with auto.");
        }
        return ReliabilityEstimate.ofIndex(
                found.beta(),
                findings.note(
                                "The index is that of FORM, at a design point that was checked on the true model. Its error grows with the limit state's curvature and has no interval.")
                        .build());
    }

    private static ReliabilityEstimate withScatter(RandomFunction function, TaskContext context, long budget)
            throws NoAnswerException {
        Pool pool = new Pool(
                function, (count, points) -> List.of(function.evaluate(count, points)), budget, context.seed());
        ScatterSearch search = new ScatterSearch(pool, context);
        double window = WINDOW * pool.typicalSize();
        if (!(window > 0)) {
            throw new NoAnswerException("most points about the medians have no value, or a margin of zero");
        }
        Verdict verdict =
                search.run(List.of(new Criterion(0, value -> value, window, 0))).get(0);
        Verdict.Index index = verdict.index()
                .orElseThrow(
                        () -> new NoAnswerException("no index: " + verdict.objection() + "; auto needs no surface"));
        DesignPoint design = index.design();
        Nataf inputs = function.inputs()
                .with(new RandomVariable("(scatter)", Family.NORMAL.withMoments(0, index.scatter()), function.unit()));
        Findings.Builder findings = new DesignPointFindings(
                        inputs,
                        new DesignPoint(
                                design.point(), design.alpha(), design.steepness(), design.beta(), search.rounds()))
                .describe()
                .probabilityInterval(Verdict.probabilities(index.beta(), index.standardError()))
                .number("surfaceBeta", index.surfaceBeta())
                .number("standardError", index.standardError())
                .number("scatter", index.scatter())
                .number("scatterShare", index.scatterShare());
        return ReliabilityEstimate.ofIndex(
                index.beta(),
                index.summary()
                        .addTo(findings, function)
                        .note("The scatter about the surface, from "
                                + String.join(", ", new TreeSet<>(function.erraticVariables()))
                                + " and from the screened variables, is one more normal variable of FORM, with "
                                + Math.round(100 * index.scatterShare())
                                + "% of the margin's variance. It keeps R² low. The index is corrected by a weighted count of the points that failed, and has a standard error of "
                                + Digits.of(index.standardError())
                                + ". A point without a value counts as failed.")
                        .build());
    }
}
