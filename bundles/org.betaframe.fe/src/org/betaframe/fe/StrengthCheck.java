package org.betaframe.fe;

/** A way of failing that the model does not follow. An analysis only holds the forces that it finds against it. */
public interface StrengthCheck {
    /** What is checked. */
    enum Limit {
        /** The shear in a concrete beam-column joint, whose place is a node. The place of the other limits is a member. */
        JOINT_SHEAR(1),
        /** The moment in a steel hinge, over its strength under the present axial force. */
        HINGE_AXIAL_FORCE(1.25),
        /** The axial force in a steel member, over that at which it buckles or yields. */
        AXIAL_STRENGTH(1),
        /** The moment about a steel member's weak axis over its plastic moment, once the section has yielded. */
        WEAK_AXIS(0.3),
        /** The shear and the torque in a steel member, over those at which it yields. */
        SHEAR_AND_TORSION(1),
        /** The moment between a steel member's hinges, over their capping moment. */
        SPAN_MOMENT(1.01);

        private final double tolerated;

        Limit(double tolerated) {
            this.tolerated = tolerated;
        }
    }

    /** The largest ratio that a check has had in an analysis. */
    record Peak(StrengthCheck check, double ratio) {
        /** Whether the model's answer can no longer be relied on. */
        public boolean isExceeded() {
            return ratio > check.limit().tolerated;
        }
    }

    Limit limit();

    /** The number of the node or the member that it concerns. */
    int place();

    /** The demand over the strength. It allocates nothing. */
    double ratio(EndForces forces);
}
