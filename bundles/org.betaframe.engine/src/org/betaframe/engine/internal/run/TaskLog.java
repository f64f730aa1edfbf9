package org.betaframe.engine.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.TaskResult;
import org.betaframe.engine.Monitor;
import org.betaframe.engine.internal.describe.AnalysisFindings;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.Remark;

/** What the engine itself sees of a task's evaluations, so that no method can hide an unresolved point. */
final class TaskLog {
    /** The result key for the points at which the frame collapsed. */
    static final String COLLAPSED = "collapsed";

    private static final int MOST_CURVES = 60;

    private final String task;
    private final Monitor monitor;
    private final Analyst analyst;
    private final long analysedBefore;
    private final long reusedBefore;
    private final Map<AnalysisPlan, Seen> seen = new LinkedHashMap<>();
    private long evaluations;

    private long expected;
    private long unresolved;
    private Optional<String> firstReason = Optional.empty();

    private static final class Seen {
        final Map<Remark, Long> remarks = new LinkedHashMap<>();
        final List<LineChart> traces = new ArrayList<>();
        long points;
    }

    TaskLog(String task, Monitor monitor, Analyst analyst) {
        this.analyst = analyst;
        analysedBefore = analyst.analysed();
        reusedBefore = analyst.reused();
        this.task = task;
        this.monitor = monitor;
    }

    TaskResult.Effort effort(double seconds) {
        return new TaskResult.Effort(
                evaluations, analyst.analysed() - analysedBefore, analyst.reused() - reusedBefore, unresolved, seconds);
    }

    void expect(long total) {
        expected = total;
        progress(0);
    }

    /** @param inBatch how many points of the running batch are done */
    void progress(double inBatch) {
        monitor.progress(task, evaluations + (long) inBatch, expected);
    }

    /** Shows the progress of a task within this one as part of this one's. */
    Monitor forPart() {
        return new Monitor() {
            @Override
            public void progress(String part, long done, long wanted) {
                TaskLog.this.progress(done);
            }
        };
    }

    /** Takes over the points of a task within this one. */
    void addPart(long partEvaluations, long partUnresolved) {
        evaluations += partEvaluations;
        unresolved += partUnresolved;
    }

    /** The outcomes of one or more functions at the same points. */
    void add(List<Outcomes> batch) {
        int size = batch.get(0).size();
        evaluations += size;
        BitSet missing = new BitSet();
        for (Outcomes outcomes : batch) {
            for (int index = 0; index < size; index++) {
                if (!outcomes.isResolved(index)) {
                    missing.set(index);
                    firstReason = firstReason.isPresent() ? firstReason : Optional.of(outcomes.reason(index));
                }
            }
        }
        unresolved += missing.cardinality();
        progress(0);
    }

    int curvesWanted(AnalysisPlan analysis) {
        return seen.containsKey(analysis) ? (int) Math.max(MOST_CURVES - seen.get(analysis).points, 0) : MOST_CURVES;
    }

    /** @param remarks on the responses that the task reads */
    void add(AnalysisPlan analysis, AnalysisOutcome outcome, Stream<Remark> remarks) {
        Seen soFar = seen.computeIfAbsent(analysis, key -> new Seen());
        if (soFar.points++ < MOST_CURVES) {
            outcome.trace().ifPresent(soFar.traces::add);
        }
        remarks.distinct().forEach(remark -> soFar.remarks.merge(remark, 1L, Long::sum));
    }

    void addWarnings(Findings.Builder findings) {
        firstReason.ifPresent(reason -> findings.warning(
                unresolved + " of " + evaluations + " evaluations are unresolved. The first: " + reason + "."));
        seen.forEach((analysis, soFar) -> soFar.remarks.forEach((remark, count) ->
                findings.warning((soFar.points == 1 ? "In " : "In " + count + " of " + soFar.points + " runs of ")
                        + analysis.name() + ", " + remark.text())));
        long collapses = seen.values().stream()
                .flatMap(soFar -> soFar.remarks.entrySet().stream())
                .filter(entry -> entry.getKey().isCollapse())
                .mapToLong(Map.Entry::getValue)
                .sum();
        if (collapses > 0) {
            findings.number(COLLAPSED, collapses);
        }
    }

    void addCurves(Findings.Builder findings) {
        seen.values().stream()
                .filter(soFar -> !soFar.traces.isEmpty())
                .forEach(soFar -> findings.chart(AnalysisFindings.family(soFar.traces, soFar.points)));
    }
}
