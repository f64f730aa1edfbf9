package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.NormalSample;

/**
 * Crude Monte Carlo sampling, with the same samples as the method {@code monte-carlo}. The first block of samples, the
 * pilot, tells which outcome is the rarer.
 */
final class MonteCarloSampler implements Sampler {
    private final EvaluationBudget budget;
    private final NormalSample sample;
    private final FailureCount count;
    private final RareEvent event;
    private final List<SamplePoint> pilot;

    MonteCarloSampler(EvaluationBudget budget, long seed, int size) throws NoAnswerException {
        this.budget = budget;
        sample = new NormalSample(seed, budget.inputs().names());
        count = new FailureCount(seed, budget.inputs().names());
        Outcomes outcomes = next(size);
        count.requireAValue();
        int dimension = budget.inputs().dimension();
        event = new RareEvent(budget, 2 * count.failed() > size, new RandomStream(seed, dimension));
        pilot = IntStream.range(0, size)
                .mapToObj(index -> new SamplePoint(point(index, dimension), event.value(outcomes, index), index))
                .toList();
    }

    private RealVector point(int index, int dimension) {
        double[] point = new double[dimension];
        sample.fill(index, point);
        return new ArrayRealVector(point, false);
    }

    private Outcomes next(int size) {
        long taken = count.samples();
        Outcomes outcomes = budget.evaluate(size, (index, point) -> sample.fill(taken + index, point));
        count.add(outcomes);
        return outcomes;
    }

    RareEvent event() {
        return event;
    }

    List<SamplePoint> pilot() {
        return pilot;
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
