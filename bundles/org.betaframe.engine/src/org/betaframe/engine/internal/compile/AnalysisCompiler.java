package org.betaframe.engine.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.betaframe.engine.internal.analysis.CapacityProcedure;
import org.betaframe.engine.internal.analysis.PushdownProcedure;
import org.betaframe.engine.internal.analysis.PushoverProcedure;
import org.betaframe.engine.internal.analysis.Subject;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.FramePlan;
import org.betaframe.engine.internal.plan.Recipe;
import org.betaframe.engine.internal.plan.ResponseType;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.expression.ExpressionException;
import org.betaframe.fe.Damage;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.analysis.Capacity;
import org.betaframe.fe.analysis.LateralLoad;
import org.betaframe.fe.analysis.Pushdown;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.model.Analysis;
import org.betaframe.model.CapacityAnalysis;
import org.betaframe.model.Control;
import org.betaframe.model.PushdownAnalysis;
import org.betaframe.model.PushoverAnalysis;
import org.betaframe.model.Sinking;

/** Compiles one entry of {@code analyses} against the drafted structure. */
final class AnalysisCompiler {
    private static final int MOST_STEPS = 100_000;
    private static final int DEFAULT_STEPS = 100;
    private static final double DEFAULT_COLLAPSE_DRIFT = 0.1;

    private final Analysis analysis;
    private final FrameDraft draft;
    private final Fields fields;
    private final DamageCompiler removal;
    private final Optional<Subject> subject;

    /** @param intact empty if the structure has errors */
    AnalysisCompiler(Analysis analysis, FrameDraft draft, Optional<FramePlan> intact) {
        this.analysis = analysis;
        this.draft = draft;
        fields = Fields.random(draft.shape.symbols);
        removal = new DamageCompiler(analysis, draft, fields, intact);
        subject =
                removal.structure().map(structure -> new Subject(analysis.getName(), structure, fields.symbols.units));
    }

    /** Known from the type alone, so that a misspelt response is found even while the analysis has errors. */
    static List<String> responseKeys(Analysis analysis) {
        List<ResponseType> types = PushdownProcedure.RESPONSES;
        if (analysis instanceof PushoverAnalysis) {
            types = PushoverProcedure.responses(0, 0);
        } else if (analysis instanceof CapacityAnalysis) {
            types = CapacityProcedure.responses(0);
        }
        return types.stream().map(ResponseType::key).toList();
    }

    Optional<AnalysisPlan> compile() {
        if (fields.symbols.actions.byName.has(analysis.getName())) {
            fields.error(analysis, "the name is taken by an action");
        }
        Optional<AnalysisPlan.Procedure> procedure;
        if (analysis instanceof PushoverAnalysis pushover) {
            procedure = Optional.ofNullable(pushover.getControl()).flatMap(control -> pushover(pushover, control));
        } else if (analysis instanceof CapacityAnalysis capacity) {
            procedure = capacity(capacity);
        } else {
            procedure = Optional.ofNullable(((PushdownAnalysis) analysis).getControl())
                    .flatMap(this::pushdown);
        }
        return procedure.map(found -> {
            FramePlan structure = subject.orElseThrow().structure();
            fields.variables.or(structure.frame().variables());
            return new AnalysisPlan(
                    analysis.getName(), structure, fields.variables.stream().toArray(), found);
        });
    }

    private <T> Optional<AnalysisPlan.Procedure> finish(
            Function<double[], T> builder, BiFunction<Subject, Recipe<T>, AnalysisPlan.Procedure> procedure) {
        return fields.recipe(analysis, builder).flatMap(recipe -> subject.map(found -> procedure.apply(found, recipe)));
    }

