package org.betaframe.study.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.betaframe.codes.LateralForceMethod;
import org.betaframe.expression.Value;
import org.betaframe.fe.Space;
import org.betaframe.model.Analysis;
import org.betaframe.model.Named;
import org.betaframe.model.Structure;
import org.betaframe.model.Study;
import org.betaframe.model.Task;
import org.betaframe.model.yaml.Problem;
import org.betaframe.motion.Accelerogram;
import org.betaframe.probability.Nataf;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.MotionPlan;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.study.internal.analysis.AnalysisCompiler;
import org.betaframe.study.internal.analysis.AnalysisDraft;
import org.betaframe.study.internal.analysis.ModelDigest;
import org.betaframe.study.internal.material.MaterialCatalog;
import org.betaframe.study.internal.motion.MotionCompiler;
import org.betaframe.study.internal.motion.RecordCache;
import org.betaframe.study.internal.plausibility.Plausibility;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Diagnostics;
import org.betaframe.study.internal.scope.SizeLimits;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.internal.section.SectionCompiler;
import org.betaframe.study.internal.structure.FrameDraft;
import org.betaframe.study.internal.structure.StructureCompiler;
import org.betaframe.study.internal.structure.StructureReader;
import org.betaframe.study.internal.task.TaskCompiler;
import org.betaframe.study.methods.Methods;
import org.betaframe.study.plan.ModelErrorPlan;
import org.betaframe.study.plan.StudyPlan;
import org.betaframe.study.plan.TaskPlan;

/** Compiles a study part by part, going on after errors so that all of them are found. */
public final class StudyCompiler {
    private final Study study;
    private final Methods methods;
    private final Map<String, String> overrides;
    private final Diagnostics diagnostics;
    private final Symbols symbols;
    private final Map<String, Value> constants;
    private final Nataf inputs;
    private final Optional<ModelErrorPlan> modelError;
    private final Map<String, LateralForceMethod> actions;
    private final FrameDraft draft;
    private final Catalog<MotionPlan> motions;
    private final MotionCompiler motionCompiler;
    private final RecordCache records;
    private final Optional<FramePlan> structure;
    private final Catalog<AnalysisPlan> analyses = new Catalog<>("analysis");

    /** The constants that the structure and the analyses read. */
    private final Map<String, String> structuralConstants;

    private StudyCompiler(
            Study study, Methods methods, Map<String, String> overrides, Diagnostics diagnostics, RecordCache records) {
        this.records = records;
        this.study = study;
        this.methods = methods;
        this.overrides = overrides;
        this.diagnostics = diagnostics;
        Declarations declared = Declarations.of(study, overrides, diagnostics);
        symbols = declared.symbols();
        InputsCompiler inputsCompiler = new InputsCompiler(symbols);
        inputs = inputsCompiler.compile(study);
        modelError = inputsCompiler.modelError();
        constants = symbols.constants.fixed();
        symbols.checkChanges();
        actions = declared.actions().atMeans();
        symbols.constants.takeReadings();
        Space space = StructureReader.spaceOf(study.getStructure());
        MaterialCatalog materials = new MaterialCatalog(study, symbols);
        draft = new FrameDraft(symbols, space, materials, SectionCompiler.compile(study, symbols, space, materials));
        motionCompiler = new MotionCompiler(symbols, inputs, records);
        motions = motionCompiler.compile(study);
        structure = Optional.ofNullable(study.getStructure()).flatMap(this::structure);
        materials.checkUnused();
        ModelDigest digest = new ModelDigest(study, symbols, overrides, motionCompiler.digests);
        for (Analysis analysis : study.getAnalyses()) {
            if (study.getStructure() == null) {
                diagnostics.error(analysis, "an analysis needs a 'structure'");
            }
            analyses.put(
                    analysis.getName(),
                    study.getStructure() == null
                            ? Optional.empty()
                            : AnalysisCompiler.compile(
                                    AnalysisDraft.of(analysis, draft, structure, declared.actions(), digest), motions));
        }
        structuralConstants = symbols.constants.takeReadings();
    }

