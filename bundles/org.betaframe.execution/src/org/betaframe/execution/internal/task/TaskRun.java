package org.betaframe.execution.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.TaskResult;
import org.betaframe.api.task.Answer;
import org.betaframe.execution.internal.function.EvaluationLog;
import org.betaframe.execution.internal.function.RunContext;
import org.betaframe.probability.Nataf;
import org.betaframe.study.plan.TaskPlan;

/** Runs one task. Whatever goes wrong in it ends as its reason, so that the other tasks still run. */
public final class TaskRun {
    /** The result key for the analyses in which a collapse cut short a response that the task reads. */
    static final String COLLAPSED = "collapsed";

    private final TaskPlan task;
    private final RunContext context;
    private final SourceAnswers sources;
    private final EvaluationLog log;

    private TaskRun(TaskPlan task, RunContext context, Map<String, TaskOutcome> earlier) {
        this.task = task;
        this.context = context;
        sources = new SourceAnswers(task.sources(), earlier);
        log = new EvaluationLog(task.name(), context.monitor(), context.dispatcher());
    }

    /** Runs tasks in their order, and returns their outcomes by name. */
    public static Map<String, TaskOutcome> runAll(
            List<TaskPlan> tasks, RunContext context, Consumer<TaskResult.Effort> onEach) {
        Map<String, TaskOutcome> outcomes = new LinkedHashMap<>();
        for (TaskPlan task : tasks) {
            context.workers().stopIfCancelled();
            TaskOutcome outcome = new TaskRun(task, context, outcomes).run();
            outcomes.put(task.name(), outcome);
            onEach.accept(outcome.result().effort());
        }
        return outcomes;
    }

    private TaskOutcome run() {
        long started = System.nanoTime();
        Optional<String> failure = Optional.empty();
        Optional<Answer> answer = Optional.empty();
        Findings.Builder findings = Findings.builder();
        try {
            answer = Optional.of(answer(findings));
        } catch (NoAnswerException noAnswer) {
            failure = Optional.of(Objects.toString(noAnswer.getMessage(), "the method gave no reason"));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError fault) {
            failure = Optional.of("a fault in the method " + task.methodId() + ": " + fault);
        }
        if (answer.isEmpty()) {
            findings = Findings.builder();
            addWhatTheRunSaw(findings);
        }
        return new TaskOutcome(
                new TaskResult(
                        task.name(),
                        task.methodId(),
                        task.subject(),
                        failure,
                        log.effort((System.nanoTime() - started) / 1e9),
                        findings.build()),
                answer);
    }

    /** Fills the findings with the method's own and the product's. */
    private Answer answer(Findings.Builder findings) throws NoAnswerException {
        sources.requireAll();
        MomentFitting fitting =
                new MomentFitting(task.fits(), sources, context.plan().units());
        Nataf inputs = fitting.addTo(context.plan().inputs());
        ModelErrorAccount error = new ModelErrorAccount(task, context.plan().modelError(), sources);
        Answer answer = new MethodRun(task, context, sources, log, error)
                .run(new BoundTask(task, inputs, context, sources, log));
        findings.add(answer.findings());
        if (task.composition().isPresent()) {
            log.addCurves(findings);
        }
        fitting.describe(inputs, findings);
        sources.passOnWarnings(findings);
        addWhatTheRunSaw(findings);
        return error.addTo(findings, answer);
    }

    private void addWhatTheRunSaw(Findings.Builder findings) {
        log.unresolvedWarning().ifPresent(findings::warning);
        log.addRemarks(findings, context.told());
        if (log.collapsed() > 0) {
            findings.number(COLLAPSED, log.collapsed());
        }
        // A script that reads one task must see what the study's check said of it.
        context.plan().taskWarnings().getOrDefault(task.name(), List.of()).stream()
                .distinct()
                .forEach(warning -> context.told().warn(findings, warning, "In the study: " + warning + "."));
    }
}
