package org.betaframe.fe.internal.member;

import org.betaframe.fe.internal.Symmetric;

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

    /** The multiple of a section's initial stiffness to add to its true tangent. */
    double shift(Symmetric actual, Symmetric initial, boolean inSpace) {
        return convex ? convexShift(actual, initial, inSpace) : floor;
    }

    private double convexShift(Symmetric actual, Symmetric initial, boolean inSpace) {
        Symmetric shifted = new Symmetric();
        shifted.setSum(actual, floor, initial, inSpace);
        if (shifted.isPositiveDefinite(inSpace, 0)) {
            return floor;
        }
        double low = 0;
        double high = STEEPEST_SOFTENING;
        while (high - low > floor / 16) {
            double middle = (low + high) / 2;
            shifted.setSum(actual, middle, initial, inSpace);
            boolean enough = shifted.isPositiveDefinite(inSpace, 0);
            low = enough ? low : middle;
            high = enough ? middle : high;
        }
        return high + floor;
    }
}
