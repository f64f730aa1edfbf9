package org.betaframe.engine.internal.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.result.Digits;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.FunctionPlan;
import org.betaframe.engine.internal.plan.Remark;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;

/** A task's expression bound to its inputs and to the run's threads: u → Nataf → analyses → expression. */
final class BoundFunction implements RandomFunction {
    /** Points of a formula for each job; fewer are not worth a hand-over. */
    private static final int CHUNK = 4096;

    /** Points of an analysis that are in memory at once. */
    private static final int ANALYSIS_BATCH = 4096;

    private static final int MOST_INPUTS_NAMED = 12;

    private final FunctionPlan plan;
    private final boolean isMargin;
    private final Nataf inputs;
    private final int[] slotOf;
    private final Machinery machinery;
    private final TaskLog log;

    /** @param isMargin whether a collapse that cuts the responses short must come out as a failure */
    BoundFunction(FunctionPlan plan, boolean isMargin, Nataf taskInputs, Machinery machinery, TaskLog log) {
        this.plan = plan;
        this.isMargin = isMargin;
        this.machinery = machinery;
        this.log = log;
        inputs = taskInputs.restrictedTo(plan.variableSlots().keySet());
        slotOf = inputs.names().stream().mapToInt(plan.variableSlots()::get).toArray();
    }

    @Override
    public String expression() {
        return plan.text();
    }

    @Override
    public String unit() {
        return plan.dimension().map(machinery.plan().units()::symbol).orElse("");
    }

    @Override
    public Nataf inputs() {
        return inputs;
    }

    @Override
    public boolean needsAnalysis() {
        return !plan.responses().isEmpty();
    }

    @Override
    public Outcomes evaluate(int count, Points points) {
        machinery.workers().stopIfCancelled();
        double[] values = new double[count];
        Map<Integer, String> failures = new HashMap<>();
        if (needsAnalysis()) {
            for (int from = 0; from < count; from += ANALYSIS_BATCH) {
                analyse(points, values, from, Math.min(count, from + ANALYSIS_BATCH), failures);
            }
        } else if (count <= CHUNK) {
            compute(points, values, 0, count);
        } else {
            machinery
                    .workers()
                    .forEach(
                            (count - 1) / CHUNK + 1,
                            chunk -> compute(points, values, chunk * CHUNK, Math.min(count, (chunk + 1) * CHUNK)),
                            finished -> log.progress(finished * CHUNK));
        }
        Outcomes outcomes = new Outcomes(
                values,
                index -> failures.getOrDefault(index, "the expression gives " + Digits.of(values[index])) + ", at "
                        + describe(points, index));
        log.add(outcomes);
        return outcomes;
    }

    private void compute(Points points, double[] values, int from, int to) {
        Cursor cursor = new Cursor(points);
        for (int index = from; index < to; index++) {
            values[index] = plan.evaluator().at(cursor.slotsAt(index));
        }
    }

    private void analyse(Points points, double[] values, int from, int to, Map<Integer, String> failures) {
        Cursor cursor = new Cursor(points);
        List<double[]> slots = IntStream.range(from, to)
                .mapToObj(index -> cursor.slotsAt(index).clone())
                .toList();
        boolean[] doomed = new boolean[slots.size()];
        List<AnalysisPlan> analyses = plan.analyses();
        for (AnalysisPlan analysis : analyses) {
            AnalysisCache cache = machinery.cache(analysis);
            long before = cache.analysed();
            int drawn = log.curvesWanted(analysis);
            List<AnalysisOutcome> outcomes = cache.at(
                    slots,
                    point -> point < drawn ? AnalysisOutcome.Kept.TRACE : AnalysisOutcome.Kept.NOTHING,
                    part -> log.progress(from + slots.size() * (analyses.indexOf(analysis) + part) / analyses.size()));
            log.addAnalyses(cache.analysed() - before);
            outcomes.forEach(outcome -> log.add(analysis, outcome, cache.remarks(outcome, plan.responses())));
            for (int point = 0; point < slots.size(); point++) {
                if (outcomes.get(point).hasFailed()) {
                    failures.putIfAbsent(from + point, outcomes.get(point).failure());
                } else {
                    copyResponses(analysis, outcomes.get(point), slots.get(point));
                    doomed[point] |= isMargin
                            && cache.remarks(outcomes.get(point), plan.responses())
                                    .anyMatch(remark -> remark.kind() == Remark.Kind.FAILURE);
                }
            }
        }
        for (int index = from; index < to; index++) {
            double value =
                    failures.containsKey(index) ? Double.NaN : plan.evaluator().at(slots.get(index - from));
            values[index] = doomed[index - from] ? -Math.abs(value) : value;
        }
    }

    private void copyResponses(AnalysisPlan analysis, AnalysisOutcome outcome, double[] slots) {
        for (int index = 0; index < plan.responses().size(); index++) {
            Response response = plan.responses().get(index);
            if (response.analysis().equals(analysis)) {
                slots[plan.firstResponseSlot() + index] =
                        machinery.cache(analysis).read(outcome, response);
            }
        }
    }

    /** Names the inputs that are farthest from their medians. */
    private String describe(Points points, int index) {
        double[] slots = new Cursor(points).slotsAt(index);
        List<RandomVariable> variables = inputs.variables();
        return IntStream.range(0, slotOf.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        axis -> -Math.abs(variables.get(axis).distribution().toNormal(slots[slotOf[axis]]))))
                .limit(MOST_INPUTS_NAMED)
                .map(axis -> variables.get(axis).name() + " = " + Digits.of(slots[slotOf[axis]]))
                .collect(Collectors.joining(", ", "", slotOf.length > MOST_INPUTS_NAMED ? ", ..." : ""));
    }

    /** One thread's buffers. */
    private final class Cursor {
        private final Points points;
        private final double[] standard = new double[slotOf.length];
        private final double[] physical = new double[slotOf.length];
        private final double[] slots =
                new double[plan.firstResponseSlot() + plan.responses().size()];

        Cursor(Points points) {
            this.points = points;
        }

        double[] slotsAt(int index) {
            Arrays.fill(standard, 0);
            points.fill(index, standard);
            inputs.toPhysical(standard, physical);
            for (int axis = 0; axis < slotOf.length; axis++) {
                slots[slotOf[axis]] = physical[axis];
            }
            return slots;
        }
    }
}
