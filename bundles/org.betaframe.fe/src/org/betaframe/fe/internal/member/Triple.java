package org.betaframe.fe.internal.member;

import org.betaframe.fe.internal.Symmetric;

/** A section's deformations or forces: on the axis, and for bending in each plane. In a plane frame the last is zero. */
final class Triple {
    double axial;
    double bending;
    double sideways;

    void copy(Triple other) {
        axial = other.axial;
        bending = other.bending;
        sideways = other.sideways;
    }

    void setNegative(Triple other) {
        axial = -other.axial;
        bending = -other.bending;
        sideways = -other.sideways;
    }

    void add(double factor, Triple other) {
        axial += factor * other.axial;
        bending += factor * other.bending;
        sideways += factor * other.sideways;
    }

    /** Adds B v, where B passes the axial quantity on and weighs the two ends of each plane by start and end. */
    void addSpread(double[] basic, double ofAxis, double start, double end, boolean inSpace) {
        axial += ofAxis * basic[0];
        bending += start * basic[1] + end * basic[2];
        if (inSpace) {
            sideways += start * basic[3] + end * basic[4];
        }
    }

    /** Adds Bᵀ times this to a member's vector. */
    void gather(double[] basic, double ofAxis, double start, double end, boolean inSpace) {
        basic[0] += ofAxis * axial;
        basic[1] += start * bending;
        basic[2] += end * bending;
        if (inSpace) {
            basic[3] += start * sideways;
            basic[4] += end * sideways;
        }
    }

    void multiply(Symmetric matrix, boolean inSpace) {
        double first = matrix.xx * axial + matrix.xy * bending;
        double second = matrix.xy * axial + matrix.yy * bending;
        if (inSpace) {
            first += matrix.xz * sideways;
            second += matrix.yz * sideways;
            sideways = matrix.xz * axial + matrix.yz * bending + matrix.zz * sideways;
        }
        axial = first;
        bending = second;
    }

    double times(Triple other) {
        return axial * other.axial + bending * other.bending + sideways * other.sideways;
    }

    /** Forces and moments as one force, for comparing. */
    double asForce(double perLength) {
        return Math.abs(axial) + (Math.abs(bending) + Math.abs(sideways)) * perLength;
    }
}
