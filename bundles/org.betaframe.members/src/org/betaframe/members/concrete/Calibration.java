package org.betaframe.members.concrete;

/** The coefficients of the concrete member that were fitted to tests of columns. The test {@code ColumnTestsTest} fits them again. */
final class Calibration {
    /** Tests carry this many times the moment of plane sections, since their bars harden in cycles and a joint confines the hinge. */
    static final double STRENGTH = 1.15;

    /** The bars' slip adds this many times db fy / √fc, in MPa, to a hinge's length. */
    static final double SLIP = 0.18;

    /** The slip falls by this share for each unit of the axial load ratio. */
    static final double SLIP_RELIEF = 1.5;

    /** Strength falls from these multiples of the published drifts. Those are for cyclic tests, and these before any work is counted. */
    static final double BUCKLING_ONSET = 1.12;

    static final double SHEAR_ONSET = 1.0;

    /** The buckling drift falls with this power of fc above {@link #BRITTLE_FROM}. */
    static final double BRITTLENESS = 0.33;

    /** In MPa. */
    static final double BRITTLE_FROM = 40;

    /** The β of Park and Ang (1985). The tests fit 0.01 to 0.03 alike, so it is not fitted, and a low value gives a single push the least credit. */
    static final double CYCLIC = 0.012;

    private Calibration() {}
}
