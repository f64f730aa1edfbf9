package org.betaframe.engine.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.api.result.Comparison;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.StudyResult;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.Monitor;
import org.betaframe.engine.RunSettings;
import org.betaframe.engine.internal.describe.Comparisons;
import org.betaframe.engine.internal.describe.FramePicture;
import org.betaframe.engine.internal.describe.InputFindings;
import org.betaframe.engine.internal.plan.AnalysisResult;
import org.betaframe.engine.internal.plan.Plan;
import org.betaframe.engine.internal.plan.TaskPlan;
import org.betaframe.expression.UnitSystem;

/** Runs the chosen tasks of a plan, and describes the model that they ran on. */
public record StudyRun(Plan plan, RunSettings settings, Workers workers, Monitor monitor) {
    public StudyResult run(String productVersion) {
        List<TaskPlan> tasks = plan.tasksFor(settings.only());
        Machinery machinery = Machinery.of(plan, settings, workers, monitor);
        Map<String, TaskResult> results = machinery.run(tasks, effort -> {});
        List<TaskPlan> inOrder = tasks.stream()
                .sorted(Comparator.comparingInt(task -> plan.taskNames().indexOf(task.name())))
                .toList();
        List<Comparison> comparisons = Comparisons.of(inOrder, results);
        Findings.Builder model = InputFindings.of(plan);
        plan.structure().ifPresent(structure -> {
            List<AnalysisResult> atMeans = inOrder.stream()
                    .flatMap(task -> task.analyses().stream())
                    .distinct()
                    .filter(analysis -> analysis.procedure().objection().isEmpty())
                    .flatMap(analysis -> machinery.atMeans(analysis).whole().stream())
                    .toList();
            List<FrameDrawing> pictures = atMeans.stream()
                    .flatMap(result -> result.pictures().stream())
                    .toList();
            model.value(
                    "stages",
                    new Datum.Series(atMeans.stream()
                            .flatMap(result -> result.stages().stream())
                            .toList()));
            (pictures.isEmpty()
                            ? List.of(new FramePicture(
                                            structure,
                                            structure
                                                    .frame()
                                                    .build(plan.inputs().means()),
                                            plan.units())
                                    .unloaded())
                            : pictures)
                    .forEach(model::chart);
        });
        Map<String, String> units = new LinkedHashMap<>();
        Stream.of("length", "force", "stress", "mass")
                .forEach(key -> units.put(key, plan.units().symbol(UnitSystem.BASES.get(key))));
        units.values().removeIf(String::isEmpty);
        return new StudyResult(
                plan.title(),
                plan.file(),
                plan.text(),
                productVersion,
                settings.seed(),
                units,
                model.build(),
                inOrder.stream().map(task -> results.get(task.name())).toList(),
                comparisons);
    }
}
