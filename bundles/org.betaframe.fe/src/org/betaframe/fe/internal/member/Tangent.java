package org.betaframe.fe.internal.member;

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

    private final double floor;
    private final boolean convex;

    Tangent(double floor, boolean convex) {
        this.floor = floor;
        this.convex = convex;
    }

    public boolean isConvex() {
        return convex;
    }

    /** The multiple of the initial stiffness to add to a section's true tangent. */
    double shift(double axial, double coupling, double bending, ElasticProperties initial) {
        if (!convex) {
            return floor;
        }
        // The smaller root of det(k − λ k₀) = 0.
        double a = initial.axial() * initial.bending() - initial.coupling() * initial.coupling();
        double halfB = (axial * initial.bending() + bending * initial.axial()) / 2 - coupling * initial.coupling();
        double c = axial * bending - coupling * coupling;
        double least = (halfB - Math.sqrt(Math.max(halfB * halfB - a * c, 0))) / a;
        return floor + Math.max(-least, 0);
    }
}
