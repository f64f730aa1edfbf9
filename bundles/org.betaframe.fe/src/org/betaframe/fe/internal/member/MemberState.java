package org.betaframe.fe.internal.member;

import org.betaframe.fe.FrameMember;
import org.betaframe.fe.internal.SmallMatrix;

/**
 * A member in its basic system, free of rigid-body motion. The deformations v are the elongation and, for each plane
 * of bending, the two end rotations from the chord. The forces q are the axial force at mid-length and the end moments.
 * A section has one axial component, and one for each plane.
 */
abstract sealed class MemberState permits ElasticMember, ForceBasedMember, DisplacementBasedMember {
    final int components;
    final int order;
    final double[] force;

    /** dq/dv, row by row. */
    final double[] stiffness;

    final double length;
    private final Chord chord;
    private final double gravityLoad;

    MemberState(Chord chord, FrameMember member) {
        this.chord = chord;
        gravityLoad = member.gravityLoad();
        length = chord.length;
        components = member.section().initialStiffness().order();
        order = 2 * components - 1;
        force = new double[order];
        stiffness = new double[order * order];
    }

    /**
     * Sets force and stiffness from the sections' present state.
     *
     * @param gravity the part of the gravity load that is applied
     * @return the largest force by which a section is out of balance with the member's ends
     */
    abstract double linearise(double[] deformation, double gravity);

    /**
     * Tells the sections how to follow a change of the deformations.
     *
     * @return Δvᵀ k Δv for a member that has no sections to account for its energy, or else zero
     */
    abstract double propose(double[] change);

    /** The full gravity load for each unit of length: along the member for 0, and across it in each plane. */
    final double load(int component) {
        return -gravityLoad * chord.rise(component);
    }

    /** Starts from the fixed-end forces of a prismatic member. */
    final void setFixedEndForces(double gravity) {
        force[0] = 0;
        for (int plane = 1; plane < components; plane++) {
            force[2 * plane] = gravity * load(plane) * length * length / 12;
            force[2 * plane - 1] = -force[2 * plane];
        }
    }

    final double stiffnessTimes(int row, double[] vector) {
        return SmallMatrix.times(stiffness, row * order, vector, 0, order);
    }

    /** One component of B v, where B passes the axial quantity on and weighs the two ends of each plane by start and end. */
    static double spread(double[] basic, int component, double start, double end) {
        return component == 0 ? basic[0] : start * basic[2 * component - 1] + end * basic[2 * component];
    }

    /** Adds Bᵀ times one component. */
    static void gather(double[] basic, int component, double value, double start, double end) {
        if (component == 0) {
            basic[0] += value;
        } else {
            basic[2 * component - 1] += start * value;
            basic[2 * component] += end * value;
        }
    }

    /** Adds a multiple of Bᵀ s B to the upper triangle of the stiffness, for a section's matrix s. */
    final void accumulate(double[] section, int offset, double factor, double start, double end) {
        stiffness[0] += factor * section[offset];
        for (int plane = 1; plane < components; plane++) {
            int column = 2 * plane - 1;
            double coupling = factor * section[offset + plane];
            stiffness[column] += coupling * start;
            stiffness[column + 1] += coupling * end;
            for (int other = 1; other <= plane; other++) {
                double bending = factor * section[offset + other * components + plane];
                int corner = (2 * other - 1) * order + column;
                stiffness[corner] += bending * start * start;
                stiffness[corner + 1] += bending * start * end;
                stiffness[corner + order] += bending * start * end;
                stiffness[corner + order + 1] += bending * end * end;
            }
        }
    }

    /** Completes what has been accumulated. */
    final void mirror() {
        for (int row = 1; row < order; row++) {
            for (int column = 0; column < row; column++) {
                stiffness[row * order + column] = stiffness[column * order + row];
            }
        }
    }

    /** Turns an accumulated flexibility into the stiffness. */
    final void invert() {
        mirror();
        SmallMatrix.invert(stiffness, 0, order);
    }

    /** A section's force or moment as a force, for comparing. */
    final double asForce(int component, double value) {
        return component == 0 ? Math.abs(value) : Math.abs(value) / length;
    }
}
