package org.betaframe.fe.internal.equations;

import java.util.Arrays;

/** A sparse linear map as a list of terms, each of which adds a multiple of one entry of a source to one entry of a target. */
public final class Terms {
    private int[] targets = new int[16];
    private int[] sources = new int[16];
    private double[] factors = new double[16];
    private int count;

    public void clear() {
        count = 0;
    }

    /** Terms in a row should have different targets, or each waits for the last. */
    public void add(int target, int source, double factor) {
        if (factor == 0) {
            return;
        }
        if (count == factors.length) {
            targets = Arrays.copyOf(targets, 2 * count);
            sources = Arrays.copyOf(sources, 2 * count);
            factors = Arrays.copyOf(factors, 2 * count);
        }
        targets[count] = target;
        sources[count] = source;
        factors[count++] = factor;
    }

    public void apply(double[] source, double[] target) {
        for (int term = 0; term < count; term++) {
            target[targets[term]] += factors[term] * source[sources[term]];
        }
    }

    /** The transposed map, with the opposite sign. */
    public void react(double[] target, double[] source) {
        for (int term = 0; term < count; term++) {
            source[sources[term]] -= factors[term] * target[targets[term]];
        }
    }
}
