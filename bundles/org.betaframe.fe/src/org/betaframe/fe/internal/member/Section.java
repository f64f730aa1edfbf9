package org.betaframe.fe.internal.member;

import org.betaframe.fe.internal.Symmetric;

/** One integration point of a member. */
final class Section {
    final Triple deformation = new Triple();
    final Triple force = new Triple();
    final Symmetric tangent = new Symmetric();

    /** The stiffness that the present iteration solves with. A force-based member inverts it. */
    final Symmetric matrix = new Symmetric();

    /** What keeps it from agreeing with its member's ends: forces if that is force-based, and otherwise deformations. */
    final Triple missing = new Triple();

    /** The proposed change of the deformations. */
    final Triple step = new Triple();

    /** From 0 at the member's start to 1 at its end. */
    final double position;

    /** The length of member that it stands for. */
    final double weight;

    private final Symmetric initial;

    /** The multiple of the initial stiffness that the iteration adds to the tangent. */
    private double shift;

    Section(Symmetric initial, double position, double weight) {
        this.initial = initial;
        this.position = position;
        this.weight = weight;
    }

    void linearise(Tangent kind, boolean inSpace) {
        shift = kind.shift(tangent, initial, inSpace);
        matrix.setSum(tangent, shift, initial, inSpace);
    }

    void followTangent(double part, boolean inSpace) {
        Triple change = new Triple();
        change.copy(step);
        change.multiply(tangent, inSpace);
        force.add(part, change);
        deformation.add(part, step);
    }

    /** How much the iteration's stiffness expects the forces' work on the step to grow over it. */
    double expectedWorkGain() {
        return weight
                * (tangent.work(step.axial, step.bending, step.sideways)
                        + shift * initial.work(step.axial, step.bending, step.sideways));
    }

    void copyState(Section other) {
        deformation.copy(other.deformation);
        force.copy(other.force);
        tangent.copy(other.tangent);
    }

    Section twin() {
        return new Section(initial, position, weight);
    }
}
