package org.betaframe.execution.internal.task;

import java.util.List;
import java.util.Optional;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.task.Answer;
import org.betaframe.api.task.ResultType;
import org.betaframe.execution.internal.findings.DensityChart;
import org.betaframe.execution.internal.function.EvaluationLog;
import org.betaframe.execution.internal.function.RunContext;
import org.betaframe.probability.Nataf;
import org.betaframe.study.plan.TaskPlan;

/** Runs a task's method in its role, and gives every role's outcome the shape of an {@link Answer}. */
record MethodRun(TaskPlan task, RunContext context, SourceAnswers sources, EvaluationLog log, ModelErrorAccount error) {
    /** Two answers agree within this much in an index, and this share of a deviation in a moment. */
    private static final double TOLERANCE = 0.1;

    Answer run(BoundTask bound) throws NoAnswerException {
        Optional<RandomFunction> fixed = fixedFunction(bound);
        if (fixed.isPresent()) {
            return certain(fixed.get(), bound);
        }
        log.expect((task.composition().isPresent()
                        ? task.composition().get().prepared().evaluations()
                        : task.method().evaluations(bound))
                .orElse(0));
        return switch (task.installed().role()) {
            case MOMENT_ESTIMATOR -> moments(((MomentEstimator) task.method()).estimate(bound));
            case RELIABILITY_SOLVER -> reliability(((ReliabilitySolver) task.method()).solve(bound), bound.inputs());
            case COMPOSITE_TASK -> composite(bound);
        };
    }

    /** The task's one quantity or limit state, if all of its variables are fixed. */
    private Optional<RandomFunction> fixedFunction(BoundTask bound) {
        if (task.composition().isPresent()
                || task.functions().size() != 1
                || !task.estimatesMoments() && task.margins().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(bound.bind(task.functions().get(0), !task.estimatesMoments()))
                .filter(function -> function.inputs().variables().stream()
                        .allMatch(variable -> variable.distribution().isFixed()));
    }

    /** Without any scatter one evaluation is the exact answer, whatever the method. */
    private Answer certain(RandomFunction function, BoundTask bound) throws NoAnswerException {
        double value = function.evaluate(List.of(new double[function.inputs().dimension()]))
                .requireAll("only one point is possible")[0];
        Findings findings = Findings.builder()
                .warning(
                        "Every variable that it depends on is fixed by a deviation of 0, so the answer is that of one point.")
                .build();
        return task.estimatesMoments()
                ? moments(MomentEstimate.ofCentralMoments(value, 0, 0, 0, findings))
                : reliability(ReliabilityEstimate.ofProbability(value <= 0 ? 1 : 0, findings), bound.inputs());
    }

    private Answer moments(MomentEstimate estimate) {
        String unit = task.dimension().map(context.plan().units()::symbol).orElse("");
        Findings.Builder findings = Findings.builder()
                .headline("mean", new Label("Mean", unit), estimate.mean())
                .headline("std", new Label("Standard deviation", unit), estimate.std());
        estimate.skewness().ifPresent(value -> findings.headline("skewness", Label.of("Skewness"), value));
        estimate.kurtosis().ifPresent(value -> findings.headline("kurtosis", Label.of("Kurtosis"), value));
        log.addCurves(findings);
        return Answer.of(findings.add(estimate.findings()).build())
                .with(ResultType.MOMENTS, estimate)
                .comparing("mean", TOLERANCE * estimate.std())
                .comparing("std", TOLERANCE * estimate.std());
    }

    private Answer reliability(ReliabilityEstimate estimate, Nataf inputs) {
        Findings.Builder findings = estimate.headlines();
        task.margins().stream()
                .flatMap(function -> DensityChart.of(function, inputs).stream())
                .forEach(findings::chart);
        log.addCurves(findings);
        return Answer.of(findings.add(estimate.findings()).build())
                .with(ResultType.PROBABILITY, estimate.best())
                .comparing("beta", TOLERANCE);
    }

    private Answer composite(BoundTask bound) throws NoAnswerException {
        Answer answer = task.composition()
                .orElseThrow()
                .prepared()
                .run(new CompositeRunner(bound, context, sources, log, error));
        for (ResultType<?> promised : task.gives()) {
            if (answer.result(promised).isEmpty()) {
                throw new IllegalStateException("its answer lacks the " + promised.noun() + " that it promised");
            }
        }
        return answer;
    }
}
