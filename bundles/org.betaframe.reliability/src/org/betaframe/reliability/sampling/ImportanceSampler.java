package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.RealVector;

/**
 * Importance sampling from a fixed density q: P ≈ (1 / N) Σ I(uₖ) φ(uₖ) / q(uₖ), for samples uₖ from q and the event's
 * indicator I.
 */
final class ImportanceSampler extends ScoredSampler {
    static final String ID = "importance-sampling";

    private final GaussianMixture mixture;

    ImportanceSampler(RareEvent event, GaussianMixture mixture) {
        super(event);
        this.mixture = mixture;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean draw(int evaluations) {
        hits(evaluations);
        return true;
    }

    /**
     * Draws this many samples, and returns those in the event, with weights that sum to their estimate of its
     * probability.
     */
    WeightedSample hits(int evaluations) {
        List<RealVector> points = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (SamplePoint sample : event.evaluate(mixture.sample(evaluations, event.draws()))) {
            double score = sample.isInside() ? mixture.weight(sample.u()) : 0;
            add(score, sample.isResolved() ? score : 0);
            if (score > 0) {
                centroid.add(score, sample.u()::getEntry);
                points.add(sample.u());
                weights.add(score / evaluations);
            }
        }
        return new WeightedSample(points, weights.build().toArray(), 1);
    }
}
