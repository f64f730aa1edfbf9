package org.betaframe.engine.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.engine.Monitor;
import org.betaframe.engine.internal.plan.Plan;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.engine.internal.plan.TaskPlan;

/** What the tasks of one run share. */
record Machinery(Plan plan, long seed, Workers workers, Monitor monitor, Map<PushoverPlan, AnalysisCache> caches) {
    static Machinery of(Plan plan, List<TaskPlan> tasks, long seed, Workers workers, Monitor monitor) {
        List<Response> responses = tasks.stream()
                .flatMap(task -> task.functions().stream())
                .flatMap(function -> function.responses().stream())
                .distinct()
                .toList();
        Map<PushoverPlan, AnalysisCache> caches = new LinkedHashMap<>();
        tasks.stream()
                .flatMap(task -> task.analyses().stream())
                .distinct()
                .forEach(analysis -> caches.put(
                        analysis,
                        new AnalysisCache(
                                analysis,
                                responses.stream()
                                        .filter(response -> response.analysis().equals(analysis))
                                        .toList(),
                                workers)));
        return new Machinery(plan, seed, workers, monitor, caches);
    }

    AnalysisCache cache(PushoverPlan analysis) {
        return caches.get(analysis);
    }

    AnalysisOutcome atMeans(PushoverPlan analysis) {
        return cache(analysis).atMeans(plan.inputs().means());
    }

    long analysed() {
        return caches.values().stream().mapToLong(AnalysisCache::analysed).sum();
    }
}
