package org.betaframe.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.RandomFunction;
import org.betaframe.probability.GaussHermite;
import org.betaframe.probability.Nataf;

/**
 * A function along each axis through the means, at the nodes of a Gauss-Hermite rule.
 *
 * @param centre the means, mapped to normal space
 * @param changes for each axis and node, the value less that at the centre
 */
record Cuts(double[] centre, double atCentre, double[][] changes) {
    static final String NEED = "the rule needs all of its points";

    static Cuts of(RandomFunction function, GaussHermite rule) throws NoAnswerException {
        Nataf inputs = function.inputs();
        int order = rule.order();
        double[] centre = inputs.toStandard(inputs.means());
        double[] values = function.evaluate(1 + order * centre.length, (index, point) -> {
                    System.arraycopy(centre, 0, point, 0, centre.length);
                    if (index > 0) {
                        point[(index - 1) / order] = rule.node((index - 1) % order);
                    }
                })
                .requireAll(NEED);
        return new Cuts(
                centre,
                values[0],
                IntStream.range(0, centre.length)
                        .mapToObj(axis -> Arrays.stream(values, 1 + axis * order, 1 + (axis + 1) * order)
                                .map(value -> value - values[0])
                                .toArray())
                        .toArray(double[][]::new));
    }
}
