package org.betaframe.engine.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.internal.plan.FittedVariable;
import org.betaframe.expression.UnitSystem;
import org.betaframe.probability.Distribution;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;

/** Gives a task's fitted variables the moments that earlier tasks found. */
record Fitting(List<FittedVariable> fits, Map<String, TaskResult> earlier, UnitSystem units) {
    Nataf addTo(Nataf studyInputs) throws NoAnswerException {
        Nataf inputs = studyInputs;
        for (FittedVariable fit : fits) {
            TaskResult source = earlier.get(fit.source());
            Map<String, Datum> values = source.findings().values();
            if (!(values.get("mean") instanceof Datum.Numeric mean && values.get("std") instanceof Datum.Numeric std)) {
                throw new NoAnswerException(
                        fit.name() + " is fitted to the task " + fit.source() + ", which gave no answer");
            }
            try {
                inputs = inputs.with(new RandomVariable(
                        fit.name(),
                        fit.family().withMoments(mean.value(), std.value()),
                        fit.dimension().map(units::symbol).orElse("")));
            } catch (IllegalArgumentException impossible) {
                throw new NoAnswerException("no " + fit.family().keyword() + " distribution fits the task "
                        + fit.source() + ": its " + impossible.getMessage());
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
            entry.put("from", Datum.of(fit.source()));
            entry.put("distribution", Datum.of(distribution.family()));
            entry.put("mean", Datum.of(distribution.mean()));
            entry.put("std", Datum.of(distribution.std()));
            fitted.put(fit.name(), new Datum.Group(entry));
            findings.note(fit.name() + " is " + distribution.family() + " with the mean "
                    + Digits.of(distribution.mean()) + " and the deviation "
                    + Digits.of(distribution.std()) + " of the task " + fit.source()
                    + ". The shape of its tails is assumed, and any error in"
                    + " those moments is not part of this answer.");
            if (!earlier.get(fit.source()).findings().warnings().isEmpty()) {
                findings.warning(fit.name() + " rests on the task " + fit.source() + ", whose warnings hold here too.");
            }
        }
        if (!fitted.isEmpty()) {
            findings.value("fit", new Datum.Group(fitted));
        }
    }
}
