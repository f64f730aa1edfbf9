package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.probability.StandardNormal;
import org.betaframe.reliability.FirstOrder;

/**
 * Finds the regions of an event and fits a mixture to them. Importance sampling cannot see what its density misses,
 * so the samples that the mixture needs are judged from the points of two searches that it was not fitted to.
 */
final class Survey {
    static final String LIMIT =
            "The regions of failure were searched for down the margin and with wide samples. No search can prove that none is left, and the interval does not allow for one.";
    static final String NOT_COVERED =
            "The search could not confirm that the samples reach every region of failure, so pf may be too low and its interval too narrow. Raise 'maxEvaluations', or check it with subset.";

    private static final int MOST_ROUNDS = 4;
    private static final int FIRST_DRAWS = 20;
    private static final int MOST_NEW_REGIONS = 12;

    /** What a state of a chain is worth beside an independent sample. */
    private static final double CHAIN_WORTH = 0.125;

    /** A point whose score would be this many times the probability is not covered. */
    private static final double UNCOVERED = 30;

    /** How far the coefficient of variation that the check predicts may exceed the measured one. */
    private static final double DOUBT = 2;

    private static final double LEAST_TOLERANCE = 0.005;
    private static final double MOST_TOLERANCE = 0.02;

    private final Campaign campaign;
    private final Event event;
    private final List<Particle> plain;
    private final List<Population> found = new ArrayList<>();
    private Optional<Proposal> proposal = Optional.empty();
    private Optional<Descent> descent = Optional.empty();
    private Optional<Proposal> checked = Optional.empty();

    Survey(Campaign campaign, PlainSampler start) {
        this.campaign = campaign;
        event = start.event();
        plain = start.first();
    }

    /** Whether the final samples were too few to reach every region that the searches found, or that is not known. */
    boolean leavesDoubt(MixtureSampler sampler) {
        return !isChecked()
                || sampler.count() * Math.pow(DOUBT * Math.max(sampler.cov(), campaign.targetCov()), 2)
                        < checked.orElseThrow().cost();
    }

