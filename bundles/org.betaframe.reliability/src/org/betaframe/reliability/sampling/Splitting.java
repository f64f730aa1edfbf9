package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Subset simulation through fixed levels. Each sample that passes a level grows a chain and shares its weight among
 * the chain's states, which keeps the estimate unbiased. A first sample scores the weight of all its descendants in
 * the event, so the scores' variance takes in the correlation along the chains and between the levels.
 */
final class Splitting extends ScoredSampler {
    private static final int LEAST_ROOTS = 50;

    private final List<Descent.Level> levels;

    Splitting(Event event, Descent descent) {
        super(event);
        levels = descent.levels();
    }

    @Override
    public String id() {
        return "subset";
    }

    @Override
    public boolean draw(int evaluations) {
        int roots = evaluations / (levels.size() + 1);
        if (roots < LEAST_ROOTS) {
            return false;
        }
        List<Particle> particles = event.evaluate(event.draws().normals(roots, 1));
        double weight = 1;
        for (Descent.Level level : levels) {
            List<Particle> seeds = particles.stream()
                    .filter(particle -> particle.value() <= level.threshold())
                    .toList();
            int length = seeds.isEmpty() ? 1 : roots / seeds.size();
            weight /= length;
            particles = new Chains(event, level.spread(), false).grow(seeds, length, level.threshold());
        }
        double[] scores = new double[roots];
        double[] resolved = new double[roots];
        for (Particle particle : particles) {
            double score = particle.isInside() ? weight : 0;
            scores[particle.root()] += score;
            resolved[particle.root()] += particle.isResolved() ? score : 0;
        }
        IntStream.range(0, roots).forEach(root -> add(scores[root], resolved[root]));
        return true;
    }
}
