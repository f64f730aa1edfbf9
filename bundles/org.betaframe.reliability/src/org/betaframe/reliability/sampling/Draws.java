package org.betaframe.reliability.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A stream of random numbers. Only the task's own thread draws, so the number of threads changes no digit. */
final class Draws {
    private final SplitMix64 uniform;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final int dimension;

    Draws(long seed, int dimension) {
        uniform = new SplitMix64(seed);
        normal = ZigguratSampler.NormalizedGaussian.of(uniform);
        this.dimension = dimension;
    }

    double uniform() {
        return uniform.nextDouble();
    }

    /** Independent normal coordinates with this deviation. */
    double[] normal(double scale) {
        double[] point = new double[dimension];
        Arrays.setAll(point, axis -> scale * normal.sample());
        return point;
    }

    List<double[]> normals(int count, double scale) {
        return IntStream.range(0, count).mapToObj(index -> normal(scale)).toList();
    }
}
