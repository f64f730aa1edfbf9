package org.betaframe.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.internal.describe.AnalysisFindings;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.AnalysisResult;
import org.betaframe.engine.internal.plan.AnnualTask;
import org.betaframe.engine.internal.plan.CodeCheckTask;
import org.betaframe.engine.internal.plan.FragilityTask;
import org.betaframe.engine.internal.plan.IdaTask;
import org.betaframe.engine.internal.plan.MethodTask;
import org.betaframe.engine.internal.plan.SweepTask;
import org.betaframe.engine.internal.plan.TaskPlan;
import org.betaframe.engine.internal.plan.TotalTask;
import org.betaframe.model.yaml.Problem;

/** Runs one task. Whatever goes wrong in it ends as its reason, so that the other tasks still run. */
final class TaskRun {
    private final TaskPlan task;
    private final Machinery machinery;
    private final Map<String, TaskResult> earlier;
    private final TaskLog log;

    TaskRun(TaskPlan task, Machinery machinery, Map<String, TaskResult> earlier) {
        this.task = task;
        this.machinery = machinery;
        this.earlier = earlier;
        log = new TaskLog(task.name(), machinery.monitor(), machinery.analyst());
    }

    TaskResult run() {
        long started = System.nanoTime();
        Optional<String> failure = Optional.empty();
        Findings.Builder findings = Findings.builder();
        try {
            findings = answer();
        } catch (NoAnswerException noAnswer) {
            failure = Optional.of(Objects.toString(noAnswer.getMessage(), "the method gave no reason"));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError fault) {
            failure = Optional.of("a fault in the method " + task.methodId() + ": " + fault);
        }
        log.addWarnings(findings);
        // A script that reads one task must see what the study's check said of it.
        String place = "tasks." + task.name() + ": ";
        for (Problem problem : machinery.plan().warnings()) {
            if (problem.message().startsWith(place)) {
                findings.warning("In the study: " + problem.message().substring(place.length()) + ".");
            }
        }
        return new TaskResult(
                task.name(),
                task.methodId(),
                task.subject(),
                failure,
                log.effort((System.nanoTime() - started) / 1e9),
                findings.build());
    }

    private Findings.Builder answer() throws NoAnswerException {
        if (task instanceof MethodTask method) {
            return new MethodRun(method, machinery, new Sources(earlier), log).run();
        }
        if (task instanceof FragilityTask fragility) {
            return new FragilityRun(fragility, machinery, log).run();
        }
        if (task instanceof IdaTask ida) {
            return new IdaRun(ida, machinery, log).run();
        }
        if (task instanceof AnnualTask annual) {
            return new AnnualRun(annual, new Sources(earlier)).run();
        }
        if (task instanceof CodeCheckTask check) {
            return new CodeCheckRun(check, new Sources(earlier), this::atMeans).run();
        }
        if (task instanceof TotalTask total) {
            return new TotalRun(total, new Sources(earlier)).run();
        }
        return task instanceof SweepTask sweep
                ? new SweepRun(sweep, machinery, log).run()
                : atMeans(task.analyses().get(0));
    }

    private Findings.Builder atMeans(AnalysisPlan analysis) throws NoAnswerException {
        log.expect(1);

        AnalysisOutcome outcome = machinery.atMeans(analysis);

        log.add(List.of(new Outcomes(new double[] {outcome.hasFailed() ? Double.NaN : 0}, index -> outcome.failure())));
        AnalysisResult result = outcome.whole().orElseThrow(() -> new NoAnswerException(outcome.failure()));
        log.add(
                analysis,
                outcome,
                analysis.procedure().responses().stream()
                        .flatMap(type ->
                                IntStream.range(0, type.size()).mapToObj(index -> result.remarks(type.key(), index)))
                        .flatMap(List::stream));
        return AnalysisFindings.of(analysis, result, machinery.plan().units());
    }
}
