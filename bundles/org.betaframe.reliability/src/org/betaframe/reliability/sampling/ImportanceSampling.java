package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.reliability.FirstOrder;

/** Importance sampling around all regions of failure that a {@link Survey} finds, or around FORM's design point. */
public final class ImportanceSampling implements ReliabilitySolver {
    private static final String FAILURES = "failures";
    private static final Option<String> AROUND = Option.choice(
                    "around", "Search for every region of failure, or trust FORM's one point", FAILURES, "design-point")
            .withDefault(FAILURES);

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Campaign.OPTIONS.stream(), Stream.of(AROUND)).toList();
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        Campaign campaign = new Campaign(context);
        return context.get(AROUND).equals(FAILURES)
                ? aroundFailures(campaign)
                : aroundDesignPoint(campaign, context.seed());
    }

    private static ReliabilityEstimate aroundFailures(Campaign campaign) throws NoAnswerException {
        Optional<FirstOrder> guide = campaign.guide();
        PlainSampler plain = campaign.start();
        Survey survey = new Survey(campaign, plain);
        survey.run(guide);
        Proposal proposal = survey.proposal()
                .orElseThrow(() -> new NoAnswerException(
                        "the search found no " + plain.event().noun() + " to sample around; auto gives a bound"));
        MixtureSampler sampler = new MixtureSampler(plain.event(), proposal.mixture());
        Findings.Builder findings =
                campaign.finish(sampler, plain.event().isSafety(), proposal.leastEvaluations(campaign.targetCov()));
        if (survey.leavesDoubt(sampler)) {
            findings.warning(Survey.NOT_COVERED);
        }
        return sampler.estimate(findings.note(Survey.LIMIT));
    }

    private static ReliabilityEstimate aroundDesignPoint(Campaign campaign, long seed) throws NoAnswerException {
        Budget budget = campaign.budget();
        FirstOrder design = budget.upTo(0.7, () -> FirstOrder.rough(budget))
                .orElseThrow(
                        () -> new NoAnswerException("FORM did not converge within the budget; raise maxEvaluations"));
        campaign.log("FORM", "Index " + Digits.of(design.beta()));
        Event event = new Event(
                budget, design.beta() < 0, new Draws(seed, budget.inputs().dimension()));
        Sampler sampler = new MixtureSampler(event, Mixture.around(design));
        // Even a plane has about this relative variance.
        double least = (1 + Math.abs(design.beta())) / Math.pow(campaign.targetCov(), 2);
        return sampler.estimate(
                campaign.finish(sampler, event.isSafety(), least)
                        .number("formBeta", design.beta())
                        .add(design.describe().build())
                        .note(
                                "The samples lie around one design point. A region of failure elsewhere is missing from pf and from its interval."));
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }
}
