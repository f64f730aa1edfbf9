package org.betaframe.fe.internal.member;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.equations.Terms;

/**
 * The line between a member's ends, which links its basic system to the frame's equations: δv = A δu and p = Aᵀ q.
 * With P-Delta the axial force N also gives the forces N L ψ ∂ψ/∂u, for the chord's rotation ψ in each plane. A
 * corotational chord instead takes v and A from the displaced ends. Torsion is elastic, and so belongs here too.
 */
final class Chord {
    private static final int MOST_MEASURES = 8;

    /** Where the chord puts its own stiffnesses, after the member's. */
    private static final int TORSION = MemberState.ORDER * MemberState.ORDER;

    private static final int AXIAL_FORCE = TORSION + 1;
    private static final int SHEAR = TORSION + 2;
    static final int STIFFNESSES = SHEAR + 1;

    /** Before any displacement. */
    final double length;

    private final Kinematics kinematics;
    private final int planes;
    private final double torsion;
    private final int[] equations;
    private final int[] slots;
    private final Ends ends;

    /** The measures: the basic deformations, in space the twist, and the chord's rotations. That makes four or eight. */
    private final int basic;

    private final int firstSway;
    private final int measures;

    /** For each equation and a spare one, the derivatives of the measures. */
    private final double[] gradients;

    /** Those that are not zero, as the map from the displacements to the measures. */
    private final Terms measuring = new Terms();

    /** Aᵀ k A, as the map from the entries of k to the frame's matrix. */
    private final Terms assembling = new Terms();

    private final double[] present;
    private final double[] work;

    /** The member's axis and its section's y and z, each by x, y and z. */
    private final double[][] axes;

    private final double[] span;
    private final int up;
    private double presentLength;

    Chord(Frame frame, int member, Assembly assembly) {
        FrameMember properties = frame.members().get(member);
        length = frame.length(member);
        kinematics = properties.kinematics();
        planes = frame.space().dimension() - 1;
        torsion = properties.section().initialStiffness().torsion() / length;
        equations = assembly.equations()[member];
        slots = assembly.slots()[member];
        ends = new Ends(frame, member, equations);
        basic = 1 + 2 * planes;
        firstSway = basic + planes - 1;
        measures = firstSway + planes;
        gradients = new double[(equations.length + 1) * measures];
        present = new double[MOST_MEASURES];
        work = new double[MOST_MEASURES];
        axes = frame.axes(member).stream().map(Vector3D::toArray).toArray(double[][]::new);
        span = frame.span(member).toArray();
        up = frame.space().up().axis();
        differentiate(length);
    }

    private void differentiate(double distance) {
        presentLength = distance;
        Arrays.fill(gradients, 0);
        ends.addShift(gradients, measures, 0, axes[0], 1);
        for (int plane = 1; plane <= planes; plane++) {
            // A slope towards y is a turn about z, and one towards z a turn about minus y.
            for (int end = 0; end < 2; end++) {
                ends.addTurn(gradients, measures, 2 * plane - 1 + end, end, axes[3 - plane], plane == 1 ? 1 : -1);
                ends.addShift(gradients, measures, 2 * plane - 1 + end, axes[plane], -1 / distance);
            }
            if (kinematics != Kinematics.LINEAR) {
                ends.addShift(gradients, measures, firstSway + plane - 1, axes[plane], 1 / distance);
            }
        }
        for (int end = 0; end < 2 && planes == 2; end++) {
            ends.addTurn(gradients, measures, basic, end, axes[0], 2 * end - 1);
        }
        listTerms();
    }

