package org.betaframe.fe.internal.member;

import java.util.Arrays;

/** Deformations, forces and tangent stiffness at every integration point of a frame. */
final class SectionValues {
    final double[] strain;
    final double[] curvature;
    final double[] axialForce;
    final double[] moment;
    final double[] axial;
    final double[] coupling;
    final double[] bending;
    private final double[][] all;

    SectionValues(int points) {
        all = new double[7][points];
        strain = all[0];
        curvature = all[1];
        axialForce = all[2];
        moment = all[3];
        axial = all[4];
        coupling = all[5];
        bending = all[6];
    }

    void clearResponse() {
        for (int row = 2; row < all.length; row++) {
            Arrays.fill(all[row], 0);
        }
    }

    void copyFrom(SectionValues other) {
        for (int row = 0; row < all.length; row++) {
            System.arraycopy(other.all[row], 0, all[row], 0, strain.length);
        }
    }
}
