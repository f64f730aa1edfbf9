package org.betaframe.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a peak came about, at even steps from time zero. The arrays must not be changed.
 *
 * @param parts the signed histories that it is the peak of, such as each storey's drift, by name
 * @param peak their largest absolute value so far, also between the steps
 */
public record Course(double step, Map<String, double[]> parts, double[] peak) {
    public Course {
        parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    public double duration() {
        return step * (peak.length - 1);
    }

    /** The entry of the arrays that is nearest to a time. After the end it is the last. */
    public int indexAt(double time) {
        return (int) Math.min(Math.round(time / step), peak.length - 1);
    }
}