    private Optional<FramePlan> structure(Structure given) {
        new StructureReader(given, draft).read();
        return new StructureCompiler(given, draft).compile();
    }

    /** The study's plan; empty if the diagnostics then hold an error. */
    public static Optional<StudyPlan> compile(
            Study study, Methods methods, Map<String, String> overrides, Diagnostics diagnostics) {
        return SizeLimits.admit(study, diagnostics)
                ? new StudyCompiler(study, methods, overrides, diagnostics, new RecordCache(diagnostics.folder()))
                        .whole()
                : Optional.empty();
    }

    /** The analyses alone, which need no method and no file. Those with errors are left out. */
    public static List<AnalysisPlan> analyses(
            Study study, Map<String, String> overrides, Diagnostics diagnostics, Map<String, Accelerogram> records) {
        return new StudyCompiler(
                        study,
                        new Methods(List.of()),
                        overrides,
                        diagnostics,
                        new RecordCache(diagnostics.folder(), records))
                .analyses.values();
    }

    private Optional<StudyPlan> whole() {
        List<TaskPlan> tasks =
                new TaskCompiler(study, symbols, methods, inputs, analyses, this::variant).compile(study.getTasks());
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        if (study.getTasks().isEmpty() || tasks.size() != study.getTasks().size()) {
            // Only a model that was edited in memory can lack a required value without the reader having said so.
            diagnostics.error("the study is incomplete: it has no tasks, or a required value is missing");
            return Optional.empty();
        }
        warnOfIdleVariables(tasks);
        new Plausibility(study, symbols).check(draft, structure, motions, actions);
        return Optional.of(plan(tasks));
    }

    private Optional<StudyPlan> variant(Map<String, String> changes, List<Task> wanted, Consumer<String> complain) {
        Map<String, String> all = new HashMap<>(overrides);
        all.putAll(changes);
        StudyCompiler other = new StudyCompiler(study, methods, all, diagnostics.fresh(), records);
        // With the same analyses, a point that two variants share is analysed once.
        Catalog<AnalysisPlan> used = other.structuralConstants.equals(structuralConstants) ? analyses : other.analyses;
        List<TaskPlan> tasks =
                new TaskCompiler(study, other.symbols, methods, other.inputs, used, other::variant).compile(wanted);
        motionCompiler.repeatMisuses(other.motionCompiler, changes);
        Optional<Problem> error =
                other.diagnostics.problems().stream().filter(Problem::isError).findFirst();
        error.map(Problem::message).ifPresent(complain);
        return error.isPresent() ? Optional.empty() : Optional.of(other.plan(tasks));
    }

    private StudyPlan plan(List<TaskPlan> tasks) {
        String file = diagnostics.file().replaceFirst("(?s).*[/\\\\]", "");
        return new StudyPlan(
                Objects.requireNonNullElse(study.getTitle(), file),
                file,
                diagnostics.text(),
                symbols.units,
                constants,
                symbols.constants.random(),
                actions,
                inputs,
                modelError,
                structure,
                motions.values(),
                records.motions(),
                analyses.values(),
                tasks,
                study.getTasks().stream().map(Named::getName).toList(),
                diagnostics.problems(),
                diagnostics.taskWarnings());
    }

    /** A variable that reaches no task usually means that a number was left where its name should stand. */
    private void warnOfIdleVariables(List<TaskPlan> tasks) {
        BitSet used = (BitSet) draft.inertia.variables.clone();
        for (TaskPlan task : tasks) {
            task.analyses()
                    .forEach(analysis -> Arrays.stream(analysis.variables()).forEach(used::set));
            task.studySlots(study.getVariables().size()).forEach(used::set);
        }
        for (int slot = used.nextClearBit(0); slot < study.getVariables().size(); slot = used.nextClearBit(slot + 1)) {
            diagnostics.warning(study.getVariables().get(slot), "no task depends on this variable");
        }
    }
}
