package org.betaframe.fe.internal.member;

import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.Symmetric;

/** A member's stiffness in its basic system, and the sum over its sections from which it comes. */
final class BasicMatrix {
    static final int ORDER = 5;
    private static final int REST = 9;
    private static final Symmetric ZERO = new Symmetric();

    /** Row by row. In a plane, all beyond the third row and column is zero. The chord adds its own at the end. */
    final double[] entries = new double[Chord.STIFFNESSES];

    /** The sum's part for the axis and the first plane. */
    private final Symmetric inPlane = new Symmetric();

    /** The rest of its lower triangle, row by row. */
    private final double[] rest = new double[REST];

    private final boolean inSpace;

    BasicMatrix(boolean inSpace) {
        this.inSpace = inSpace;
    }

    void clear() {
        inPlane.copy(ZERO);
        if (inSpace) {
            for (int entry = 0; entry < REST; entry++) {
                rest[entry] = 0;
            }
        }
    }

    /** Adds a multiple of Bᵀ s B for a section's matrix s, where B weighs the two ends of each plane by start and end. */
    void add(Symmetric section, double factor, double start, double end) {
        double ofStart = factor * start;
        double ofEnd = factor * end;
        double bothStart = ofStart * start;
        double mixed = ofStart * end;
        double bothEnd = ofEnd * end;
        inPlane.xx += factor * section.xx;
        inPlane.xy += ofStart * section.xy;
        inPlane.yy += bothStart * section.yy;
        inPlane.xz += ofEnd * section.xy;
        inPlane.yz += mixed * section.yy;
        inPlane.zz += bothEnd * section.yy;
        if (inSpace) {
            rest[0] += ofStart * section.xz;
            rest[1] += bothStart * section.yz;
            rest[2] += mixed * section.yz;
            rest[3] += bothStart * section.zz;
            rest[4] += ofEnd * section.xz;
            rest[5] += mixed * section.yz;
            rest[6] += bothEnd * section.yz;
            rest[7] += mixed * section.zz;
            rest[8] += bothEnd * section.zz;
        }
    }

    /** Takes the sum as the stiffness. */
    void takeSum() {
        set(0, 0, inPlane.xx);
        set(1, 0, inPlane.xy);
        set(1, 1, inPlane.yy);
        set(2, 0, inPlane.xz);
        set(2, 1, inPlane.yz);
        set(2, 2, inPlane.zz);
        if (inSpace) {
            for (int column = 0; column < 4; column++) {
                set(3, column, rest[column]);
                set(4, column, rest[4 + column]);
            }
            set(4, 4, rest[8]);
        }
    }

    private void set(int row, int column, double value) {
        entries[row * ORDER + column] = value;
        entries[column * ORDER + row] = value;
    }

    /** Takes the sum as the flexibility. */
    void takeInverse() {
        if (!inSpace) {
            inPlane.invert(true);
            takeSum();
            return;
        }
        takeSum();
        // Gauss-Jordan elimination, in which each row turns by one place, so that the pivot is always in the first
        // column.
        double[] matrix = entries;
        for (int pivot = 0; pivot < ORDER * ORDER; pivot += ORDER) {
            double scale = 1 / matrix[pivot];
            double first = matrix[pivot + 1] * scale;
            double second = matrix[pivot + 2] * scale;
            double third = matrix[pivot + 3] * scale;
            double fourth = matrix[pivot + 4] * scale;
            for (int row = 0; row < ORDER * ORDER; row += ORDER) {
                double factor = matrix[row];
                matrix[row] = matrix[row + 1] - factor * first;
                matrix[row + 1] = matrix[row + 2] - factor * second;
                matrix[row + 2] = matrix[row + 3] - factor * third;
                matrix[row + 3] = matrix[row + 4] - factor * fourth;
                matrix[row + 4] = -factor * scale;
            }
            matrix[pivot] = first;
            matrix[pivot + 1] = second;
            matrix[pivot + 2] = third;
            matrix[pivot + 3] = fourth;
            matrix[pivot + 4] = scale;
        }
    }

    /** Overwrites the first three or five entries of the product. */
    void times(double[] vector, double[] product) {
        if (inSpace) {
            for (int row = 0; row < ORDER; row++) {
                product[row] = Products.ofFour(entries, row * ORDER, vector, 0) + entries[row * ORDER + 4] * vector[4];
            }
        } else {
            for (int row = 0; row < 3; row++) {
                product[row] = entries[row * ORDER] * vector[0]
                        + entries[row * ORDER + 1] * vector[1]
                        + entries[row * ORDER + 2] * vector[2];
            }
        }
    }
}
