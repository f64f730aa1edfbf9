package org.betaframe.fe.internal.equations;

import java.util.Arrays;

/** A symmetric matrix factorised in place as L D Lᵀ. It may be indefinite, as a frame's is past its peak. */
public final class ProfileMatrix {
    private final Profile profile;
    private final double[] values;
    private final double[] inversePivots;
    private int negativePivots;

    public ProfileMatrix(Profile profile) {
        this.profile = profile;
        values = new double[profile.entries + 1];
        inversePivots = new double[profile.size];
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    public void add(int slot, double value) {
        values[slot] += value;
    }

    public double diagonal(int row) {
        return values[profile.rowOffset[row] + row];
    }

    public void addToDiagonal(int row, double value) {
        values[profile.rowOffset[row] + row] += value;
    }

    /** Returns false if the matrix is singular or holds NaN. */
    public boolean factorise() {
        negativePivots = 0;
        for (int row = 0; row < profile.size; row++) {
            int first = profile.firstColumn[row];
            int offset = profile.rowOffset[row];
            for (int column = first + 1; column < row; column++) {
                int other = profile.rowOffset[column];
                double sum = 0;
                for (int inner = Math.max(first, profile.firstColumn[column]); inner < column; inner++) {
                    sum += values[offset + inner] * values[other + inner];
                }
                values[offset + column] -= sum;
            }
            double pivot = values[offset + row];
            for (int column = first; column < row; column++) {
                double unscaled = values[offset + column];
                values[offset + column] = unscaled * inversePivots[column];
                pivot -= unscaled * values[offset + column];
            }
            if (!(Math.abs(pivot) > 0)) {
                return false;
            }
            negativePivots += pivot < 0 ? 1 : 0;
            inversePivots[row] = 1 / pivot;
        }
        return true;
    }

    /** Of the last factorisation. */
    public boolean isPositiveDefinite() {
        return negativePivots == 0;
    }

    /** Overwrites the right-hand side with the solution, and its spare last entry with zero. */
    public void solve(double[] vector) {
        for (int row = 0; row < profile.size; row++) {
            int offset = profile.rowOffset[row];
            double sum = 0;
            for (int column = profile.firstColumn[row]; column < row; column++) {
                sum += values[offset + column] * vector[column];
            }
            vector[row] -= sum;
        }
        for (int row = 0; row < profile.size; row++) {
            vector[row] *= inversePivots[row];
        }
        for (int row = profile.size - 1; row > 0; row--) {
            int offset = profile.rowOffset[row];
            double solved = vector[row];
            for (int column = profile.firstColumn[row]; column < row; column++) {
                vector[column] -= values[offset + column] * solved;
            }
        }
        vector[profile.size] = 0;
    }
}
