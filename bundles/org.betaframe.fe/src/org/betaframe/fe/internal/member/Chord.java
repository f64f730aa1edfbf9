package org.betaframe.fe.internal.member;

import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.ProfileMatrix;

/**
 * The line between a member's ends, which links its basic system to the frame's freedoms: δv = A δu and p = Aᵀ q.
 * With P-Delta the axial force N also gives the end forces N L ψ ∂ψ/∂u, for the chord's rotation ψ. A corotational
 * chord instead takes v and A from the displaced ends.
 */
final class Chord {
    private static final int FREEDOMS = 2 * Freedom.PER_NODE;

    /** Before any displacement. */
    final double length;

    private final double spanX;
    private final double spanY;
    private final Kinematics kinematics;
    private final int[] equations;
    private final int[] slots;

    /** The derivatives of the chord's length and rotation. */
    private final double[] elongation = new double[FREEDOMS];

    private final double[] rotation = new double[FREEDOMS];
    private final double[] startRotation = new double[FREEDOMS];
    private final double[] endRotation = new double[FREEDOMS];
    private double presentLength;
    private double turn;

    Chord(Frame frame, int member, Assembly assembly) {
        length = frame.length(member);
        spanX = frame.span(member, 0);
        spanY = frame.span(member, 1);
        kinematics = frame.members().get(member).kinematics();
        equations = assembly.equations()[member];
        slots = assembly.slots()[member];
        point(spanX, spanY, length);
    }

    private void point(double x, double y, double distance) {
        presentLength = distance;
        elongation[3] = x / distance;
        elongation[4] = y / distance;
        rotation[3] = -elongation[4] / distance;
        rotation[4] = elongation[3] / distance;
        for (int axis = 0; axis < 2; axis++) {
            elongation[axis] = -elongation[3 + axis];
            rotation[axis] = -rotation[3 + axis];
        }
        for (int row = 0; row < FREEDOMS; row++) {
            startRotation[row] = (row == 2 ? 1 : 0) - rotation[row];
            endRotation[row] = (row == 5 ? 1 : 0) - rotation[row];
        }
    }

    double cosine() {
        return elongation[3];
    }

    double sine() {
        return elongation[4];
    }

    /** Moves to these displacements, and fills the basic deformations. */
    void follow(double[] displacement, double[] deformation) {
        if (kinematics != Kinematics.COROTATIONAL) {
            turn = project(displacement, deformation);
            return;
        }
        double x = displacement[equations[3]] - displacement[equations[0]];
        double y = displacement[equations[4]] - displacement[equations[1]];
        point(spanX + x, spanY + y, Math.hypot(spanX + x, spanY + y));
        double along = spanX * x + spanY * y;
        // The angle is known only within a full turn, and the end rotations tell which.
        double start = displacement[equations[2]];
        turn = Math.atan2(spanX * y - spanY * x, length * length + along);
        turn += 2 * Math.PI * Math.rint((start - turn) / (2 * Math.PI));
        // The difference of the two lengths, in a form that does not cancel.
        deformation[0] = (2 * along + x * x + y * y) / (presentLength + length);
        deformation[1] = start - turn;
        deformation[2] = displacement[equations[5]] - turn;
    }

    /** Fills the change of the deformations for a small change of the displacements, and returns that of the rotation. */
    double project(double[] change, double[] deformation) {
        double x = change[equations[3]] - change[equations[0]];
        double y = change[equations[4]] - change[equations[1]];
        double turned = rotation[3] * x + rotation[4] * y;
        deformation[0] = elongation[3] * x + elongation[4] * y;
        deformation[1] = change[equations[2]] - turned;
        deformation[2] = change[equations[5]] - turned;
        return turned;
    }

    void subtractForces(double[] force, double[] residual) {
        double swayMoment = kinematics == Kinematics.P_DELTA ? force[0] * length * turn : 0;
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
        double geometric = kinematics == Kinematics.LINEAR ? 0 : member.force[0] * presentLength;
        double shear = kinematics == Kinematics.COROTATIONAL ? (member.force[1] + member.force[2]) / presentLength : 0;
        int slot = 0;
        for (int row = 0; row < FREEDOMS; row++) {
            double axial = k[0] * elongation[row]
                    + k[1] * startRotation[row]
                    + k[2] * endRotation[row]
                    + shear * rotation[row];
            double start = k[3] * elongation[row] + k[4] * startRotation[row] + k[5] * endRotation[row];
            double end = k[6] * elongation[row] + k[7] * startRotation[row] + k[8] * endRotation[row];
            double sway = geometric * rotation[row] + shear * elongation[row];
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
