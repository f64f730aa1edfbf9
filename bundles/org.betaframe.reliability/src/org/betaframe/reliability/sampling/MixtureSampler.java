package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Importance sampling from a fixed mixture: a sample in the event scores φ / q. */
final class MixtureSampler extends ScoredSampler {
    static final String ID = "importance-sampling";

    private final Mixture mixture;

    MixtureSampler(Event event, Mixture mixture) {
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

    /** Draws, and returns the samples in the event with weights that sum to their estimate. */
    Cloud hits(int evaluations) {
        List<double[]> points = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (Particle sample : event.evaluate(mixture.sample(evaluations, event.draws()))) {
            double score = sample.isInside() ? mixture.weight(sample.point()) : 0;
            add(score, sample.isResolved() ? score : 0);
            if (score > 0) {
                points.add(sample.point());
                weights.add(score / evaluations);
            }
        }
        return new Cloud(points, weights.build().toArray(), 1);
    }
}
