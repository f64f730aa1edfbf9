package org.betaframe.fe.internal.equations;

import java.util.Arrays;
import org.betaframe.fe.Gauge;

/** A symmetric matrix factorised in place as L D Lᵀ. It may be indefinite, as a frame's is past its peak. */
public final class ProfileMatrix {
    private final Profile profile;
    private final double[] values;
    private final double[] inversePivots;
    private int negativePivots;

    public ProfileMatrix(Profile profile) {
        this.profile = profile;
        values = new double[profile.entries];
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

    public int size() {
        return profile.size;
    }

    /** Adds a spring, or likewise a mass, on one freedom of a node. */
    public void addSpring(Gauge gauge, double stiffness) {
        addEntry(gauge.equation(), gauge.equation(), stiffness);
        addEntry(gauge.turn(), gauge.turn(), stiffness * gauge.lever() * gauge.lever());
        addEntry(
                Math.max(gauge.equation(), gauge.turn()),
                Math.min(gauge.equation(), gauge.turn()),
                stiffness * gauge.lever());
    }

    private void addEntry(int row, int column, double value) {
        if (row < profile.size) {
            values[profile.rowOffset[row] + column] += value;
        }
    }

    /** Adds a multiple of a matrix with the same profile. */
    public void add(double factor, ProfileMatrix other) {
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] += factor * other.values[slot];
        }
    }

    /** Adds a multiple of this matrix, which must not be factorised, times a vector. */
    public void addTimes(double factor, double[] vector, double[] sum) {
        for (int row = 0; row < profile.size; row++) {
            int offset = profile.rowOffset[row];
            double own = factor * vector[row];
            double product = values[offset + row] * vector[row];
            for (int column = profile.firstColumn[row]; column < row; column++) {
                product += values[offset + column] * vector[column];
                sum[column] += values[offset + column] * own;
            }
            sum[row] += factor * product;
        }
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
