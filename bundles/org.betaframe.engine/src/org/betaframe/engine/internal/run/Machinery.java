package org.betaframe.engine.internal.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.Monitor;
import org.betaframe.engine.RunSettings;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.Plan;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.engine.internal.plan.TaskPlan;

/** What the tasks of one run share. */
record Machinery(
        Plan plan,
        long seed,
        Workers workers,
        Analyst analyst,
        Monitor monitor,
        Map<AnalysisPlan, AnalysisCache> caches) {
    static Machinery of(Plan plan, RunSettings settings, Workers workers, Monitor monitor) {
        Analyst analyst = new Analyst(plan, settings, workers);
        return new Machinery(plan, settings.seed(), workers, analyst, monitor, caches(plan, analyst));
    }

    private static Map<AnalysisPlan, AnalysisCache> caches(Plan plan, Analyst analyst) {
        List<Response> responses = plan.tasks().stream()
                .flatMap(task -> task.functions().stream())
                .flatMap(function -> function.responses().stream())
                .distinct()
                .toList();
        Map<AnalysisPlan, AnalysisCache> caches = new HashMap<>();
        plan.tasks().stream()
                .flatMap(task -> task.analyses().stream())
                .distinct()
                .forEach(analysis -> caches.put(
                        analysis,
                        new AnalysisCache(
                                analysis,
                                responses.stream()
                                        .filter(response -> response.analysis() == analysis)
                                        .toList(),
                                analyst)));
        return caches;
    }

    /** For a point of a sweep. An analysis that the swept constants do not change keeps its cache. */
    Machinery forVariant(Plan variant, Monitor other) {
        Map<AnalysisPlan, AnalysisCache> own = caches(variant, analyst);
        own.replaceAll(caches::getOrDefault);
        return new Machinery(variant, seed, workers, analyst, other, own);
    }

    AnalysisCache cache(AnalysisPlan analysis) {
        return caches.get(analysis);
    }

    AnalysisOutcome atMeans(AnalysisPlan analysis) {
        return cache(analysis).whole(plan.inputs().means());
    }

    /** Runs tasks in their order, and returns the results by name. */
    Map<String, TaskResult> run(List<TaskPlan> tasks, Consumer<TaskResult.Effort> onEach) {
        Map<String, TaskResult> results = new LinkedHashMap<>();
        for (TaskPlan task : tasks) {
            workers.stopIfCancelled();
            results.put(task.name(), new TaskRun(task, this, results).run());
            onEach.accept(results.get(task.name()).effort());
        }
        return results;
    }
}
