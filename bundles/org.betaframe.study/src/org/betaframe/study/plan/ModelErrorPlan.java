package org.betaframe.study.plan;

import java.util.Map;
import java.util.Set;
import org.betaframe.members.ErrorFactor;

/**
 * The model's own error, in a structure that has parts whose error is known.
 *
 * @param dispersions of each factor that applies to some part; 0 for one that is left out
 * @param correlation of a factor's logarithm between two parts
 * @param variables the names of the variables that carry the error and have a scatter
 */
public record ModelErrorPlan(Map<ErrorFactor, Double> dispersions, double correlation, Set<String> variables) {
    public boolean isIncluded() {
        return !variables.isEmpty();
    }
}
