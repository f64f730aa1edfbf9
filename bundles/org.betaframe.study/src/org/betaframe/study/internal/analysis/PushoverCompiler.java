package org.betaframe.study.internal.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Frame;
import org.betaframe.fe.analysis.LateralLoad;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.model.PushoverAnalysis;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.PushoverProcedure;
import org.betaframe.study.internal.scope.Fields;
import org.eclipse.emf.ecore.EObject;

/** Compiles a {@code pushover}. */
record PushoverCompiler(AnalysisDraft draft, Fields fields, PushoverAnalysis analysis) {

    /** The drift of the control node at which a push without a target is stopped. */
    private static final double LIMIT_DRIFT = 0.2;

    /** The drift that a step adds unless it is given. A concrete frame then takes about a hundred steps to fail. */
    private static final double STEP_DRIFT = 1 / 3000.0;

    Optional<AnalysisPlan> compile() {
        // An analysis has none of a control's keys, so it stands in for a control that is left out.
        EObject control = Optional.<EObject>ofNullable(analysis.getControl()).orElse(analysis);
        Function<double[], LateralLoad> load =
                new LateralLoadCompiler(analysis, draft).compile(Optional.ofNullable(analysis.getControl()));
        fields.include(control);
        refuseTogether(control, "displacement", "baseShear");
        refuseTogether(control, "steps", "step");
        return draft.finish(
                Fields.has(control, "baseShear") ? byShear(control, load) : byDisplacement(control, load),
                (on, compiled) -> new PushoverProcedure(on, compiled, compiled.build(draft.means())));
    }

    private void refuseTogether(EObject control, String one, String other) {
        if (Fields.has(control, one) && Fields.has(control, other)) {
            fields.error(control, "give either '" + one + "' or '" + other + "'");
        }
    }

    private Function<double[], Pushover> byShear(EObject control, Function<double[], LateralLoad> load) {
        if (Fields.has(control, "drop")) {
            fields.error(control, "drop", "a prescribed base shear cannot fall; leave 'baseShear' out");
        } else if (!Fields.has(control, "steps") && fields.isSound()) {
            fields.error(control, "a 'baseShear' needs the number of 'steps' that lead to it");
        }
        Evaluator target = fields.real(control, "baseShear", Dimension.FORCE);
        int steps = fields.count(control, "steps", 1, AnalysisDraft.MOST_STEPS, 1);
        return slots -> new Pushover(load.apply(slots), Pushover.Control.BASE_SHEAR, target.at(slots), steps);
    }

    private Function<double[], Pushover> byDisplacement(EObject control, Function<double[], LateralLoad> load) {
        Optional<Evaluator> target = fields.optional(control, "displacement", Dimension.LENGTH);
        Optional<Evaluator> step = fields.optional(control, "step", Dimension.LENGTH);
        Evaluator drop = fields.number(control, "drop", Pushover.USUAL_DROP);
        boolean seeksDrop = target.isEmpty() || Fields.has(control, "drop");
        int givenSteps = fields.count(control, "steps", 1, AnalysisDraft.MOST_STEPS, 0);
        // The height is that at the means, so that every sample takes the same steps.
        double height = target.isPresent() && (givenSteps > 0 || step.isPresent()) ? 0 : height(control, load);
        double stepAtMeans = step.map(given -> given.at(draft.means())).orElse(STEP_DRIFT * height);
        double way = target.map(given -> given.at(draft.means())).orElse(LIMIT_DRIFT * height);
        int steps = givenSteps > 0 ? givenSteps : stepsOver(way, stepAtMeans, control);
        Evaluator end = target.or(() -> step.map(given -> slots -> steps * given.at(slots)))
                .orElse(new Evaluator.Fixed(way));
        return slots -> new Pushover(
                load.apply(slots),
                target.isPresent() ? Pushover.Control.DISPLACEMENT : Pushover.Control.LIMIT,
                end.at(slots),
                steps,
                seeksDrop ? OptionalDouble.of(drop.at(slots)) : OptionalDouble.empty());
    }

    private int stepsOver(double way, double step, EObject control) {
        double steps = Math.max(1, Math.ceil(Math.abs(way / step) * (1 - 1e-12)));
        if (fields.isSound() && !(steps <= AnalysisDraft.MOST_STEPS)) {
            fields.error(
                    control,
                    "the push could take more than " + AnalysisDraft.MOST_STEPS + " steps; give it a longer 'step'");
        }
        return fields.isSound() ? (int) steps : 1;
    }

    /** Of the control node above the ground floor, or without floors above the lowest node. */
    private double height(EObject control, Function<double[], LateralLoad> load) {
        Optional<LateralLoad> atMeans = fields.finish(analysis, load).map(compiled -> compiled.build(draft.means()));
        if (fields.present(atMeans).isEmpty()) {
            return 0;
        }
        Frame frame = draft.subject().orElseThrow().frame(draft.means());
        int[] floors = atMeans.get().floors().nodes();
        double ground = floors.length > 1
                ? frame.height(floors[0])
                : IntStream.range(0, frame.coordinates().length)
                        .mapToDouble(frame::height)
                        .min()
                        .orElseThrow();
        double height = frame.height(atMeans.get().controlNode()) - ground;
        if (!(height > 0)) {
            fields.error(
                    control,
                    "the control node has no height above the base to size the push by; give 'control' a 'displacement' and 'steps'");
        }
        return height;
    }
}
