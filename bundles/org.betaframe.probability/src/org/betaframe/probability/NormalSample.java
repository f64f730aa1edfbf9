package org.betaframe.probability;

import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * An endless sample of independent standard normal points. Each coordinate is a function of the seed, the
 * variable's name and the point's index alone, so threads and batch sizes change nothing, a larger sample starts
 * with the smaller one, and tasks that share variables share their values.
 */
public final class NormalSample {
    /** SplitMix64 adds this to its state at each draw, so any draw can be reached directly. */
    private static final long STRIDE = 0x9e3779b97f4a7c15L;

    private final long[] streams;

    public NormalSample(long seed, List<String> names) {
        streams = names.stream().mapToLong(name -> stream(seed, name)).toArray();
    }

    public void fill(long index, double[] point) {
        for (int axis = 0; axis < streams.length; axis++) {
            long bits = mix(streams[axis] + index * STRIDE);
            point[axis] = StandardNormal.quantile(((bits >>> 12) + 0.5) * 0x1p-52);
        }
    }

    private static long stream(long seed, String name) {
        long state = mix(seed);
        for (char letter : name.toCharArray()) {
            state = mix(state ^ letter);
        }
        return state;
    }

    private static long mix(long state) {
        return new SplitMix64(state).next();
    }
}
