package org.betaframe.engine.internal.run;

import java.util.List;
import java.util.Optional;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.AnalysisResult;
import org.betaframe.engine.internal.plan.Recipe;
import org.betaframe.engine.internal.plan.Remark;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.fe.NoEquilibriumException;

/**
 * What is kept of one analysis.
 *
 * @param failure why it has no result; empty if it has one
 * @param responses those that any task of the run names, in the cache's order
 * @param remarks on each of them
 * @param whole the full result, kept for the few analyses that are drawn
 */
record AnalysisOutcome(String failure, double[] responses, List<List<Remark>> remarks, Optional<AnalysisResult> whole) {
    static AnalysisOutcome of(AnalysisPlan analysis, double[] slots, List<Response> wanted, boolean keepWhole) {
        try {
            AnalysisResult result = analysis.procedure().run(slots);
            return new AnalysisOutcome(
                    "",
                    wanted.stream()
                            .mapToDouble(response -> result.values(response.key())[response.index()])
                            .toArray(),
                    wanted.stream()
                            .map(response -> List.copyOf(result.remarks(response.key(), response.index())))
                            .toList(),
                    keepWhole ? Optional.of(result) : Optional.empty());
        } catch (NoEquilibriumException stopped) {
            return failed("in the analysis " + analysis.name() + ", " + stopped.getMessage());
        } catch (Recipe.ImpossibleInputException impossible) {
            return failed("an impossible input: " + impossible.getMessage());
        }
    }

    private static AnalysisOutcome failed(String reason) {
        return new AnalysisOutcome(reason, new double[0], List.of(), Optional.empty());
    }

    boolean hasFailed() {
        return !failure.isEmpty();
    }
}
