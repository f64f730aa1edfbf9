package org.betaframe.engine.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.Recipe;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.PushoverResult;

/**
 * What is kept of one analysis.
 *
 * @param failure why it has no result; empty if it has one
 * @param responses those that any task of the run names, in the cache's order
 * @param whole the full result, kept for the few analyses that are drawn
 */
record AnalysisOutcome(
        String failure, double[] responses, Set<PushoverResult.Caveat> caveats, Optional<PushoverResult> whole) {
    static AnalysisOutcome of(PushoverPlan analysis, double[] slots, List<Response> wanted, boolean keepWhole) {
        try {
            PushoverResult result = analysis.run(slots);
            return new AnalysisOutcome(
                    "",
                    wanted.stream()
                            .mapToDouble(response -> response.kind().read(result, response.index()))
                            .toArray(),
                    result.caveats(),
                    keepWhole ? Optional.of(result) : Optional.empty());
        } catch (NoEquilibriumException stopped) {
            return failed("in the analysis " + analysis.name() + ", " + stopped.getMessage());
        } catch (Recipe.ImpossibleInputException impossible) {
            return failed("an impossible input: " + impossible.getMessage());
        }
    }

    private static AnalysisOutcome failed(String reason) {
        return new AnalysisOutcome(reason, new double[0], Set.of(), Optional.empty());
    }

    boolean hasFailed() {
        return !failure.isEmpty();
    }
}
