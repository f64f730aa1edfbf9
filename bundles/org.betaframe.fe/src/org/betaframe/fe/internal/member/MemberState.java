package org.betaframe.fe.internal.member;

import org.betaframe.fe.FrameMember;

/**
 * A member in its basic system, free of rigid-body motion. The deformations v are the elongation and, for each plane
 * of bending, the two end rotations from the chord. The forces q are the axial force at mid-length and the end moments.
 * A section has one axial component, and one for each plane. A plane member has zeros for the second.
 */
abstract sealed class MemberState permits ElasticMember, ForceBasedMember, DisplacementBasedMember {
    static final int ORDER = BasicMatrix.ORDER;

    final boolean inSpace;
    final double[] force = new double[ORDER];

    /** dq/dv. */
    final BasicMatrix stiffness;

    final double length;
    final double perLength;
    private final Chord chord;
    private final double gravityLoad;

    MemberState(Chord chord, FrameMember member) {
        this.chord = chord;
        gravityLoad = member.gravityLoad();
        length = chord.length;
        perLength = 1 / length;
        inSpace = member.section().initialStiffness().order() == 3;
        stiffness = new BasicMatrix(inSpace);
    }

    /**
     * Sets force and stiffness from the sections' present state.
     *
     * @param gravity the part of the gravity load that is applied
     * @return the force by which the sections are out of balance with the member's ends
     */
    abstract double linearise(double[] deformation, double gravity, Tangent tangent);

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
        for (int plane = 1; plane <= 2; plane++) {
            force[2 * plane] = gravity * load(plane) * length * length / 12;
            force[2 * plane - 1] = -force[2 * plane];
        }
    }

    final double largestForce() {
        return Math.max(
                Math.abs(force[0]),
                perLength
                        * Math.max(
                                Math.max(Math.abs(force[1]), Math.abs(force[2])),
                                Math.max(Math.abs(force[3]), Math.abs(force[4]))));
    }
}
