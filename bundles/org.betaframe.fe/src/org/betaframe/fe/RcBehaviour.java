package org.betaframe.fe;

import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.section.FibreLayout;

/**
 * What a concrete member has beside its fibres: its flexibility in shear, and the limits at which it fails. A limit follows the
 * present axial force, with compression positive. A drift is the rotation of an end from the member's chord, and a plane
 * is 1 for bending along the section's y, or 2 along its z.
 */
public interface RcBehaviour {
    /** The member's points under its gravity load. Bars that this compresses slip less, which shortens the length that the ends stand for. */
    IntegrationRule points(double compression);

    /** The factor on the moments that the fibres give. */
    double strengthFactor();

    /** The moment of its fibres for a unit of a small curvature without an axial force, as the mean flexibility of both senses gives it. */
    double crackedRigidity(int plane);

    /** The shear force for a unit of shear strain. */
    double shearRigidity(int plane);

    /**
     * The drift from which the bars buckle and the moment falls.
     *
     * @param isSagging whether the bars at the negative y or z are in tension
     */
    double bucklingDrift(int plane, boolean isSagging, double compression);

    double shearStrength(int plane, double compression);

    /** The shear strength of the short length next to an end, on which an infill panel bears. */
    double shortShearStrength(int plane, double compression);

    /** What is left of the shear strength after much yielding. A member that never carries this much cannot fail in shear. */
    double degradedShearStrength(int plane, double compression);

    /** The drift from which the shear strength falls. */
    double shearDrift(int plane, double compression);

    /** The drift at which a column that has lost its lateral strength drops its axial load. */
    double axialDrift(int plane, double compression);

    Deterioration deterioration();

    Bars bars();

    /** The area of its section times the strength of its concrete. */
    double squashLoad();

    /** The compressive strain on a section's axis at which its core is crushed. */
    double crushingStrain();

    /** Whether the loss of its axial capacity is a collapse. */
    boolean isColumn();

    /** Whether it takes no axial force from its nodes, as a beam must that a rigid floor would keep from growing as it cracks. */
    boolean isFreeToLengthen();

    /**
     * The mode in which it would fail if it were bent until it did.
     *
     * @param loadShear the shear along y that its own load adds at an end
     */
    FailureMode mode(double compression, double loadShear);

    /**
     * How strength is lost. Drifts count as multiples of the one from which it falls.
     *
     * @param bendingSlope the share of the moment that is lost for each further such drift
     * @param shearSlope the same for the shear strength
     * @param residual the share of either that is left at last
     * @param cyclic the β of Park and Ang (1985): the work done on an end, over its moment, adds to its drift with this factor
     * @param pinching the share of the shear strength that a shear crack carries while it is open
     */
    record Deterioration(double bendingSlope, double shearSlope, double residual, double cyclic, double pinching) {
        public Deterioration {
            Require.positive("bendingSlope", bendingSlope);
            Require.positive("shearSlope", shearSlope);
            Require.that(residual > 0 && residual < 1, "residual", "must lie between 0 and 1");
            Require.notNegative("cyclicDamage", cyclic);
            Require.that(pinching > 0 && pinching <= 1, "pinching", "must be above 0, and at most 1");
        }
    }

    /** The longitudinal bars, with the stress and the strain at which they break. */
    record Bars(FibreLayout.Fibres fibres, double strength, double fractureStrain) {}
}
