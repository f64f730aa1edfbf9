package org.betaframe.execution.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.UnitSystem;
import org.betaframe.probability.Distribution;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;
import org.betaframe.study.plan.FittedVariable;

/** Gives a task's fitted variables the moments that earlier tasks found. */
record MomentFitting(List<FittedVariable> fits, SourceAnswers sources, UnitSystem units) {
    /** A distribution that takes the same value this far out and twice as far has a bound. */
    private static final double FAR = 1e3;

    Nataf addTo(Nataf studyInputs) throws NoAnswerException {
        Nataf inputs = studyInputs;
        for (FittedVariable fit : fits) {
            try {
                inputs = inputs.with(new RandomVariable(
                        fit.name(),
                        fit.shape().fit().apply(sources.moments(fit.source())),
                        fit.dimension().map(units::symbol).orElse("")));
            } catch (IllegalArgumentException impossible) {
                throw new NoAnswerException("no " + fit.shape().keyword() + " distribution fits the task "
                        + fit.source().name() + ": its " + impossible.getMessage());
            }
        }
        return inputs;
    }

    void describe(Nataf inputs, Findings.Builder findings) {
        Map<String, Datum> fitted = new LinkedHashMap<>();
        for (FittedVariable fit : fits) {
            Distribution distribution =
                    inputs.variables().get(inputs.names().indexOf(fit.name())).distribution();
            Map<String, Datum> entry = new LinkedHashMap<>();
            entry.put("from", Datum.of(fit.source().name()));
            entry.put("distribution", Datum.of(distribution.family()));
            entry.put("mean", Datum.of(distribution.mean()));
            entry.put("std", Datum.of(distribution.std()));
            fitted.put(fit.name(), new Datum.Group(entry));
            findings.note(
                    fit.name() + " is " + distribution.family() + " with the mean " + Digits.of(distribution.mean(), 4)
                            + " and the deviation "
                            + Digits.of(distribution.std(), 3) + " of the task "
                            + fit.source().name() + bound(distribution, -1) + bound(distribution, 1)
                            + ". The shape of its tails is assumed, and any error in those moments is not part of this answer.");
        }
        if (!fitted.isEmpty()) {
            findings.value("fit", new Datum.Group(fitted));
        }
    }

    /** A bound that only the fit has put there, and that is near enough to matter. */
    private static String bound(Distribution distribution, int side) {
        double end = distribution.fromNormal(side * FAR);
        return end != 0
                        && end == distribution.fromNormal(2 * side * FAR)
                        && Math.abs(end - distribution.mean()) < 10 * distribution.std()
                ? ", and never " + (side < 0 ? "below " : "above ") + Digits.of(end, 3)
                : "";
    }
}
