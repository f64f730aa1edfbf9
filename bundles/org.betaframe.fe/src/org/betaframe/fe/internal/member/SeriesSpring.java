package org.betaframe.fe.internal.member;

/** A spring inside a force-based member, which carries one of its forces and adds to its deformations. Its strength is set from outside. */
abstract class SeriesSpring {
    final double initialStiffness;

    double strength;
    double deformation;
    double force;
    double tangent;

    /** The stiffness that the present iteration solves with, and the change of the deformation that it proposes. */
    double stiffness;

    double proposedChange;

    private double committedStrength;
    private double committedDeformation;

    SeriesSpring(double initialStiffness, double strength) {
        this.initialStiffness = initialStiffness;
        this.strength = strength;
        committedStrength = strength;
        tangent = initialStiffness;
    }

    /** Sets the force and the tangent from the deformation, the strength and the committed history. */
    abstract void evaluate();

    final void advance(double part) {
        deformation += part * proposedChange;
        evaluate();
    }

    /**
     * Takes a new strength, unless that would change the force by so little that it can wait.
     *
     * @return whether the force has changed
     */
    final boolean weaken(double target, double negligible) {
        double oldStrength = strength;
        double oldForce = force;
        strength = target;
        evaluate();
        double change = Math.abs(force - oldForce);
        if (change > 0 && change <= negligible) {
            strength = oldStrength;
            evaluate();
        }
        return change > negligible;
    }

    final double sinceCommit() {
        return Math.abs(deformation - committedDeformation);
    }

    void commit() {
        committedStrength = strength;
        committedDeformation = deformation;
    }

    final void revert() {
        strength = committedStrength;
        deformation = committedDeformation;
        evaluate();
    }
}
