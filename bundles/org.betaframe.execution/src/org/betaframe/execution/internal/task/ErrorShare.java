package org.betaframe.execution.internal.task;

import java.util.Map;
import java.util.Optional;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Shares;
import org.betaframe.probability.StandardNormal;

/**
 * The share of an answer's uncertainty that the model's own error causes.
 *
 * @param standardError 0 unless the share is sampled
 * @param unassigned the share that the method can give to no variable
 */
record ErrorShare(double value, double standardError, double unassigned) {
    static final ErrorShare NONE = new ErrorShare(0, 0, 0);
    static final ErrorShare WHOLE = new ErrorShare(1, 0, 0);

    /** A sampled share with a larger standard error says nothing. */
    private static final double ROUGHEST = 0.15;

    /**
     * Sums the variables' shares. Empty if the samples are too few to tell.
     *
     * @param contents the error's share in each variable, which is none for a variable without an entry
     */
    static Optional<ErrorShare> of(Shares shares, Map<String, ErrorShare> contents) {
        if (shares.parts().stream().allMatch(part -> WHOLE.equals(contents.get(part.variable())))) {
            // Where nothing else is random, the error also has what the measure cannot assign.
            return Optional.of(WHOLE);
        }
        double value = 0;
        double variance = 0;
        double inherited = 0;
        double total = 0;
        double totalVariance = 0;
        for (Shares.Part part : shares.parts()) {
            ErrorShare content = contents.getOrDefault(part.variable(), NONE);
            value += part.share() * content.value;
            variance += Math.pow(part.standardError() * content.value, 2)
                    + Math.pow(part.share() * content.standardError, 2);
            inherited += part.share() * content.unassigned;
            total += part.share();
            totalVariance += Math.pow(part.standardError(), 2);
        }
        double share = Math.max(0, Math.min(value, 1));
        // A rest that the samples' noise can explain is no rest.
        double rest = 1 - total > 2 * Math.sqrt(totalVariance) ? 1 - total : 0;
        return Double.isFinite(value) && variance <= ROUGHEST * ROUGHEST
                ? Optional.of(
                        new ErrorShare(share, Math.sqrt(variance), Math.max(0, Math.min(rest + inherited, 1 - share))))
                : Optional.empty();
    }

    /** Empty unless the share is sampled. */
    Optional<Interval> interval() {
        double reach = -StandardNormal.quantile(Interval.TAIL) * standardError;
        return Optional.of(new Interval(Math.max(0, value - reach), Math.min(1, value + reach)))
                .filter(any -> reach > 0);
    }
}
