package org.betaframe.study.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.betaframe.codes.LateralForceMethod;
import org.betaframe.expression.Spelling;
import org.betaframe.expression.UnitSystem;
import org.betaframe.expression.Value;
import org.betaframe.model.yaml.Problem;
import org.betaframe.motion.Accelerogram;
import org.betaframe.probability.Nataf;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.MotionPlan;
import org.betaframe.structural.analysis.AnalysisPlan;

/**
 * A whole study.
 *
 * @param constants the fixed ones, as they are after any overrides
 * @param actions with the variables at their means
 * @param modelError empty if the structure has no part whose error is known
 * @param records all that were read, by their paths and how they were read
 * @param tasks each after those that it builds on
 * @param taskNames in the study's order
 * @param taskWarnings the warnings about a task as a whole, by its name
 */
public record StudyPlan(
        String title,
        String file,
        String text,
        UnitSystem units,
        Map<String, Value> constants,
        List<RandomConstant> randomConstants,
        Map<String, LateralForceMethod> actions,
        Nataf inputs,
        Optional<ModelErrorPlan> modelError,
        Optional<FramePlan> structure,
        List<MotionPlan> motions,
        Map<String, Accelerogram> records,
        List<AnalysisPlan> analyses,
        List<TaskPlan> tasks,
        List<String> taskNames,
        List<Problem> warnings,
        Map<String, List<String>> taskWarnings) {

    /** The named tasks and those that they build on, or all tasks if none is named. */
    public List<TaskPlan> tasksFor(Set<String> only) {
        for (String name : only) {
            if (!taskNames.contains(name)) {
                throw new IllegalArgumentException(
                        "the study has no task '" + name + "'" + Spelling.hint(name, taskNames));
            }
        }
        Set<String> wanted = new HashSet<>(only.isEmpty() ? taskNames : only);
        for (int index = tasks.size() - 1; index >= 0; index--) {
            if (wanted.contains(tasks.get(index).name())) {
                wanted.addAll(tasks.get(index).sources());
            }
        }
        return tasks.stream().filter(task -> wanted.contains(task.name())).toList();
    }

    /** The records of this plan and of all its variants. */
    public Map<String, Accelerogram> allRecords() {
        Map<String, Accelerogram> all = new TreeMap<>(records);
        tasks.forEach(task ->
                task.variants().forEach(variant -> all.putAll(variant.plan().allRecords())));
        return all;
    }
}