    /** Goes as far as its share of the budget lets it. */
    void run(Optional<FirstOrder> guide) throws NoAnswerException {
        Optional<Mixture> first =
                guide.filter(design -> design.beta() < 0 == event.isSafety()).map(Mixture::around);
        proposal = first.map(mixture -> new Proposal(
                mixture, mixture.regions().get(0).mass(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
        if (event.budget().upTo(0.7, () -> rounds(first)).isEmpty()) {
            campaign.log("Search", "Cut short, to leave evaluations for the estimate");
        }
    }

    /** One round alone, for a second opinion on subset simulation. */
    void sketch() throws NoAnswerException {
        event.budget().upTo(0.5, () -> extend(search(plain)));
    }

    /** Returns false if the mixture already reaches all of these points that matter. */
    private boolean extend(List<Population> fresh) {
        List<Mixture.Region> missed = fresh.stream().flatMap(this::uncovered).toList();
        if (!missed.isEmpty()) {
            adapt(new Mixture(
                    Stream.concat(proposal.stream().flatMap(old -> old.mixture().regions().stream()), missed.stream())
                            .toList()));
        }
        return !missed.isEmpty();
    }

    /** What the mixture's trial found, if that is clearly more than a sampler did. */
    Optional<String> objectionTo(Sampler sampler) {
        return proposal.filter(known -> known.probability() * (1 - 3 * known.cov())
                        > sampler.probability() * Math.exp(3 * sampler.cov()))
                .map(known -> "the levels gave a probability of " + Campaign.roughly(sampler.probability())
                        + ", but samples that ignore the margin's slope found at least about "
                        + Campaign.roughly(known.probability()) + ", so the slope leads away from some "
                        + event.noun());
    }

    private boolean rounds(Optional<Mixture> first) {
        first.ifPresent(this::adapt);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long before = event.budget().spent();
            List<Population> fresh =
                    search(round == 0 ? plain : event.evaluate(event.draws().normals(plain.size(), 1)));
            Optional<Proposal> latest =
                    proposal.filter(known -> known.probability() > 0).map(known -> known.checkedOn(fresh, tolerance()));
            if (latest.isPresent()) {
                // Each check replaces the last, since the best of several would flatter its mixture.
                checked = latest;
                double saving =
                        (latest.get().cost() - proposal.orElseThrow().cost()) / Math.pow(campaign.targetCov(), 2);
                boolean missesLittle = fresh.stream()
                        .allMatch(population -> missed(population).mass()
                                < campaign.targetCov() / 2 * latest.get().probability());
                if (missesLittle && saving < 2 * (event.budget().spent() - before)) {
                    break;
                }
            }
            if (round + 1 == MOST_ROUNDS || !extend(fresh)) {
                break;
            }
        }
        return true;
    }

    /** The share of the probability that a mixture may leave out. */
    private double tolerance() {
        return Math.max(LEAST_TOLERANCE, Math.min(campaign.targetCov() / 4, MOST_TOLERANCE));
    }

    private List<Population> search(List<Particle> start) {
        Descent down = Descent.from(event, start);
        if (descent.isEmpty()
                || down.found().probability() > descent.get().found().probability()) {
            descent = Optional.of(down);
        }
        found.add(down.found());
        campaign.log("Search down the margin", describe(down.found()));
        // At half the index, a plane as likely as the event is hit by one sample in forty.
        double scale = probability() > 0 ? -StandardNormal.quantile(Math.min(probability(), 0.5)) / 2 : 2;
        Population wide = Annealing.search(
                event,
                found.size() == 1 ? firstDraws() : plain.size(),
                plain.size(),
                Math.max(1.5, Math.min(scale, 4)));
        found.add(wide);
        campaign.log("Search with wide samples", describe(wide));
        return List.of(down.found(), wide);
    }

    /** Only the first wide search is large; the later ones check regions that it has found. */
    private int firstDraws() {
        long affordable = Math.min(event.budget().total() / FIRST_DRAWS, Campaign.LARGEST_BLOCK / event.dimension());
        return (int) Math.max(plain.size(), Math.min(affordable, (long) FIRST_DRAWS * plain.size()));
    }

    private String describe(Population population) {
        return population.points().isEmpty()
                ? "No " + event.noun()
                : "Found " + event.noun() + ", with a probability of roughly "
                        + Campaign.roughly(population.probability());
    }

    private void adapt(Mixture mixture) {
        Proposal adapted = Proposal.adapted(event, mixture, plain.size(), campaign.targetCov());
        proposal = Optional.of(adapted);
        int count = adapted.mixture().regions().size();
        campaign.log(
                "Fit of a sampling density",
                count + (count == 1 ? " region" : " regions") + ", with a probability of roughly "
                        + Campaign.roughly(adapted.probability()));
    }

    /** The points that the mixture would seldom draw. */
    private Cloud missed(Population population) {
        double[] weights = new double[population.points().size()];
        Arrays.fill(weights, population.probability() / weights.length);
        return new Cloud(population.points(), weights, CHAIN_WORTH)
                .where(index -> proposal.map(
                                known -> known.score(population.points().get(index)) > UNCOVERED)
                        .orElse(true));
    }

    /** Regions for them, if they matter. */
    private Stream<Mixture.Region> uncovered(Population population) {
        Cloud missed = missed(population);
        return missed.mass()
                        <= tolerance() * proposal.map(Proposal::probability).orElse(0.0)
                ? Stream.of()
                : missed.regions(MOST_NEW_REGIONS).stream().flatMap(this::regions);
    }

    /** In many dimensions a few chains place a region poorly, and its design point competes with their fit. */
    private Stream<Mixture.Region> regions(Cloud part) {
        Optional<double[]> design =
                event.hasManyDimensions() ? FirstOrder.nearest(event.budget(), part.mean()) : Optional.empty();
        return Stream.concat(
                        design.map(point -> Gaussian.around(point, 1)).stream(),
                        Stream.of(Gaussian.fit(part, new double[event.dimension()])))
                .map(shape -> new Mixture.Region(shape, part.mass()));
    }

    /** The largest of the rough estimates, since each can miss a region. */
    double probability() {
        return DoubleStream.concat(
                        found.stream().mapToDouble(Population::probability),
                        proposal.stream().mapToDouble(Proposal::probability))
                .max()
                .orElse(0);
    }

    /** The last mixture, checked if the budget allowed. */
    Optional<Proposal> proposal() {
        return isChecked() ? checked : proposal;
    }

    /** The descent that found most, if any arrived. */
    Optional<Descent> descent() {
        return descent.filter(Descent::hasArrived);
    }

    /** Whether the last mixture's cost is known from points that it was not fitted to. */
    boolean isChecked() {
        return checked.isPresent()
                && checked.get().mixture() == proposal.orElseThrow().mixture();
    }
}
