package org.betaframe.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Combinations;
import org.betaframe.probability.GaussHermite;

/**
 * h = mean + Σ aᵢ(uᵢ) + Σ bᵢⱼ(uᵢ, uⱼ) on the grid of a Gauss-Hermite rule, with every term averaging to zero over
 * each of its coordinates. The terms are then uncorrelated, and their variances add.
 */
final class PairwiseModel {
    /** Grid points that the search for loops of four interactions may visit. */
    private static final double MOST_WORK = 1e8;

    private final GaussHermite rule;
    private final int order;
    private final double[][] single;

    /** For i &gt; j, with the node of i as the row. */
    private final double[][][] pair;

    private double mean;

    PairwiseModel(Cuts cuts, GaussHermite rule) {
        this.rule = rule;
        order = rule.order();
        mean = cuts.atCentre();
        single = new double[cuts.changes().length][order];
        pair = IntStream.range(0, single.length)
                .mapToObj(axis -> new double[axis][])
                .toArray(double[][][]::new);
        for (int axis = 0; axis < single.length; axis++) {
            mean += addCentred(axis, cuts.changes()[axis]);
        }
    }

    /** @param excess on the plane of two axes, what the function has beyond its centre and its two cuts */
    void addPair(int high, int low, double[] excess) {
        double[] byRow = new double[order];
        double[] byColumn = new double[order];
        for (int cell = 0; cell < excess.length; cell++) {
            byRow[cell / order] += rule.weight(cell % order) * excess[cell];
            byColumn[cell % order] += rule.weight(cell / order) * excess[cell];
        }
        addCentred(high, byRow);
        double average = addCentred(low, byColumn);
        mean += average;
        pair[high][low] = IntStream.range(0, excess.length)
                .mapToDouble(cell -> excess[cell] - byRow[cell / order] - byColumn[cell % order] + average)
                .toArray();
    }

    private double addCentred(int axis, double[] values) {
        double average = CentralMoments.of(values, rule::weight).mean();
        Arrays.setAll(single[axis], node -> single[axis][node] + values[node] - average);
        return average;
    }

    double variance(int axis) {
        return CentralMoments.of(single[axis], rule::weight).second();
    }

    double variance(int high, int low) {
        return CentralMoments.of(pair[high][low], cell -> rule.weight(cell / order) * rule.weight(cell % order))
                .second();
    }

    /**
     * A cumulant up to the fourth ties at most four coordinates together, so it follows by inclusion and exclusion
     * from the cumulants of the model's parts on up to four. Only a loop of four interactions needs the fourth.
     */
    CentralMoments moments() {
        int count = single.length;
        boolean affordsLoops =
                count >= 4 && BinomialCoefficientDouble.value(count, 4) * Math.pow(order, 4) <= MOST_WORK;
        int depth = Math.min(count, affordsLoops ? 4 : 3);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int size = depth == count ? depth : 1; size <= depth; size++) {
            double factor = size == depth
                    ? 1
                    : Math.pow(-1, depth - size) * BinomialCoefficientDouble.value(count - size - 1, depth - size);
            double[] weights = weights(size);
            for (int[] axes : Combinations.of(count, size)) {
                CentralMoments part = CentralMoments.of(values(axes), cell -> weights[cell]);
                second += factor * part.second();
                third += factor * part.third();
                fourth += factor * part.fourthCumulant();
            }
        }
        return new CentralMoments(mean, second, third, fourth + 3 * second * second);
    }

    private double[] weights(int size) {
        double[] fewer = size == 1 ? new double[] {1} : weights(size - 1);
        return IntStream.range(0, fewer.length * order)
                .mapToDouble(cell -> fewer[cell / order] * rule.weight(cell % order))
                .toArray();
    }

    /** The sum of the terms within these ascending axes, on their grid. */
    private double[] values(int[] axes) {
        double[] values = {0};
        for (int added = 0; added < axes.length; added++) {
            double[] wider = new double[values.length * order];
            for (int cell = 0; cell < values.length; cell++) {
                for (int node = 0; node < order; node++) {
                    wider[cell * order + node] = values[cell] + single[axes[added]][node];
                }
                int rest = cell;
                for (int earlier = added - 1; earlier >= 0; earlier--) {
                    double[] term = pair[axes[added]][axes[earlier]];
                    int column = rest % order;
                    for (int node = 0; node < order; node++) {
                        wider[cell * order + node] += term[node * order + column];
                    }
                    rest /= order;
                }
            }
            values = wider;
        }
        return values;
    }
}
