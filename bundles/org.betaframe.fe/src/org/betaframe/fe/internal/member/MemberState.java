package org.betaframe.fe.internal.member;

/**
 * A member in its basic system, free of rigid-body motion. The deformations v are the elongation and the two end
 * rotations from the chord. The forces q are the axial force at mid-length and the two end moments.
 */
abstract sealed class MemberState permits ElasticMember, ForceBasedMember, DisplacementBasedMember {
    static final int ORDER = 3;

    final double[] force = new double[ORDER];
    /** dq/dv, row by row. */
    final double[] stiffness = new double[ORDER * ORDER];

    final double length;
    private final Chord chord;
    private final double gravityLoad;

    MemberState(Chord chord, double gravityLoad) {
        this.chord = chord;
        this.gravityLoad = gravityLoad;
        length = chord.length;
    }

    /** The full gravity load for each unit of length, along the member. */
    final double axialLoad() {
        return -gravityLoad * chord.sine();
    }

    /** Likewise along its y. */
    final double transverseLoad() {
        return -gravityLoad * chord.cosine();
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

    /** Starts from the fixed-end forces of a prismatic member. */
    final void setFixedEndForces(double gravity) {
        force[0] = 0;
        force[2] = gravity * transverseLoad() * length * length / 12;
        force[1] = -force[2];
    }

    final double stiffnessTimes(int row, double[] vector) {
        return stiffness[ORDER * row] * vector[0]
                + stiffness[ORDER * row + 1] * vector[1]
                + stiffness[ORDER * row + 2] * vector[2];
    }

    /**
     * Adds Bᵀ s B for a symmetric section matrix s, where B maps the first basic quantity to the axial one and the
     * other two, with the factors start and end, to bending.
     */
    final void accumulate(double axial, double coupling, double bending, double start, double end) {
        stiffness[0] += axial;
        stiffness[1] += coupling * start;
        stiffness[2] += coupling * end;
        stiffness[4] += bending * start * start;
        stiffness[5] += bending * start * end;
        stiffness[8] += bending * end * end;
        stiffness[3] = stiffness[1];
        stiffness[6] = stiffness[2];
        stiffness[7] = stiffness[5];
    }

    /** Turns an accumulated flexibility into the stiffness. */
    final void invert() {
        double[] f = stiffness;
        double c00 = f[4] * f[8] - f[5] * f[5];
        double c01 = f[2] * f[5] - f[1] * f[8];
        double c02 = f[1] * f[5] - f[2] * f[4];
        double c11 = f[0] * f[8] - f[2] * f[2];
        double c12 = f[1] * f[2] - f[0] * f[5];
        double c22 = f[0] * f[4] - f[1] * f[1];
        double scale = 1 / (f[0] * c00 + f[1] * c01 + f[2] * c02);
        f[0] = c00 * scale;
        f[1] = c01 * scale;
        f[2] = c02 * scale;
        f[4] = c11 * scale;
        f[5] = c12 * scale;
        f[8] = c22 * scale;
        f[3] = f[1];
        f[6] = f[2];
        f[7] = f[5];
    }
}
