package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.Optional;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.probability.StandardNormal;
import org.betaframe.reliability.FirstOrder;

/**
 * Starts with FORM and a few plain samples. Unless failure is common, it surveys the failures, and then takes the
 * sampler that is cheapest among those that the survey vouches for.
 */
public final class Automatic implements ReliabilitySolver {
    /** Plain samples that a survey and its estimate are worth, in sizes of a search. */
    private static final int SURVEY_COST = 12;

    /** How many of the rarer outcome tell how many samples are needed. */
    private static final int ENOUGH_HITS = 5;

    /** Plain sampling assumes nothing, which is worth this factor beside subset simulation. */
    private static final double PLAIN_PREMIUM = 2;

    /** A descent that found this many times less than another search has been led astray. */
    private static final double SUSPICIOUS = 10;

    /** Plain samples for a bound where nothing is found, in sizes of a search. */
    private static final int BOUND_COST = 1000;

    @Override
    public List<Option<?>> options() {
        return Campaign.OPTIONS;
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        Campaign campaign = new Campaign(context);
        Optional<FirstOrder> guide = campaign.guide();
        PlainSampler plain = campaign.start();
        Event event = plain.event();
        int size = plain.first().size();
        Sampler sampler = plain;
        Findings.Builder findings;
        if (plain.probability() * size >= ENOUGH_HITS
                && Math.pow(plain.cov() / campaign.targetCov(), 2) <= SURVEY_COST) {
            findings = campaign.finish(plain, event.isSafety(), 0);
        } else {
            Survey survey = new Survey(campaign, plain);
            survey.run(guide);
            Choice choice = choose(campaign, plain, survey);
            sampler = choice.sampler;
            findings = campaign.finish(sampler, event.isSafety(), choice.leastEvaluations);
            addDoubts(sampler, survey, findings);
        }
        if (guide.isPresent()) {
            findings.number("formBeta", guide.get().beta())
                    .note(verdict(guide.get().beta(), sampler, event));
        }
        return sampler.estimate(findings);
    }

    private record Choice(Sampler sampler, double leastEvaluations) {}

    private static Choice choose(Campaign campaign, PlainSampler plain, Survey survey) {
        double precision = Math.pow(campaign.targetCov(), -2);
        double plainCost = 1 / survey.probability() - 1;

        Optional<Descent> descent =
                survey.descent().filter(found -> SUSPICIOUS * found.found().probability() > survey.probability());
        double subsetCost = descent.map(Descent::cost).orElse(Double.POSITIVE_INFINITY);
        Optional<Choice> mixture = survey.proposal()
                .map(proposal -> new Choice(
                        new MixtureSampler(plain.event(), proposal.mixture()),
                        proposal.leastEvaluations(campaign.targetCov())));
        if (survey.isChecked() && survey.proposal().orElseThrow().cost() < Math.min(plainCost, subsetCost)) {
            return mixture.orElseThrow();
        }
        if (plainCost < PLAIN_PREMIUM * subsetCost
                && plainCost * precision < campaign.budget().left()) {
            return new Choice(plain, 0);
        }
        // Where the budget cut the survey short, what is left would give subset simulation too few first samples.
        if (descent.isPresent()
                && (mixture.isEmpty() || subsetCost < 0.1 * campaign.budget().left())) {
            return new Choice(
                    new Splitting(plain.event(), descent.get()), descent.get().leastEvaluations(campaign.targetCov()));
        }
        if (mixture.isEmpty()) {
            campaign.lowerDefaultBudget((long) BOUND_COST * plain.first().size());
        }
        return mixture.orElse(new Choice(plain, 0));
    }

    private static void addDoubts(Sampler sampler, Survey survey, Findings.Builder findings) {
        if (sampler instanceof PlainSampler) {
            return;
        }
        findings.note(Survey.LIMIT);
        if (sampler instanceof MixtureSampler weighted && survey.leavesDoubt(weighted)) {
            findings.warning(Survey.NOT_COVERED);
        } else if (sampler instanceof Splitting) {
            survey.objectionTo(sampler).ifPresent(objection -> findings.warning("pf is too low: " + objection + "."));
        }
    }

    private static String verdict(double formBeta, Sampler sampler, Event event) {
        double ratio = StandardNormal.cdf(event.isSafety() ? formBeta : -formBeta) / sampler.probability();
        boolean agrees = Math.abs(Math.log(ratio)) <= -StandardNormal.quantile(Interval.TAIL) * sampler.cov();
        return "FORM alone gives the index " + Digits.of(formBeta) + ", which the samples "
                + (agrees ? "do not contradict." : "correct.");
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }
}
