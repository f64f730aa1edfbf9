package org.betaframe.probability;

import java.util.List;

/**
 * An endless sample of independent standard normal points. Each coordinate is a function of the seed, the variable's
 * name and the point's index alone, so threads and batch sizes change nothing, a larger sample starts with the
 * smaller one, and tasks that share variables share their values.
 */
public final class NormalSample {
    private final long[] streams;

    public NormalSample(long seed, List<String> names) {
        streams = names.stream().mapToLong(name -> Seeds.named(seed, name)).toArray();
    }

    public void fill(long index, double[] point) {
        for (int axis = 0; axis < streams.length; axis++) {
            point[axis] = StandardNormal.quantile(Seeds.toUniform(Seeds.draw(streams[axis], index)));
        }
    }
}