    private void listTerms() {
        measuring.clear();
        for (int local = 0; local < equations.length; local++) {
            for (int measure = 0; measure < measures; measure++) {
                measuring.add(measure, equations[local], gradients[local * measures + measure]);
            }
        }
        assembling.clear();
        for (int measure = 0; measure < basic; measure++) {
            for (int other = 0; other <= measure; other++) {
                couple(measure, other, measure * MemberState.ORDER + other);
            }
        }
        for (int measure = basic; measure < measures; measure++) {
            couple(measure, measure, measure < firstSway ? TORSION : AXIAL_FORCE);
        }
        if (kinematics == Kinematics.COROTATIONAL) {
            couple(firstSway, 0, SHEAR);
        }
    }

    /** Lists what a stiffness between two measures adds to the matrix. */
    private void couple(int measure, int other, int stiffness) {
        int slot = 0;
        for (int row = 0; row < equations.length * measures; row += measures) {
            for (int column = 0; column <= row; column += measures) {
                assembling.add(
                        slots[slot++],
                        stiffness,
                        gradients[row + measure] * gradients[column + other]
                                + (measure == other ? 0 : gradients[row + other] * gradients[column + measure]));
            }
        }
    }

    /** The upward part of the member's axis for 0, and of its section's y and z for 1 and 2. */
    double rise(int axis) {
        return axes[axis][up];
    }

    /** Moves to these displacements, and returns the basic deformations at the start of an array. */
    double[] follow(double[] displacement) {
        if (kinematics != Kinematics.COROTATIONAL) {
            return measure(displacement, present);
        }
        double x = ends.read(displacement, 1, Freedom.UX) - ends.read(displacement, 0, Freedom.UX);
        double y = ends.read(displacement, 1, Freedom.UY) - ends.read(displacement, 0, Freedom.UY);
        double distance = Math.hypot(span[0] + x, span[1] + y);
        axes[0][0] = (span[0] + x) / distance;
        axes[0][1] = (span[1] + y) / distance;
        axes[1][0] = -axes[0][1];
        axes[1][1] = axes[0][0];
        differentiate(distance);
        double along = span[0] * x + span[1] * y;
        // The angle is known only within a full turn, and the end rotations tell which.
        double start = ends.read(displacement, 0, Freedom.RZ);
        double turn = Math.atan2(span[0] * y - span[1] * x, length * length + along);
        turn += 2 * Math.PI * Math.rint((start - turn) / (2 * Math.PI));
        // The difference of the two lengths, in a form that does not cancel.
        present[0] = (2 * along + x * x + y * y) / (distance + length);
        present[1] = start - turn;
        present[2] = ends.read(displacement, 1, Freedom.RZ) - turn;
        return present;
    }

    /** The change of the deformations for a small change of the displacements, valid until the next call of any method. */
    double[] project(double[] change) {
        return measure(change, work);
    }

    /** Twice the energy of the twist among these measures. */
    double twistWork(double[] measured) {
        return planes == 2 ? torsion * measured[basic] * measured[basic] : 0;
    }

    private double[] measure(double[] displacement, double[] into) {
        for (int measure = 0; measure < MOST_MEASURES; measure++) {
            into[measure] = 0;
        }
        measuring.apply(displacement, into);
        return into;
    }

    void subtractForces(double[] force, double[] residual) {
        for (int row = 0; row < MemberState.ORDER; row++) {
            work[row] = force[row];
        }
        double sway = force[0] * presentLength;
        work[firstSway] = sway * present[firstSway];
        if (planes == 2) {
            work[basic] = torsion * present[basic];
            work[firstSway + 1] = sway * present[firstSway + 1];
        }
        measuring.react(work, residual);
    }

    /** Leaves out the change of N in the P-Delta term, which keeps the matrix symmetric. */
    void addStiffness(MemberState member, ProfileMatrix matrix) {
        double[] stiffnesses = member.stiffness.entries;
        stiffnesses[TORSION] = torsion;
        stiffnesses[AXIAL_FORCE] = member.force[0] * presentLength;
        stiffnesses[SHEAR] = (member.force[1] + member.force[2]) / presentLength;
        matrix.add(assembling, stiffnesses);
    }
}
