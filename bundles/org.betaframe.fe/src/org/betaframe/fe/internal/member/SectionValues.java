package org.betaframe.fe.internal.member;

import java.util.Arrays;

/** Deformations, forces and tangent stiffness at every integration point of a frame, point after point. */
final class SectionValues {
    final double[] deformation;
    final double[] force;

    /** Row by row. */
    final double[] tangent;

    SectionValues(int points, int components) {
        deformation = new double[points * components];
        force = new double[deformation.length];
        tangent = new double[deformation.length * components];
    }

    void clearResponse() {
        Arrays.fill(force, 0);
        Arrays.fill(tangent, 0);
    }

    void copyFrom(SectionValues other) {
        System.arraycopy(other.deformation, 0, deformation, 0, deformation.length);
        System.arraycopy(other.force, 0, force, 0, force.length);
        System.arraycopy(other.tangent, 0, tangent, 0, tangent.length);
    }
}
