package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.NormalSample;

/** Plain samples, the same as those of monte-carlo. The first of them tell which outcome is the rarer. */
final class PlainSampler implements Sampler {
    private final Budget budget;
    private final NormalSample sample;
    private final FailureCount count = new FailureCount();
    private final Event event;
    private final List<Particle> first;

    PlainSampler(Budget budget, long seed, int size) throws NoAnswerException {
        this.budget = budget;
        sample = new NormalSample(seed, budget.inputs().names());
        Outcomes outcomes = next(size);
        count.requireAValue();
        int dimension = budget.inputs().dimension();
        event = new Event(budget, 2 * count.failed() > size, new Draws(seed, dimension));
        first = IntStream.range(0, size)
                .mapToObj(index -> new Particle(point(index, dimension), event.value(outcomes, index), index))
                .toList();
    }

    private double[] point(int index, int dimension) {
        double[] point = new double[dimension];
        sample.fill(index, point);
        return point;
    }

    private Outcomes next(int size) {
        long taken = count.samples();
        Outcomes outcomes = budget.evaluate(size, (index, point) -> sample.fill(taken + index, point));
        count.add(outcomes);
        return outcomes;
    }

    Event event() {
        return event;
    }

    List<Particle> first() {
        return first;
    }

    @Override
    public String id() {
        return "monte-carlo";
    }

    @Override
    public boolean draw(int evaluations) {
        next(evaluations);
        return true;
    }

    @Override
    public double probability() {
        return event.isSafety() ? 1 - (double) count.failed() / count.samples() : count.pf();
    }

    @Override
    public double cov() {
        double hits = probability() * count.samples();
        return Math.sqrt(Math.max(count.samples() - hits, 1) / count.samples() / hits);
    }

    @Override
    public ReliabilityEstimate estimate(Findings.Builder findings) throws NoAnswerException {
        return count.estimate(findings);
    }
}
