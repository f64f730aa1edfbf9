package org.betaframe.engine.internal.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betaframe.engine.Methods;
import org.betaframe.engine.internal.plan.FramePlan;
import org.betaframe.engine.internal.plan.Plan;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.TaskPlan;
import org.betaframe.expression.Value;
import org.betaframe.model.Analysis;
import org.betaframe.model.PushoverAnalysis;
import org.betaframe.model.Study;
import org.betaframe.probability.Nataf;

/** Compiles a study part by part, going on after errors so that all of them are found. */
public final class StudyCompiler {
    private StudyCompiler() {}

    /** Empty if the diagnostics then hold an error. */
    public static Optional<Plan> compile(
            Study study, Methods methods, Map<String, String> overrides, Diagnostics diagnostics) {
        Symbols symbols = new Symbols(study, overrides, diagnostics);
        Map<String, Value> constants = symbols.constants();
        Nataf inputs = new InputsCompiler(symbols).compile(study);
        FrameDraft draft = new FrameDraft(symbols, SectionCompiler.compile(study, symbols));
        Optional<FramePlan> structure = Optional.ofNullable(study.getStructure())
                .flatMap(given -> {
                    new StructureReader(given, draft).read();
                    return new StructureCompiler(given, draft).compile();
                });
        Catalog<PushoverPlan> analyses = new Catalog<>("analysis");
        for (Analysis analysis : study.getAnalyses()) {
            if (study.getStructure() == null) {
                diagnostics.error(analysis, "an analysis needs a 'structure'");
                analyses.put(analysis.getName(), Optional.empty());
            } else {
                analyses.put(
                        analysis.getName(),
                        new PushoverCompiler((PushoverAnalysis) analysis, draft, Fields.random(symbols))
                                .compile(structure));
            }
        }
        List<TaskPlan> tasks = new TaskCompiler(study, symbols, methods, inputs, analyses).compile();
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        if (study.getTasks().isEmpty() || tasks.size() != study.getTasks().size()) {
            // Only a model that was edited in memory can lack a required value without the reader having said so.
            diagnostics.error("the study is incomplete: it has no tasks, or a required value is missing");
            return Optional.empty();
        }
        warnOfIdleVariables(study, tasks, draft.inertia.variables, diagnostics);
        String file = diagnostics.file().replaceFirst("(?s).*[/\\\\]", "");
        return Optional.of(new Plan(
                Objects.requireNonNullElse(study.getTitle(), file),
                file,
                diagnostics.text(),
                symbols.units,
                constants,
                inputs,
                structure,
                tasks,
                diagnostics.problems()));
    }

    /** A variable that reaches no task usually means that a number was left where its name should stand. */
    private static void warnOfIdleVariables(
            Study study, List<TaskPlan> tasks, BitSet inMasses, Diagnostics diagnostics) {
        BitSet used = (BitSet) inMasses.clone();
        for (TaskPlan task : tasks) {
            task.analyses()
                    .forEach(analysis -> Arrays.stream(analysis.variables()).forEach(used::set));
            TaskCompiler.studySlots(task, study.getVariables().size()).forEach(used::set);
        }
        for (int slot = used.nextClearBit(0); slot < study.getVariables().size(); slot = used.nextClearBit(slot + 1)) {
            diagnostics.warning(study.getVariables().get(slot), "no task depends on this variable");
        }
    }
}
