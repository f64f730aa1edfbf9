package org.betaframe.engine.internal.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betaframe.expression.Spelling;
import org.betaframe.expression.UnitSystem;
import org.betaframe.expression.Value;
import org.betaframe.model.yaml.Problem;
import org.betaframe.probability.Nataf;

/**
 * A whole study.
 *
 * @param constants as they are after any overrides
 * @param tasks each after those that it builds on
 */
public record Plan(
        String title,
        String file,
        String text,
        UnitSystem units,
        Map<String, Value> constants,
        Nataf inputs,
        Optional<FramePlan> structure,
        List<TaskPlan> tasks,
        List<Problem> warnings) {

    /** The named tasks and those that they build on, or all tasks if none is named. */
    public List<TaskPlan> tasksFor(Set<String> only) {
        List<String> names = tasks.stream().map(TaskPlan::name).toList();
        for (String name : only) {
            if (!names.contains(name)) {
                throw new IllegalArgumentException("the study has no task '" + name + "'" + Spelling.hint(name, names));
            }
        }
        Set<String> wanted = new HashSet<>(only.isEmpty() ? names : only);
        for (int index = tasks.size() - 1; index >= 0; index--) {
            if (wanted.contains(names.get(index))) {
                wanted.addAll(tasks.get(index).sources());
            }
        }
        return tasks.stream().filter(task -> wanted.contains(task.name())).toList();
    }
}
