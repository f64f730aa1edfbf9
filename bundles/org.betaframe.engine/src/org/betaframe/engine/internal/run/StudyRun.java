package org.betaframe.engine.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.StudyResult;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.Monitor;
import org.betaframe.engine.RunSettings;
import org.betaframe.engine.internal.describe.FramePicture;
import org.betaframe.engine.internal.describe.InputFindings;
import org.betaframe.engine.internal.plan.Plan;
import org.betaframe.engine.internal.plan.TaskPlan;
import org.betaframe.expression.UnitSystem;

/** Runs the chosen tasks of a plan, and describes the model that they ran on. */
public record StudyRun(Plan plan, RunSettings settings, Workers workers, Monitor monitor) {
    public StudyResult run(String productVersion) {
        List<TaskPlan> tasks = plan.tasksFor(settings.only());
        Machinery machinery = Machinery.of(plan, tasks, settings.seed(), workers, monitor);
        Map<String, TaskResult> results = new HashMap<>();
        for (TaskPlan task : tasks) {
            results.put(task.name(), new TaskRun(task, machinery, results).run());
        }
        Findings.Builder model = InputFindings.of(plan);
        plan.structure().ifPresent(structure -> {
            FramePicture picture = new FramePicture(
                    structure, structure.frame().build(plan.inputs().means()), plan.units());
            List<FrameDrawing> pushed = machinery.caches().keySet().stream()
                    .flatMap(analysis ->
                            machinery
                                    .atMeans(analysis)
                                    .whole()
                                    .map(result -> picture.after(analysis.name(), result))
                                    .stream())
                    .toList();
            (pushed.isEmpty() ? List.of(picture.unloaded()) : pushed).forEach(model::chart);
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
                tasks.stream()
                        .sorted(Comparator.comparingInt(TaskPlan::position))
                        .map(task -> results.get(task.name()))
                        .toList());
    }
}
