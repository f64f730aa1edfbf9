package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.Optional;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;

/** Subset simulation: a {@link Descent} sets the levels, and {@link Splitting} through them gives the estimate. The levels follow the margin downhill and can be led away from a region of failure, so a short {@link Survey} has a veto. */
public final class SubsetSimulation implements ReliabilitySolver {
    @Override
    public List<Option<?>> options() {
        return Campaign.OPTIONS;
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        Campaign campaign = new Campaign(context);
        PlainSampler plain = campaign.start();
        Event event = plain.event();
        Survey survey = new Survey(campaign, plain);
        survey.sketch();
        Descent descent = survey.descent()
                .orElseThrow(
                        () -> new NoAnswerException(
                                "the levels reached no " + event.noun()
                                        + ". The margin may never reach zero or be flat on the way there, or maxEvaluations is too small; auto searches in other ways too"));
        Sampler sampler = new Splitting(event, descent);
        Findings.Builder findings =
                campaign.finish(sampler, event.isSafety(), descent.leastEvaluations(campaign.targetCov()));
        Optional<String> objection = survey.objectionTo(sampler);
        if (objection.isPresent()) {
            throw new NoAnswerException(objection.get() + "; use auto");
        }
        if (survey.proposal().isEmpty()) {
            findings.warning("The budget left no room to check that the margin's slope leads to all " + event.noun()
                    + ". Raise 'maxEvaluations'.");
        }
        return sampler.estimate(findings.number("levels", descent.levels().size() + 1)
                .chart(descent.chart(event))
                .note(Survey.LIMIT));
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }
}
