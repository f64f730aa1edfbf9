package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Markov chains that keep N(0, s² I) below a threshold. The proposal v = √(1 − δ²) u + δ s z keeps the normal
 * distribution itself in any dimension, so it is accepted whenever its value is low enough.
 */
final class Chains {
    private static final double WANTED_ACCEPTANCE = 0.4;

    private final Event event;
    private final boolean adapts;
    private double spread;

    /** @param spread δ, from 0 to 1 */
    Chains(Event event, double spread, boolean adapts) {
        this.event = event;
        this.spread = spread;
        this.adapts = adapts;
    }

    double spread() {
        return spread;
    }

    /** One step of every chain, in one batch. */
    List<Particle> step(List<Particle> states, double threshold, double scale) {
        double kept = Math.sqrt(1 - spread * spread);
        List<Particle> proposed = event.evaluate(states.stream()
                .map(state -> Vectors.addTo(event.draws().normal(spread * scale), kept, state.point()))
                .toList());
        if (adapts) {
            double acceptance = (double) proposed.stream()
                            .filter(next -> next.value() <= threshold)
                            .count()
                    / states.size();
            spread = Math.min(
                    1, spread * Math.exp(2 * (acceptance - WANTED_ACCEPTANCE) * states.size() / (states.size() + 10)));
        }
        return accept(states, proposed, threshold);
    }

    /** Proposes a fresh distance from the origin, which in many dimensions the other step changes only slowly. */
    List<Particle> stepRadially(List<Particle> states, double threshold, double scale) {
        return accept(
                states,
                event.evaluate(states.stream()
                        .map(state -> {
                            double[] fresh = event.draws().normal(scale);
                            return Vectors.scaled(
                                    Math.sqrt(Vectors.dot(fresh, fresh) / Vectors.dot(state.point(), state.point())),
                                    state.point());
                        })
                        .toList()),
                threshold);
    }

    private static List<Particle> accept(List<Particle> states, List<Particle> proposed, double threshold) {
        return IntStream.range(0, states.size())
                .mapToObj(index -> proposed.get(index).value() <= threshold
                        ? new Particle(
                                proposed.get(index).point(),
                                proposed.get(index).value(),
                                states.get(index).root())
                        : states.get(index))
                .toList();
    }

    /** Every state of chains of this length from these seeds. */
    List<Particle> grow(List<Particle> seeds, int length, double threshold) {
        List<Particle> all = new ArrayList<>(seeds);
        List<Particle> states = seeds;
        for (int step = 1; step < length; step++) {
            states = step(states, threshold, 1);
            all.addAll(states);
        }
        return all;
    }
}