    private Optional<AnalysisPlan.Procedure> pushover(PushoverAnalysis pushover, Control control) {
        Function<double[], LateralLoad> load =
                new LateralLoadCompiler(pushover, draft, fields, removal.damage()).compile(Optional.of(control));
        boolean byDisplacement = Fields.has(control, "displacement");
        if (byDisplacement == Fields.has(control, "baseShear") && !fields.symbols.diagnostics.isFlawed(control)) {
            fields.error(control, "give either 'displacement' or 'baseShear'");
        }
        Evaluator target = byDisplacement
                ? fields.real(control, "displacement", Dimension.LENGTH)
                : fields.real(control, "baseShear", Dimension.FORCE);
        int steps = fields.count(control, "steps", 1, MOST_STEPS, 1);
        return finish(
                slots -> new Pushover(
                        load.apply(slots),
                        byDisplacement ? Pushover.Control.DISPLACEMENT : Pushover.Control.BASE_SHEAR,
                        target.at(slots),
                        steps),
                (on, recipe) -> new PushoverProcedure(on, recipe, recipe.build(fields.symbols.means)));
    }

    private Optional<AnalysisPlan.Procedure> capacity(CapacityAnalysis capacity) {
        LateralLoadCompiler loads = new LateralLoadCompiler(capacity, draft, fields, removal.damage());
        Function<double[], LateralLoad> load = loads.compile(Optional.empty());
        List<Evaluator> levels = capacity.getLevels().isEmpty()
                ? levelsOf(loads.action())
                : fields.reals(capacity, "levels", capacity.getLevels(), Dimension.FORCE);
        int steps = fields.count(capacity, "steps", 1, MOST_STEPS, DEFAULT_STEPS);
        Evaluator collapse = fields.optional(capacity, "collapseDrift", Dimension.NONE)
                .orElse(new Evaluator.Fixed(DEFAULT_COLLAPSE_DRIFT));
        return finish(
                slots -> new Capacity(load.apply(slots), Fields.at(levels, slots), steps, collapse.at(slots)),
                (on, recipe) -> new CapacityProcedure(on, recipe, recipe.build(fields.symbols.means)));
    }

    private List<Evaluator> levelsOf(Optional<Actions.Compiled> action) {
        try {
            if (action.isPresent()) {
                return fields.symbols.actions.levels(action.get());
            }
            if (fields.isSound()) {
                fields.error(analysis, "it needs 'levels' of base shear, or an action as its 'pattern'");
            }
        } catch (ExpressionException noLevels) {
            fields.error(analysis, noLevels.getMessage() + "; give 'levels'");
        }
        return List.of();
    }

    private Optional<AnalysisPlan.Procedure> pushdown(Sinking control) {
        Consumer<String> complain = message -> fields.error(control, "node", message);
        Optional<Integer> node = control.getNode() == null
                ? removal.headOfFirst()
                : fields.find(draft.nodeIndex, control.getNode(), complain);
        if (control.getNode() == null && analysis.getRemove().isEmpty()) {
            complain.accept("name the node that sinks, or 'remove' the member below it");
        }
        node.ifPresent(found -> movable(draft, removal.damage(), found, Freedom.UY, complain));
        Evaluator target = fields.real(control, "displacement", Dimension.LENGTH);
        int steps = fields.count(control, "steps", 1, MOST_STEPS, 1);
        if (subject.filter(on ->
                        !(on.structure().frame().build(fields.symbols.means).weight() > 0))
                .isPresent()) {
            fields.error(analysis, "a pushdown scales the gravity loads, and the structure has none");
        }
        return finish(slots -> new Pushdown(node.orElseThrow(), target.at(slots), steps), PushdownProcedure::new);
    }

    /** Returns the node, having complained if it cannot be pushed. */
    static int movable(
            FrameDraft draft, Optional<Damage> damage, int node, Freedom freedom, Consumer<String> complain) {
        String name = draft.nodes.get(node).name();
        if (draft.nodes.get(node).held()[freedom.ordinal()]) {
            complain.accept(
                    "a support holds " + name + " along " + freedom.key().substring(1) + ", so it cannot be pushed");
        } else if (damage.filter(found -> found.isStranded(node)).isPresent()) {
            complain.accept("no member is left at " + name + ", so it cannot be pushed");
        }
        return node;
    }
}
