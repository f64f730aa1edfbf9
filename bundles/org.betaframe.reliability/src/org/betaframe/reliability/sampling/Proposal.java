package org.betaframe.reliability.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A mixture with what a trial of it showed.
 *
 * @param probability of the part of the event that it reaches
 * @param cov of that probability
 * @param cost the evaluations for a coefficient of variation of one
 */
record Proposal(Mixture mixture, double probability, double cov, double cost) {
    private static final int MOST_ROUNDS = 6;
    private static final int LEAST_FINAL = 400;

    /** A refit must cut the cost to this part of it to earn another. */
    private static final double WORTHWHILE = 0.8;

    /** Samples for each coordinate of each region. */
    private static final int TO_FIT = 15;

    /** Numbers that a trial may hold in memory. */
    private static final int LARGEST_TRIAL = 2_000_000;

    /** Tries the mixture and refits it to its own hits, for as long as that saves more than it spends. */
    static Proposal adapted(Event event, Mixture start, int leastSize, double targetCov) {
        int dimension = event.dimension();
        long wanted = Math.min((long) TO_FIT * dimension * start.regions().size(), LARGEST_TRIAL / dimension);
        int size = (int) Math.max(leastSize, Math.min(wanted, event.budget().left() / MOST_ROUNDS / 2));
        Mixture mixture = start;
        Optional<Proposal> last = Optional.empty();
        for (int round = 1; ; round++) {
            MixtureSampler trial = new MixtureSampler(event, mixture);
            Cloud hits = trial.hits(size);
            Proposal tried = new Proposal(mixture, trial.probability(), trial.cov(), size * Math.pow(trial.cov(), 2));
            // A trial that a few weights dominate says little of the cost, so it is no reason to stop.
            boolean stalled = hits.size() > 20
                    && last.filter(earlier -> tried.cost > WORTHWHILE * earlier.cost)
                            .isPresent();
            if (round == MOST_ROUNDS
                    || stalled
                    || hits.points().isEmpty()
                    || tried.cost / (targetCov * targetCov) < 3 * size) {
                return tried;
            }
            last = Optional.of(tried);
            mixture = mixture.refitted(clipped(hits));
        }
    }

    /** What a sample at this point adds to the estimate, as a multiple of what the average one does. */
    double score(double[] point) {
        return mixture.weight(point) / probability;
    }

    /**
     * With the cost that points of the event itself show: their mean score, less one. A region that the mixture seldom
     * draws from has huge scores, and so cannot hide as it can from a trial.
     *
     * @param tolerance the share of the probability whose scores are left out
     */
    Proposal checkedOn(List<Population> populations, double tolerance) {
        double worst = cost;
        for (Population population : populations) {
            double share = Math.min(1, population.probability() / probability);
            if (share > tolerance) {
                int size = population.points().size();
                double sum = population.points().stream()
                        .mapToDouble(this::score)
                        .sorted()
                        .limit((long) (size * (1 - tolerance / share)))
                        .sum();
                worst = Math.max(worst, share * sum / size - 1);
            }
        }
        return new Proposal(mixture, probability, cov, worst);
    }

    /** Samples that have not yet met their larger weights look better than they are, and must not stop early. */
    double leastEvaluations(double targetCov) {
        return Math.max(LEAST_FINAL, Double.isFinite(cost) ? cost / (targetCov * targetCov) : 0);
    }

    /** Caps the largest √n of n weights, which biases a fit a little and steadies it much. */
    private static Cloud clipped(Cloud hits) {
        double[] sorted = Arrays.stream(hits.weights()).sorted().toArray();
        double cap = sorted[sorted.length - (int) Math.sqrt(sorted.length)];
        double[] capped = Arrays.stream(hits.weights())
                .map(weight -> Math.min(weight, cap))
                .toArray();
        double scale = hits.mass() / Arrays.stream(capped).sum();
        return new Cloud(
                hits.points(),
                Arrays.stream(capped).map(weight -> scale * weight).toArray(),
                1);
    }
}
