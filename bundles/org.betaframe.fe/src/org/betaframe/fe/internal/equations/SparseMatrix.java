package org.betaframe.fe.internal.equations;

/** The entries of a matrix that are not zero, row after row. */
public final class SparseMatrix {
    private final int[] rowEnds;
    private final int[] columns;
    private final double[] values;

    /** @param matrix not factorised */
    public SparseMatrix(ProfileMatrix matrix) {
        int size = matrix.size();
        rowEnds = new int[size];
        int[] next = new int[size + 1];
        matrix.forEachEntry((row, column, value) -> next[row + 1]++);
        for (int row = 0; row < size; row++) {
            next[row + 1] += next[row];
            rowEnds[row] = next[row + 1];
        }
        columns = new int[next[size]];
        values = new double[next[size]];
        matrix.forEachEntry((row, column, value) -> {
            columns[next[row]] = column;
            values[next[row]++] = value;
        });
    }

    /** Adds a multiple of this matrix times a vector. */
    public void addTimes(double factor, double[] vector, double[] sum) {
        int entry = 0;
        for (int row = 0; row < rowEnds.length; row++) {
            double product = 0;
            for (; entry < rowEnds[row]; entry++) {
                product += values[entry] * vector[columns[entry]];
            }
            sum[row] += factor * product;
        }
    }
}
