package org.betaframe.members.concrete;

/** The coefficients of the concrete member that were fitted to tests of columns. The manual's page on concrete members says how. */
final class Calibration {
    /** The bars' slip adds this many times db fy / √fc, in MPa, to a hinge's length. */
    static final double SLIP = 0.156;

    /** The slip falls by this share for each unit of the axial load ratio. */
    static final double SLIP_RELIEF = 1.4;

    /** The share of the uncracked shear stiffness that a member has. */
    static final double SHEAR_STIFFNESS = 0.5;

    /** Strength falls from these multiples of the published drifts at which a fifth of it is lost. */
    static final double BUCKLING_ONSET = 1.0;

    static final double SHEAR_ONSET = 0.9;

    /** The β of Park and Ang (1985). */
    static final double CYCLIC = 0.01;

    private Calibration() {}
}
