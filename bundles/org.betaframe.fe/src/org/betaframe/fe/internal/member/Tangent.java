package org.betaframe.fe.internal.member;

import org.betaframe.fe.internal.SmallMatrix;
import org.betaframe.fe.section.ElasticProperties;

/**
 * The section stiffness that an iteration solves with. It steers the search and never changes the answer, which
 * the residual alone decides.
 */
public enum Tangent {
    /** The true tangent. A trace of the initial stiffness keeps a fully plastic or cracked section invertible. */
    CURRENT(1e-9, false),
    /** The true tangent with its softening taken out, so that every step leads downhill in energy. */
    CONVEX(1e-5, true),
    /** A stiffer convex tangent: slow, but steady where many fibres are on a corner of their law. */
    DAMPED(1e-2, true);

    /** In multiples of the initial stiffness. */
    private static final double STEEPEST_SOFTENING = 64;

    private final double floor;
    private final boolean convex;

    Tangent(double floor, boolean convex) {
        this.floor = floor;
        this.convex = convex;
    }

    public boolean isConvex() {
        return convex;
    }

    /** Writes a section's true tangent plus a multiple of its initial stiffness. */
    void fill(double[] actual, ElasticProperties initial, double[] used, int offset) {
        shift(actual, initial, used, offset, floor);
        if (!convex || SmallMatrix.isPositiveDefinite(used, offset, initial.order(), 0)) {
            return;
        }
        double low = 0;
        double high = STEEPEST_SOFTENING;
        while (high - low > floor / 16) {
            double middle = (low + high) / 2;
            shift(actual, initial, used, offset, middle);
            boolean enough = SmallMatrix.isPositiveDefinite(used, offset, initial.order(), 0);
            low = enough ? low : middle;
            high = enough ? middle : high;
        }
        shift(actual, initial, used, offset, high + floor);
    }

    private static void shift(double[] actual, ElasticProperties initial, double[] used, int offset, double multiple) {
        double[] added = initial.matrix();
        for (int entry = 0; entry < added.length; entry++) {
            used[offset + entry] = actual[offset + entry] + multiple * added[entry];
        }
    }
}
