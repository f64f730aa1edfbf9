package org.betaframe.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How an answer's uncertainty divides among the independent coordinates of its variables. The shares of a group of
 * variables add. They may add up to less than one, and the rest is what the method cannot assign.
 *
 * @param measure completes the sentence "The share comes from ..."
 */
public record Shares(String measure, List<Part> parts) {
    /**
     * One variable's share. A sampled share is corrected for its noise, which can leave it just below zero.
     *
     * @param standardError 0 unless the share is sampled
     */
    public record Part(String variable, double share, double standardError) {}

    public Shares {
        parts = List.copyOf(parts);
    }

    /** Shares that have no sampling error. */
    public static Shares of(String measure, List<String> variables, double[] shares) {
        return new Shares(
                measure,
                IntStream.range(0, variables.size())
                        .mapToObj(axis -> new Part(variables.get(axis), shares[axis], 0))
                        .toList());
    }

    /** The squares of the slopes of a quantity whose variance is one, such as FORM's α. Slopes beyond the variables are left out. */
    public static Shares ofSlopes(String measure, List<String> variables, double[] slopes) {
        return ofSlopes(measure, variables, slopes, new double[slopes.length]);
    }

    /**
     * The same from sampled slopes. An estimate a with the standard error e gives the unbiased share s = a² − e², whose
     * variance is 4 s e² + 2 e⁴.
     */
    public static Shares ofSlopes(String measure, List<String> variables, double[] slopes, double[] standardErrors) {
        List<Part> parts = new ArrayList<>();
        for (int axis = 0; axis < variables.size(); axis++) {
            double noise = standardErrors[axis] * standardErrors[axis];
            double share = slopes[axis] * slopes[axis] - noise;
            parts.add(new Part(
                    variables.get(axis), share, Math.sqrt(4 * Math.max(share, 0) * noise + 2 * noise * noise)));
        }
        return new Shares(measure, parts);
    }
}
