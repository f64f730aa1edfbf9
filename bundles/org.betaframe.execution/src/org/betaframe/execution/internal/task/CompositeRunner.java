package org.betaframe.execution.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.TaskResult;
import org.betaframe.api.task.AnalysisAtMeans;
import org.betaframe.api.task.ResponseEstimator;
import org.betaframe.api.task.ScaledRecord;
import org.betaframe.api.task.Source;
import org.betaframe.api.task.StructuralAnalysis;
import org.betaframe.api.task.StudyVariant;
import org.betaframe.api.task.TaskRunner;
import org.betaframe.execution.internal.analysis.AnalysisJob;
import org.betaframe.execution.internal.analysis.AnalysisOutcome;
import org.betaframe.execution.internal.findings.AnalysisFindings;
import org.betaframe.execution.internal.function.EvaluationLog;
import org.betaframe.execution.internal.function.RunContext;
import org.betaframe.expression.UnitSystem;
import org.betaframe.structural.Remark;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.AnalysisResult;
import org.betaframe.structural.analysis.Response;
import org.betaframe.study.plan.ResponseEstimatorPlan;
import org.betaframe.study.plan.StudyPlan;
import org.betaframe.study.plan.TaskPlan;
import org.betaframe.study.plan.VariantPlan;

/** Does for a composite task what it asks, and counts it in that task's log. */
record CompositeRunner(
        BoundTask bound, RunContext context, SourceAnswers sources, EvaluationLog log, ModelErrorAccount error)
        implements TaskRunner {
    private record AtMeans(AnalysisPlan analysis, AnalysisResult whole, UnitSystem units) implements AnalysisAtMeans {
        @Override
        public double[] response(String key) {
            return whole.values(analysis.responseType(key).key()).clone();
        }

        @Override
        public Findings findings() {
            return AnalysisFindings.of(analysis, whole, units).build();
        }

        @Override
        public <T> Optional<T> result(Class<T> type) {
            return Optional.of(whole).filter(type::isInstance).map(type::cast);
        }
    }

    @Override
    public <T> Optional<T> find(Option<T> option) {
        return bound.find(option);
    }

    @Override
    public long seed() {
        return bound.seed();
    }

    @Override
    public void expect(long evaluations) {
        bound.expect(evaluations);
    }

    @Override
    public long evaluations() {
        return log.effort(0).evaluations();
    }

    @Override
    public <T> T resultOf(Source<T> source) {
        return sources.resultOf(source.task(), source.type());
    }

    @Override
    public AnalysisAtMeans analyse(StructuralAnalysis analysis) throws NoAnswerException {
        AnalysisPlan plan = (AnalysisPlan) analysis;
        if (plan.objection().isPresent()) {
            throw new NoAnswerException(plan.objection().get());
        }
        AnalysisOutcome outcome = context.atMeans(plan);
        log.add(List.of(new Outcomes(new double[] {outcome.hasFailed() ? Double.NaN : 0}, index -> outcome.failure())));
        AnalysisResult result = outcome.whole().orElseThrow(() -> new NoAnswerException(outcome.failure()));
        log.add(
                plan,
                Optional.empty(),
                plan.procedure().responses().stream()
                        .filter(type -> result.shows(type.key()))
                        .flatMap(type ->
                                IntStream.range(0, type.size()).mapToObj(index -> result.remarks(type.key(), index)))
                        .flatMap(List::stream));
        return new AtMeans(plan, result, context.plan().units());
    }

    @Override
    public Outcomes shake(StructuralAnalysis timeHistory, List<ScaledRecord> records, String response) {
        AnalysisPlan plan = (AnalysisPlan) timeHistory;
        List<Response> wanted =
                List.of(new Response(plan, plan.responseType(response).key(), 0));
        List<AnalysisOutcome> analysed = context.dispatcher()
                .run(
                        records.stream()
                                .map(scaled -> new AnalysisJob(
                                        plan,
                                        context.plan().inputs().means(),
                                        wanted,
                                        AnalysisOutcome.Kept.NOTHING,
                                        Optional.empty(),
                                        Optional.of(new AnalysisJob.Shaking(scaled.record(), scaled.factor()))))
                                .toList(),
                        log::progress);
        Outcomes outcomes = new Outcomes(
                analysed.stream()
                        .mapToDouble(outcome -> outcome.hasFailed() ? Double.NaN : outcome.responses()[0])
                        .toArray(),
                index -> "for " + records.get(index).label() + ", "
                        + analysed.get(index).failure(),
                index -> analysed.get(index).remarks().stream()
                        .flatMap(List::stream)
                        .anyMatch(Remark::isCollapse),
                Map.of());
        log.add(List.of(outcomes));
        return outcomes;
    }

    @Override
    public ResponseEstimator.Entry estimate(ResponseEstimator estimator, int entry) throws NoAnswerException {
        TaskPlan task = ((ResponseEstimatorPlan) estimator).entries().get(entry);
        EvaluationLog own = new EvaluationLog(task.name(), context.monitor(), context.dispatcher());
        own.expect(estimator.evaluations().orElse(0));
        try {
            MomentEstimate moments = ((MomentEstimator) task.method())
                    .estimate(new BoundTask(task, bound.inputs(), context, sources, own));
            error.addEntry(entry, moments);
            return new ResponseEstimator.Entry(
                    moments,
                    own.effort(0).evaluations(),
                    own.collapsed(),
                    Stream.concat(moments.findings().warnings().stream(), own.unresolvedWarning().stream())
                            .toList());
        } finally {
            log.addSharedPart(estimator, own);
        }
    }

    @Override
    public Map<String, TaskResult> run(StudyVariant variant) {
        StudyPlan plan = ((VariantPlan) variant).plan();
        Map<String, TaskResult> results = new LinkedHashMap<>();
        TaskRun.runAll(
                        plan.tasks(),
                        context.forVariant(plan, log.forPart()),
                        effort -> log.addPart(effort.evaluations(), effort.unresolved()))
                .forEach((name, outcome) -> results.put(name, outcome.result()));
        return results;
    }
}
