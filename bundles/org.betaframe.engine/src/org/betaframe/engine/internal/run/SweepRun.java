package org.betaframe.engine.internal.run;

import java.util.OptionalLong;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Findings;
import org.betaframe.engine.internal.describe.SweepFindings;
import org.betaframe.engine.internal.plan.SweepTask;

/** Runs a sweep point by point. Every point has the run's seed, so sampled curves are smooth. */
record SweepRun(SweepTask task, Machinery machinery, TaskLog log) {
    Findings.Builder run() throws NoAnswerException {
        SweepFindings findings = new SweepFindings(task);
        OptionalLong known = task.evaluations(machinery.plan().inputs());
        int done = 0;
        for (SweepTask.Point point : task.points()) {
            log.expect(known.orElse(
                    done == 0 ? 0 : log.effort(0).evaluations() * task.points().size() / done));
            Machinery variant = machinery.forVariant(point.plan(), log.forPart());
            findings.add(
                    point.values(),
                    variant.run(
                            point.plan().tasks(), effort -> log.addPart(effort.evaluations(), effort.unresolved())));
            done++;
        }
        return findings.describe();
    }
}
