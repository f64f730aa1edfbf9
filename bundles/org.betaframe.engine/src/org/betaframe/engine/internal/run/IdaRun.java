package org.betaframe.engine.internal.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.engine.internal.analysis.TimeHistoryProcedure;
import org.betaframe.engine.internal.describe.IdaFindings;
import org.betaframe.engine.internal.plan.IdaTask;
import org.betaframe.engine.internal.plan.MotionPlan;
import org.betaframe.engine.internal.plan.Recipe;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.motion.AccelerationSpectrum;
import org.betaframe.probability.CensoredLognormal;

/** Scales each record up until the frame collapses, and then narrows the intensity at which it first passes each limit. */
record IdaRun(IdaTask task, Machinery machinery, TaskLog log) {
    private static final double DAMPING = 0.05;

    Findings.Builder run() throws NoAnswerException {
        TimeHistoryProcedure history = (TimeHistoryProcedure) task.analysis().procedure();
        List<MotionPlan.Source> sources =
                history.motions().get(history.leadingDirection()).sources();
        Map<String, Double> limits = new LinkedHashMap<>(task.limits());
        limits.put(IdaFindings.COLLAPSE, history.atMeans().collapseDrift());
        AtomicInteger done = new AtomicInteger();
        List<Climb> climbs = IntStream.range(0, sources.size())
                .mapToObj(record -> new Climb(history, record, sources.get(record), done))
                .toList();
        for (Climb climb : climbs) {
            if (!(climb.intensity > 0)) {
                throw new NoAnswerException("the record " + climb.name + " is all zeros, and cannot be scaled");
            }
        }
        log.expect((long) sources.size() * (task.levels().length + IdaTask.REFINEMENTS * limits.size()));
        machinery
                .workers()
                .forEach(
                        climbs.size(),
                        record -> climbs.get(record).run(limits.values()),
                        finished -> log.progress(done.get()));
        log.addAnalyses(done.get());
        for (Climb climb : climbs) {
            log.add(List.of(new Outcomes(
                    climb.drifts.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    index -> climb.failure)));
        }
        if (log.effort(0).unresolved() == done.get()) {
            throw new NoAnswerException("no analysis has a result: " + climbs.get(0).failure);
        }
        return new IdaFindings(
                        task.period(),
                        limits,
                        climbs.stream()
                                .map(climb -> new IdaFindings.Curve(climb.name, climb.drifts))
                                .toList())
                .describe();
    }

    /** One record's analyses, which run on one thread. */
    private final class Climb {
        private final TimeHistoryProcedure history;
        private final int record;
        private final String name;
        private final double intensity;
        private final AtomicInteger done;

        /** By level; NaN where the analysis has no result. */
        private final NavigableMap<Double, Double> drifts = new TreeMap<>();

        private String failure = "";

        Climb(TimeHistoryProcedure history, int record, MotionPlan.Source source, AtomicInteger done) {
            this.history = history;
            this.record = record;
            this.done = done;
            name = source.name();
            intensity = source.file().motion().spectralAcceleration(task.period(), DAMPING);
        }

        void run(Collection<Double> limits) {
            for (double level : task.levels()) {
                if (analyse(level) >= history.atMeans().collapseDrift()) {
                    break;
                }
            }
            for (double limit : limits) {
                for (int halving = 0; halving < IdaTask.REFINEMENTS; halving++) {
                    CensoredLognormal.Bracket bracket = new IdaFindings.Curve(name, drifts).bracket(limit);
                    if (Double.isFinite(bracket.high())) {
                        analyse((bracket.low() + bracket.high()) / 2);
                    }
                }
            }
        }

        private double analyse(double level) {
            return drifts.computeIfAbsent(level, key -> {
                done.incrementAndGet();
                try {
                    return history.run(machinery.plan().inputs().means(), record, level / intensity)
                            .maxDrift();
                } catch (NoEquilibriumException | Recipe.ImpossibleInputException stopped) {
                    failure = failure.isEmpty()
                            ? "for " + name + " at " + Digits.of(level / AccelerationSpectrum.GRAVITY) + " g, "
                                    + stopped.getMessage()
                            : failure;
                    return Double.NaN;
                }
            });
        }
    }
}
