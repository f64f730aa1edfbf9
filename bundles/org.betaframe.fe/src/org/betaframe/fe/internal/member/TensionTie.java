package org.betaframe.fe.internal.member;

/** Limits a concrete member's tension to what its unbroken bars can carry. Beyond that a crack opens, which closes again freely. */
final class TensionTie extends SeriesSpring {
    TensionTie(double stiffness, double strength) {
        super(stiffness, strength);
    }

    @Override
    void evaluate() {
        boolean isOpen = initialStiffness * deformation > strength;
        force = isOpen ? strength : initialStiffness * deformation;
        tangent = isOpen ? 0 : initialStiffness;
    }

    double opening() {
        return deformation - force / initialStiffness;
    }
}
