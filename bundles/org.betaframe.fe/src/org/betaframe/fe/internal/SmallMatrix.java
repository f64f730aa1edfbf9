package org.betaframe.fe.internal;

/** Symmetric matrices of a few rows, stored whole and row by row within a longer array. */
public final class SmallMatrix {
    private SmallMatrix() {}

    /** In place, by Gauss-Jordan elimination. A singular matrix gives values that are not finite. */
    public static void invert(double[] matrix, int offset, int order) {
        for (int pivot = 0; pivot < order; pivot++) {
            int pivotRow = offset + pivot * order;
            double scale = 1 / matrix[pivotRow + pivot];
            matrix[pivotRow + pivot] = 1;
            for (int column = 0; column < order; column++) {
                matrix[pivotRow + column] *= scale;
            }
            for (int row = offset; row < offset + order * order; row += order) {
                if (row != pivotRow) {
                    double factor = matrix[row + pivot];
                    matrix[row + pivot] = 0;
                    for (int column = 0; column < order; column++) {
                        matrix[row + column] -= factor * matrix[pivotRow + column];
                    }
                }
            }
        }
    }

    /** One row times a vector. */
    public static double times(double[] matrix, int rowStart, double[] vector, int vectorStart, int order) {
        double sum = 0;
        for (int column = 0; column < order; column++) {
            sum += matrix[rowStart + column] * vector[vectorStart + column];
        }
        return sum;
    }

    /**
     * For two or three rows.
     *
     * @param margin the part of its diagonal entry that each pivot must keep
     */
    public static boolean isPositiveDefinite(double[] matrix, int offset, int order, double margin) {
        double first = matrix[offset];
        double second = matrix[offset + order + 1] - matrix[offset + 1] * matrix[offset + 1] / first;
        if (!(first > 0 && second > margin * Math.abs(matrix[offset + order + 1]))) {
            return false;
        }
        if (order == 2) {
            return true;
        }
        double coupling = matrix[offset + 5] - matrix[offset + 1] * matrix[offset + 2] / first;
        return matrix[offset + 8] - matrix[offset + 2] * matrix[offset + 2] / first - coupling * coupling / second
                > margin * Math.abs(matrix[offset + 8]);
    }
}
