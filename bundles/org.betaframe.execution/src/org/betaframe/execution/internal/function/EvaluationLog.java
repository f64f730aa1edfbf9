package org.betaframe.execution.internal.function;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.TaskResult;
import org.betaframe.api.task.ResponseEstimator;
import org.betaframe.execution.control.Monitor;
import org.betaframe.execution.internal.analysis.AnalysisDispatcher;
import org.betaframe.execution.internal.findings.AnalysisFindings;
import org.betaframe.structural.Remark;
import org.betaframe.structural.Trace;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.findings.RemarkText;

/** What the run itself sees of a task's evaluations, so that no method can hide an unresolved point. */
public final class EvaluationLog {

    private static final int MOST_CURVES = 60;
    private static final Comparator<Remark> BY_SIZE = Comparator.comparingInt(Remark::number);

    private final String task;
    private final Monitor monitor;
    private final AnalysisDispatcher dispatcher;
    private final long analysedBefore;
    private final long reusedBefore;
    private final Map<AnalysisPlan, Seen> seen = new LinkedHashMap<>();
    private final Map<ResponseEstimator, Long> sharedPoints = new IdentityHashMap<>();
    private long evaluations;

    private long expected;
    private long unresolved;
    private long collapsed;
    private Optional<String> firstReason = Optional.empty();

    private static final class Seen {
        final Map<Remark, Long> remarks = new LinkedHashMap<>();

        /** For each kind of remark, the largest that it has been at each place. */
        final Map<Remark, Map<Integer, Remark>> largest = new HashMap<>();

        final List<Trace> traces = new ArrayList<>();
        long points;

        void raise(Remark remark) {
            largest.computeIfAbsent(remark.kind(), kind -> new TreeMap<>())
                    .merge(remark.place(), remark, BinaryOperator.maxBy(BY_SIZE));
        }

        List<Remark> largestFirst(Remark kind) {
            return largest.getOrDefault(kind, Map.of()).values().stream()
                    .sorted(BY_SIZE.reversed())
                    .toList();
        }
    }

    public EvaluationLog(String task, Monitor monitor, AnalysisDispatcher dispatcher) {
        this.dispatcher = dispatcher;
        analysedBefore = dispatcher.analysed();
        reusedBefore = dispatcher.reused();
        this.task = task;
        this.monitor = monitor;
    }

    public TaskResult.Effort effort(double seconds) {
        return new TaskResult.Effort(
                evaluations,
                dispatcher.analysed() - analysedBefore,
                dispatcher.reused() - reusedBefore,
                unresolved,
                seconds);
    }

    public void expect(long total) {
        expected = total;
        progress(0);
    }

    /** @param inBatch how many points of the running batch are done */
    public void progress(double inBatch) {
        monitor.progress(task, evaluations + (long) inBatch, expected);
    }

    /** Shows the progress of a task within this one as part of this one's. */
    public Monitor forPart() {
        return new Monitor() {
            @Override
            public void progress(String part, long done, long wanted) {
                EvaluationLog.this.progress(done);
            }
        };
    }

    /** Takes over the points of a task within this one. */
    public void addPart(long partEvaluations, long partUnresolved) {
        evaluations += partEvaluations;
        unresolved += partUnresolved;
    }

    /** The outcomes of one or more functions at the same points. */
    public void add(List<Outcomes> batch) {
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
    public void add(AnalysisPlan analysis, Optional<Trace> trace, Stream<Remark> remarks) {
        Seen soFar = seen.computeIfAbsent(analysis, key -> new Seen());
        if (soFar.points++ < MOST_CURVES) {
            trace.ifPresent(soFar.traces::add);
        }
        List<Remark> distinct = remarks.distinct().toList();
        distinct.stream().map(Remark::kind).distinct().forEach(kind -> soFar.remarks.merge(kind, 1L, Long::sum));
        distinct.forEach(soFar::raise);
        collapsed += distinct.stream().anyMatch(Remark::isCollapse) ? 1 : 0;
    }

    /** Takes over the points of one entry of a response, counting once those that the other entries share. */
    public void addSharedPart(ResponseEstimator estimator, EvaluationLog part) {
        long known = sharedPoints.getOrDefault(estimator, 0L);
        addPart(Math.max(part.evaluations - known, 0), part.unresolved);
        sharedPoints.put(estimator, Math.max(known, part.evaluations));
        part.seen.forEach((analysis, ofPart) -> {
            Seen soFar = seen.computeIfAbsent(analysis, key -> new Seen());
            if (soFar.points == 0) {
                soFar.traces.addAll(ofPart.traces);
            }
            soFar.points = Math.max(soFar.points, ofPart.points);
            ofPart.remarks.forEach((remark, count) -> soFar.remarks.merge(remark, count, Math::max));
            ofPart.largest.values().forEach(byPlace -> byPlace.values().forEach(soFar::raise));
        });
    }

    /** The analyses in which a collapse cut short a response that the task reads. */
    public long collapsed() {
        return collapsed;
    }

    public Optional<String> unresolvedWarning() {
        return firstReason.map(reason ->
                unresolved + " of " + evaluations + " evaluations are unresolved. The first: " + reason + ".");
    }

    /** Warns of each remark on an analysis, with how often it came up. */
    public void addRemarks(Findings.Builder findings, ToldCauses told) {
        seen.forEach((analysis, soFar) -> soFar.remarks.forEach((remark, count) -> told.warn(
                findings,
                List.of(analysis.name(), remark),
                (soFar.points == 1 ? "In " : "In " + count + " of " + soFar.points + " runs of ") + analysis.name()
                        + ", " + RemarkText.of(soFar.largestFirst(remark), analysis.structure()))));
    }

    public void addCurves(Findings.Builder findings) {
        seen.forEach((analysis, soFar) -> analysis.procedure()
                .traceAxes()
                .filter(axes -> !soFar.traces.isEmpty())
                .ifPresent(axes -> findings.chart(AnalysisFindings.family(axes, soFar.traces, soFar.points))));
    }
}
