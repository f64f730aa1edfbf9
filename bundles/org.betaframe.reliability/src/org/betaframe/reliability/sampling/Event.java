package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.Outcomes;

/**
 * The rarer outcome of a limit state, which is the one worth sampling. Unresolved points belong to it, so that their
 * probability is measured too.
 */
record Event(Budget budget, boolean isSafety, Draws draws) {
    int dimension() {
        return budget.inputs().dimension();
    }

    /** Whether chains mix too slowly in the directions that the margin ignores. */
    boolean hasManyDimensions() {
        return dimension() > 12;
    }

    String noun() {
        return isSafety ? "safe points" : "failures";
    }

    /** Each point is its own root. */
    List<Particle> evaluate(List<double[]> points) {
        Outcomes outcomes = budget.evaluate(points);
        return IntStream.range(0, points.size())
                .mapToObj(index -> new Particle(points.get(index), value(outcomes, index), index))
                .toList();
    }

    double value(Outcomes outcomes, int index) {
        if (!outcomes.isResolved(index)) {
            return Double.NEGATIVE_INFINITY;
        }
        // A margin of exactly zero fails.
        return isSafety ? Math.nextUp(-outcomes.value(index)) : outcomes.value(index);
    }
}
