package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;

/**
 * A first run of subset simulation, which follows the margin down to the event and sets each level at the lowest
 * tenth of the samples. Choosing levels from the samples biases the estimate, so it only prepares {@link Splitting}.
 *
 * @param found empty if the margin stopped falling first
 */
record Descent(List<Level> levels, Population found) {
    private static final int SEEDS_ONE_IN = 10;
    private static final int MOST_LEVELS = 30;
    private static final double FIRST_SPREAD = 0.6;

    /**
     * @param spread of the chains within it
     * @param probability a rough estimate
     */
    record Level(double threshold, double spread, double probability) {}

    /** @param plain independent standard normal samples */
    static Descent from(Event event, List<Particle> plain) {
        Chains chains = new Chains(event, FIRST_SPREAD, true);
        List<Level> levels = new ArrayList<>();
        List<Particle> particles = plain;
        double probability = 1;
        while (levels.size() <= MOST_LEVELS) {
            double threshold = threshold(particles);
            List<Particle> seeds = particles.stream()
                    .filter(particle -> particle.value() <= threshold)
                    .toList();
            if (seeds.isEmpty()) {
                break;
            }
            probability *= (double) seeds.size() / particles.size();
            particles = chains.grow(seeds, Math.max(1, plain.size() / seeds.size()), threshold);
            if (threshold == 0) {
                return new Descent(levels, Population.of(particles, probability));
            }
            levels.add(new Level(threshold, chains.spread(), probability));
        }
        return new Descent(levels, Population.NONE);
    }

    /** On a plateau the threshold goes just below it, since a level must leave some samples behind. */
    private static double threshold(List<Particle> particles) {
        double[] values =
                particles.stream().mapToDouble(Particle::value).sorted().toArray();
        double quantile = values[values.length / SEEDS_ONE_IN];
        return Math.max(0, quantile < values[values.length - 1] ? quantile : Math.nextDown(quantile));
    }

    boolean hasArrived() {
        return !found.points().isEmpty();
    }

    /** About the evaluations for a coefficient of variation of one; a chain's states are worth a quarter of their number. */
    double cost() {
        return 4.0 * (SEEDS_ONE_IN - 1) * Math.pow(levels.size() + 1, 2);
    }

    /** What the target would take if the states of a chain were independent. */
    double leastEvaluations(double targetCov) {
        return (SEEDS_ONE_IN - 1) * Math.pow(levels.size() / targetCov, 2);
    }

    LineChart chart(Event event) {
        double sign = event.isSafety() ? -1 : 1;
        double[] margins = DoubleStream.concat(
                        levels.stream().mapToDouble(level -> sign * level.threshold()), DoubleStream.of(0))
                .toArray();
        double[] decades = DoubleStream.concat(
                        levels.stream().mapToDouble(Level::probability), DoubleStream.of(found.probability()))
                .map(Math::log10)
                .toArray();
        return new LineChart(
                "Levels",
                "From the first run, which sets the levels and is not part of the estimate.",
                new Label("Margin", event.budget().unit()),
                Label.of("log₁₀ of the probability " + (event.isSafety() ? "above" : "below") + " it"),
                List.of(
                        LineChart.Curve.of("Levels", LineChart.Style.LINE, margins, decades),
                        LineChart.Curve.of("Levels", LineChart.Style.POINTS, margins, decades)));
    }
}
