package org.betaframe.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.Outcomes;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.InstalledMethod;
import org.betaframe.engine.internal.describe.DensityChart;
import org.betaframe.engine.internal.describe.PushoverFindings;
import org.betaframe.engine.internal.plan.FunctionPlan;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.TaskPlan;
import org.betaframe.probability.Nataf;

/** Runs one task. Whatever goes wrong in it ends as its reason, so that the other tasks still run. */
final class TaskRun {
    private final TaskPlan task;
    private final Machinery machinery;
    private final Map<String, TaskResult> earlier;
    private final TaskLog log;

    private record Context(Options options, long seed, TaskLog log) implements TaskContext {
        @Override
        public <T> Optional<T> find(Option<T> option) {
            return options.find(option);
        }

        @Override
        public void expect(long evaluations) {
            log.expect(evaluations);
        }
    }

    TaskRun(TaskPlan task, Machinery machinery, Map<String, TaskResult> earlier) {
        this.task = task;
        this.machinery = machinery;
        this.earlier = earlier;
        log = new TaskLog(task.name(), machinery.monitor());
    }

    TaskResult run() {
        long started = System.nanoTime();
        long analysedBefore = machinery.analysed();
        Optional<String> failure = Optional.empty();
        Findings.Builder findings = Findings.builder();
        try {
            findings = task instanceof TaskPlan.ByMethod byMethod
                    ? byMethod(byMethod)
                    : atMeans(task.analyses().get(0));
        } catch (NoAnswerException noAnswer) {
            failure = Optional.of(Objects.toString(noAnswer.getMessage(), "the method gave no reason"));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError fault) {
            failure = Optional.of("a fault in the method " + task.methodId() + ": " + fault);
        }
        log.addWarnings(findings);
        TaskResult.Effort effort = new TaskResult.Effort(
                log.evaluations(),
                machinery.analysed() - analysedBefore,
                log.unresolved(),
                (System.nanoTime() - started) / 1e9);
        return new TaskResult(task.name(), task.methodId(), task.subject(), failure, effort, findings.build());
    }

    private Findings.Builder atMeans(PushoverPlan analysis) throws NoAnswerException {
        log.expect(1);
        AnalysisOutcome outcome = machinery.atMeans(analysis);
        log.add(new Outcomes(new double[] {outcome.hasFailed() ? Double.NaN : 0}, index -> outcome.failure()));
        log.add(analysis, List.of(outcome), true);
        return new PushoverFindings(analysis, machinery.plan().units())
                .responses(outcome.whole().orElseThrow(() -> new NoAnswerException(outcome.failure())));
    }

    private Findings.Builder byMethod(TaskPlan.ByMethod plan) throws NoAnswerException {
        Fitting fitting = new Fitting(plan.fits(), earlier, machinery.plan().units());
        Nataf inputs = fitting.addTo(machinery.plan().inputs());
        Context context = new Context(
                plan.options(function -> new BoundFunction(function, inputs, machinery, log)), machinery.seed(), log);
        log.expect(plan.method().evaluations(context).orElse(0));
        Findings.Builder findings = Findings.builder();
        Findings own;
        if (plan.installed().role() == InstalledMethod.Role.MOMENT_ESTIMATOR) {
            MomentEstimate estimate = ((MomentEstimator) plan.method()).estimate(context);
            String unit = plan.functions().stream()
                    .findFirst()
                    .flatMap(FunctionPlan::dimension)
                    .map(machinery.plan().units()::symbol)
                    .orElse("");
            findings.headline("mean", new Label("Mean", unit), estimate.mean())
                    .headline("std", new Label("Standard deviation", unit), estimate.std());
            estimate.skewness().ifPresent(value -> findings.headline("skewness", Label.of("Skewness"), value));
            estimate.kurtosis().ifPresent(value -> findings.headline("kurtosis", Label.of("Kurtosis"), value));
            own = estimate.findings();
        } else {
            ReliabilityEstimate estimate = ((ReliabilitySolver) plan.method()).solve(context);
            if (Double.isFinite(estimate.beta())) {
                findings.headline("beta", Label.of("Reliability index β"), estimate.beta());
            }
            findings.headline("pf", Label.of("Probability of failure"), estimate.pf());
            plan.functions()
                    .forEach(function -> DensityChart.of(function, inputs).ifPresent(findings::chart));
            own = estimate.findings();
        }
        log.addCurves(findings, machinery.plan().units());
        findings.add(own);
        fitting.describe(inputs, findings);
        return findings;
    }
}
