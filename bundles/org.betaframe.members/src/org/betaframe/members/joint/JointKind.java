package org.betaframe.members.joint;

/**
 * The kinds of joint, with the factor γ of their shear strength γ √fc Aj in psi, from ASCE 41-17, Table 10-12. A joint that only
 * its beam passes through counts as an exterior one, as in ACI 318-19, Table 18.8.4.3.
 */
public enum JointKind {
    /** The column and the beam both go on. */
    INTERIOR(20, 15, 12, 10),
    /** The column goes on, and the beam ends. */
    EXTERIOR(15, 12, 8, 6),
    /** The beam goes on, and the column ends. */
    TEE(15, 12, 8, 6),
    /** Both end. */
    KNEE(8, 8, 4, 4);

    private final double hoopedAndConfined;
    private final double hooped;
    private final double confined;
    private final double bare;

    JointKind(double hoopedAndConfined, double hooped, double confined, double bare) {
        this.hoopedAndConfined = hoopedAndConfined;
        this.hooped = hooped;
        this.confined = confined;
        this.bare = bare;
    }

    static JointKind of(boolean columnGoesOn, boolean beamGoesOn) {
        if (columnGoesOn) {
            return beamGoesOn ? INTERIOR : EXTERIOR;
        }
        return beamGoesOn ? TEE : KNEE;
    }

    /** @param isConfined whether transverse beams cover both of its sides */
    double factor(boolean hasHoops, boolean isConfined) {
        if (hasHoops) {
            return isConfined ? hoopedAndConfined : hooped;
        }
        return isConfined ? confined : bare;
    }
}
