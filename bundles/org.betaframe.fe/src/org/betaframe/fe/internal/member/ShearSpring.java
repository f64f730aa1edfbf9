package org.betaframe.fe.internal.member;

/**
 * The shear force of a concrete member against its sliding. Beyond its strength the loops are pinched: a share of the force is friction,
 * and the rest comes back along the secant to the widest sliding so far, as the cracks close.
 */
final class ShearSpring extends SeriesSpring {
    private final double friction;
    private double slip;
    private double widest;

    /** @param friction the share of the strength that an open crack carries */
    ShearSpring(double stiffness, double strength, double friction) {
        super(stiffness, strength);
        this.friction = friction;
    }

    @Override
    void evaluate() {
        double sliding = initialStiffness * (deformation - slip);
        double reach = Math.max(widest, Math.abs(deformation));
        boolean isCracked = initialStiffness * reach > strength;
        double secant = isCracked ? strength / reach : initialStiffness;
        force = friction * Math.max(-strength, Math.min(sliding, strength)) + (1 - friction) * secant * deformation;
        tangent = (Math.abs(sliding) > strength ? 0 : friction * initialStiffness)
                + (isCracked && reach > widest ? 0 : (1 - friction) * secant);
    }

    @Override
    void commit() {
        super.commit();
        double elastic = strength / initialStiffness;
        slip = Math.max(deformation - elastic, Math.min(slip, deformation + elastic));
        widest = Math.max(widest, Math.abs(deformation));
    }
}
