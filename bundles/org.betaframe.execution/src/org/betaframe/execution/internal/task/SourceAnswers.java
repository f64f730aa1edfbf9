package org.betaframe.execution.internal.task;

import java.util.List;
import java.util.Map;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Findings;
import org.betaframe.api.task.ResultType;
import org.betaframe.study.plan.TaskPlan;

/**
 * The tasks that have run, as a later one builds on them.
 *
 * @param names of the tasks that the later one builds on
 */
record SourceAnswers(List<String> names, Map<String, TaskOutcome> outcomes) {
    void requireAll() throws NoAnswerException {
        for (String name : names) {
            if (outcomes.get(name).answer().isEmpty()) {
                throw new NoAnswerException("it builds on the task " + name + ", which gave no answer");
            }
        }
    }

    <T> T resultOf(String name, ResultType<T> type) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException("the task " + name + " was not named as a source");
        }
        return outcomes.get(name)
                .answer()
                .flatMap(answer -> answer.result(type))
                .orElseThrow();
    }

    /** A task's moments, with the findings of the whole task, and not only those of its estimator. */
    MomentEstimate moments(TaskPlan task) {
        MomentEstimate own = resultOf(task.name(), ResultType.MOMENTS);
        return new MomentEstimate(
                own.mean(),
                own.std(),
                own.skewness(),
                own.kurtosis(),
                outcomes.get(task.name()).result().findings());
    }

    void passOnWarnings(Findings.Builder findings) {
        List<String> doubtful = names.stream()
                .filter(name ->
                        !outcomes.get(name).result().findings().warnings().isEmpty())
                .toList();
        if (!doubtful.isEmpty()) {
            findings.repeatedWarning("It rests on the task" + (doubtful.size() == 1 ? " " : "s ")
                    + String.join(", ", doubtful) + ", whose warnings hold here too.");
        }
        names.stream()
                .filter(this::hasMomentsOfCollapses)
                .forEach(name -> findings.warning("The moments of the task " + name
                        + " take the responses of collapsed frames as they stood, so this answer does not count those collapses as failures and can be far too safe."
                        + " Give a solver, such as auto, a limit state on the analysis itself."));
    }

    private boolean hasMomentsOfCollapses(String name) {
        TaskOutcome source = outcomes.get(name);
        return source.answer()
                        .flatMap(answer -> answer.result(ResultType.MOMENTS))
                        .isPresent()
                && source.result().findings().values().containsKey(TaskRun.COLLAPSED);
    }
}
