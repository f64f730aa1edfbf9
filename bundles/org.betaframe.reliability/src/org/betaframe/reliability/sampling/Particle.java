package org.betaframe.reliability.sampling;

/**
 * An evaluated point.
 *
 * @param value at or below zero in the {@link Event}, and minus infinity if unresolved
 * @param root which of the independent first samples it descends from
 */
record Particle(double[] point, double value, int root) {
    boolean isInside() {
        return value <= 0;
    }

    boolean isResolved() {
        return Double.isFinite(value);
    }
}
