package org.betaframe.execution.internal.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.study.plan.ModelErrorPlan;

/** How the model's own error enters a study, as a value, a table and a note. */
public record ModelErrorFindings(ModelErrorPlan error) {
    public void addTo(Findings.Builder findings) {
        Map<String, Datum> settings = new LinkedHashMap<>();
        List<List<Datum>> rows = new ArrayList<>();
        error.dispersions().forEach((factor, dispersion) -> {
            settings.put(factor.key(), Datum.of(dispersion));
            rows.add(List.of(
                    Datum.of(factor.label()),
                    Datum.of(factor.key()),
                    Datum.of(dispersion),
                    Datum.of(factor.dispersion())));
        });
        settings.put("correlation", Datum.of(error.correlation()));
        findings.value("modelError", new Datum.Group(settings)).note(sentence());
        if (error.isIncluded()) {
            findings.table(new Table(
                    "model-error",
                    "The model's own error",
                    Stream.of("Measured over calculated", "Key", "Dispersion", "Default dispersion")
                            .map(Label::of)
                            .toList(),
                    rows));
        }
    }

    public String sentence() {
        if (!error.isIncluded()) {
            return "The model's own error is switched off, so the answers leave it out and show less scatter than a real frame has.";
        }
        return "The model's own error is among the random variables. Each variable whose name starts with modelError adds to the logarithm of a"
                + " measured value over the calculated one. The correlation between members is "
                + Digits.of(error.correlation())
                + (error.correlation() == 1 ? ", so all of them err alike." : ", so each has variables of its own.");
    }
}
