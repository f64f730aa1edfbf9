package org.betaframe.reliability.sampling;

import java.util.List;

/**
 * What one search found: equally likely points of the event.
 *
 * @param probability a rough estimate of the event's; zero if there are no points
 */
record Population(List<double[]> points, double probability) {
    static final Population NONE = new Population(List.of(), 0);

    static Population of(List<Particle> inside, double probability) {
        return new Population(inside.stream().map(Particle::point).toList(), probability);
    }
}
