package org.betaframe.fe.internal.member;

import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.ProfileMatrix;

/**
 * The line between a member's ends, which links its basic system to the frame's freedoms: v = A u and p = Aᵀ q.
 * With P-Delta the axial force N also gives the end forces N L ψ ∂ψ/∂u, for the chord's rotation ψ.
 */
final class Chord {
    private static final int FREEDOMS = 2 * Freedom.PER_NODE;

    final double length;
    final double cosine;
    final double sine;
    private final boolean pDelta;
    private final int[] equations;
    private final int[] slots;
    private final double[] elongation;
    private final double[] startRotation;
    private final double[] endRotation;
    private final double[] rotation;

    Chord(Frame frame, int member, Assembly assembly) {
        length = frame.length(member);
        cosine = frame.span(member, 0) / length;
        sine = frame.span(member, 1) / length;
        pDelta = frame.members().get(member).pDelta();
        equations = assembly.equations()[member];
        slots = assembly.slots()[member];
        double x = sine / length;
        double y = cosine / length;
        elongation = new double[] {-cosine, -sine, 0, cosine, sine, 0};
        rotation = new double[] {x, -y, 0, -x, y, 0};
        startRotation = new double[] {-x, y, 1, x, -y, 0};
        endRotation = new double[] {-x, y, 0, x, -y, 1};
    }

    /** Fills the basic deformations, and returns the chord's rotation. */
    double deform(double[] displacement, double[] deformation) {
        double x = displacement[equations[3]] - displacement[equations[0]];
        double y = displacement[equations[4]] - displacement[equations[1]];
        double turn = (cosine * y - sine * x) / length;
        deformation[0] = cosine * x + sine * y;
        deformation[1] = displacement[equations[2]] - turn;
        deformation[2] = displacement[equations[5]] - turn;
        return turn;
    }

    void subtractForces(double[] force, double turn, double[] residual) {
        double swayMoment = pDelta ? force[0] * length * turn : 0;
        for (int row = 0; row < FREEDOMS; row++) {
            residual[equations[row]] -= elongation[row] * force[0]
                    + startRotation[row] * force[1]
                    + endRotation[row] * force[2]
                    + rotation[row] * swayMoment;
        }
    }

    /** Leaves out the change of N in the P-Delta term, which keeps the matrix symmetric. */
    void addStiffness(MemberState member, ProfileMatrix matrix) {
        double[] k = member.stiffness;
        double geometric = pDelta ? member.force[0] * length : 0;
        int slot = 0;
        for (int row = 0; row < FREEDOMS; row++) {
            double axial = k[0] * elongation[row] + k[1] * startRotation[row] + k[2] * endRotation[row];
            double start = k[3] * elongation[row] + k[4] * startRotation[row] + k[5] * endRotation[row];
            double end = k[6] * elongation[row] + k[7] * startRotation[row] + k[8] * endRotation[row];
            double sway = geometric * rotation[row];
            for (int column = 0; column <= row; column++) {
                matrix.add(
                        slots[slot++],
                        axial * elongation[column]
                                + start * startRotation[column]
                                + end * endRotation[column]
                                + sway * rotation[column]);
            }
        }
    }
}
