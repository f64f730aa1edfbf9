package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A search that ignores the margin's slope, and so finds what a descent is led away from. It samples N(0, s² I) with
 * a scale at which the event is common, and brings its hits down to s = 1 by weighting, resampling and moving them.
 */
final class Annealing {
    private static final int ENOUGH_HITS = 10;
    private static final double LARGEST_SCALE = 6;
    private static final int MOVES = 2;

    /** A stage keeps this share of the effective sample. */
    private static final double KEPT = 0.5;

    private Annealing() {}

    /** @param draws of the wide samples, which decides how small a region can be found; size is that of the rest */
    static Population search(Event event, int draws, int size, double firstScale) {
        for (double scale = firstScale; ; scale *= 1.5) {
            List<Particle> hits = event.evaluate(event.draws().normals(draws, scale)).stream()
                    .filter(Particle::isInside)
                    .toList();
            if (hits.size() >= ENOUGH_HITS || 1.5 * scale > LARGEST_SCALE) {
                return hits.isEmpty() ? Population.NONE : cool(event, hits, (double) hits.size() / draws, scale, size);
            }
        }
    }

    private static Population cool(Event event, List<Particle> hits, double share, double firstScale, int size) {
        Chains chains = new Chains(event, 0.5, true);
        List<Particle> particles = hits;
        double logProbability = Math.log(share);
        for (double scale = firstScale; scale > 1; ) {
            double[] squares = particles.stream()
                    .mapToDouble(particle -> Vectors.dot(particle.point(), particle.point()))
                    .toArray();
            double least = Arrays.stream(squares).min().orElseThrow();
            double precision = 1 / (scale * scale);
            double gain = 1 - precision;
            while (Cloud.effectiveSize(weights(squares, least, gain)) < KEPT * squares.length) {
                gain *= 0.8;
            }
            double next = gain == 1 - precision ? 1 : 1 / Math.sqrt(precision + gain);
            double[] weights = weights(squares, least, gain);
            logProbability += Math.log(Arrays.stream(weights).average().orElseThrow())
                    - gain * least / 2
                    + event.dimension() * Math.log(scale / next);
            particles = resample(particles, weights, size / 2, event.draws().uniform());
            scale = next;
            for (int move = 0; move < MOVES; move++) {
                particles = chains.step(particles, 0, scale);
                if (event.hasManyDimensions()) {
                    particles = chains.stepRadially(particles, 0, scale);
                }
            }
        }
        return Population.of(particles, Math.exp(logProbability));
    }

    private static double[] weights(double[] squares, double least, double precisionGain) {
        return Arrays.stream(squares)
                .map(square -> Math.exp(-precisionGain * (square - least) / 2))
                .toArray();
    }

    /** Systematic, so that a small region keeps its share. */
    private static List<Particle> resample(List<Particle> particles, double[] weights, int count, double offset) {
        double spacing = Arrays.stream(weights).sum() / count;
        List<Particle> chosen = new ArrayList<>();
        double reached = 0;
        for (int index = 0; index < weights.length; index++) {
            reached += weights[index];
            while (chosen.size() < count && (chosen.size() + offset) * spacing < reached) {
                chosen.add(particles.get(index));
            }
        }
        return chosen;
    }
}
