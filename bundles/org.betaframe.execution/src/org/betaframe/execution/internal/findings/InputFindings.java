package org.betaframe.execution.internal.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.probability.Distribution;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;
import org.betaframe.probability.Truncated;
import org.betaframe.structural.findings.ActionFindings;
import org.betaframe.structural.findings.MotionFindings;
import org.betaframe.structural.findings.StochasticMotionFindings;
import org.betaframe.study.plan.StudyPlan;

/** The inputs of a study as they were used. */
public final class InputFindings {
    private InputFindings() {}

    public static Findings.Builder of(StudyPlan plan) {
        Findings.Builder findings = Findings.builder();
        plan.warnings()
                .forEach(problem -> findings.warning(
                        (problem.line() > 0 ? "Line " + problem.line() + ", " : "") + problem.message() + "."));
        Nataf inputs = plan.inputs();
        add(
                findings,
                "variables",
                "Random variables",
                List.of("Variable", "Distribution", "Mean", "Standard deviation", "COV", "Unit"),
                inputs.variables().stream().map(InputFindings::row).toList());
        List<List<Datum>> pairs = new ArrayList<>();
        List<String> names = inputs.names();
        for (int first = 0; first < inputs.dimension(); first++) {
            for (int second = first + 1; second < inputs.dimension(); second++) {
                if (inputs.correlation(first, second) != 0) {
                    pairs.add(List.of(
                            Datum.of(names.get(first)),
                            Datum.of(names.get(second)),
                            Datum.of(inputs.correlation(first, second)),
                            Datum.of(inputs.normalCorrelation(first, second))));
                }
            }
        }
        add(
                findings,
                "correlations",
                "Correlations",
                List.of("Variable", "With", "Correlation", "In normal space"),
                pairs);
        plan.modelError().ifPresent(error -> new ModelErrorFindings(error).addTo(findings));
        addConstants(findings, plan);
        MotionFindings.addTo(
                findings,
                plan.motions().stream()
                        .filter(motion -> motion.model().isEmpty())
                        .toList(),
                inputs.means());
        StochasticMotionFindings.addTo(
                findings,
                plan.motions().stream()
                        .filter(motion -> motion.model().isPresent())
                        .toList(),
                inputs);
        Map<String, Datum> actions = new LinkedHashMap<>();
        plan.actions().forEach((name, action) -> {
            ActionFindings described = new ActionFindings(name, action, plan.units());
            actions.put(name, described.values());
            findings.chart(described.chart()).table(described.table());
        });
        return actions.isEmpty() ? findings : findings.value("actions", new Datum.Group(actions));
    }

    private static void addConstants(Findings.Builder findings, StudyPlan plan) {
        add(
                findings,
                "constants",
                "Constants",
                List.of("Constant", "Value", "Unit"),
                plan.constants().entrySet().stream()
                        .map(constant -> List.of(
                                Datum.of(constant.getKey()),
                                Datum.of(constant.getValue().evaluator().at(new double[0])),
                                Datum.of(constant.getValue()
                                        .dimension()
                                        .map(plan.units()::symbol)
                                        .orElse(""))))
                        .toList());
        add(
                findings,
                "random-constants",
                "Constants that follow random variables",
                List.of("Constant", "At the means", "Unit", "Follows"),
                plan.randomConstants().stream()
                        .map(constant -> List.of(
                                Datum.of(constant.name()),
                                Datum.of(constant.atMeans()),
                                Datum.of(constant.dimension()
                                        .map(plan.units()::symbol)
                                        .orElse("")),
                                Datum.of(String.join(", ", constant.variables()))))
                        .toList());
    }

    private static List<Datum> row(RandomVariable variable) {
        Distribution distribution = variable.distribution();
        String family = distribution.family()
                + (distribution instanceof Truncated cut
                        ? ", truncated to [" + Digits.of(cut.min()) + ", " + Digits.of(cut.max()) + "]"
                        : "");
        return List.of(
                Datum.of(variable.name()),
                Datum.of(family),
                Datum.of(distribution.mean()),
                Datum.of(distribution.std()),
                Datum.of(distribution.std() / Math.abs(distribution.mean())),
                Datum.of(variable.unit()));
    }

    private static void add(
            Findings.Builder findings, String id, String title, List<String> columns, List<List<Datum>> rows) {
        if (!rows.isEmpty()) {
            findings.table(new Table(id, title, columns.stream().map(Label::of).toList(), rows));
        }
    }
}
