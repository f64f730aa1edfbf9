package org.betaframe.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Findings;
import org.betaframe.engine.Monitor;
import org.betaframe.engine.internal.describe.Caveats;
import org.betaframe.engine.internal.describe.PushoverFindings;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.analysis.PushoverResult;
import org.betaframe.fe.analysis.PushoverResult.Caveat;

/** What the engine itself sees of a task's evaluations, so that no method can hide an unresolved point. */
final class TaskLog {
    private static final int MOST_CURVES = 60;

    private final String task;
    private final Monitor monitor;
    private final Map<PushoverPlan, Seen> seen = new LinkedHashMap<>();
    private long evaluations;
    private long expected;
    private long unresolved;
    private String firstReason = "";

    private static final class Seen {
        final Map<Caveat, Long> caveats = new TreeMap<>();
        final List<PushoverResult> curves = new ArrayList<>();
        long points;
    }

    TaskLog(String task, Monitor monitor) {
        this.task = task;
        this.monitor = monitor;
    }

    long evaluations() {
        return evaluations;
    }

    long unresolved() {
        return unresolved;
    }

    void expect(long total) {
        expected = total;
        progress(0);
    }

    /** @param inBatch how many points of the running batch are done */
    void progress(double inBatch) {
        monitor.progress(task, evaluations + (long) inBatch, expected);
    }

    void add(Outcomes batch) {
        evaluations += batch.size();
        for (int index = 0; index < batch.size(); index++) {
            if (!batch.isResolved(index) && unresolved++ == 0) {
                firstReason = batch.reason(index);
            }
        }
        progress(0);
    }

    int curvesWanted(PushoverPlan analysis) {
        return seen.containsKey(analysis) ? (int) Math.max(MOST_CURVES - seen.get(analysis).points, 0) : MOST_CURVES;
    }

    /** @param peakMatters whether the task reads the peak base shear */
    void add(PushoverPlan analysis, List<AnalysisOutcome> outcomes, boolean peakMatters) {
        Seen soFar = seen.computeIfAbsent(analysis, key -> new Seen());
        for (AnalysisOutcome outcome : outcomes) {
            if (soFar.points++ < MOST_CURVES) {
                outcome.whole().ifPresent(soFar.curves::add);
            }
            outcome.caveats().stream()
                    .filter(caveat -> peakMatters || !Caveats.concernsPeakAlone(caveat))
                    .forEach(caveat -> soFar.caveats.merge(caveat, 1L, Long::sum));
        }
    }

    void addWarnings(Findings.Builder findings) {
        if (unresolved > 0) {
            findings.warning(
                    unresolved + " of " + evaluations + " evaluations are unresolved. The first: " + firstReason + ".");
        }
        seen.forEach((analysis, soFar) -> soFar.caveats.forEach((caveat, count) ->
                findings.warning((soFar.points == 1 ? "In " : "In " + count + " of " + soFar.points + " runs of ")
                        + analysis.name() + ", " + Caveats.explain(caveat))));
    }

    void addCurves(Findings.Builder findings, UnitSystem units) {
        seen.forEach((analysis, soFar) -> {
            if (!soFar.curves.isEmpty()) {
                findings.chart(new PushoverFindings(analysis, units).family(soFar.curves, soFar.points));
            }
        });
    }
}
