package org.betaframe.fe.internal.equations;

import java.util.Arrays;
import org.betaframe.fe.Arithmetic;
import org.betaframe.fe.Gauge;
import org.betaframe.fe.internal.Products;

/** A symmetric matrix factorised in place as L D Lᵀ. It may be indefinite, as a frame's is past its peak. */
public final class ProfileMatrix {
    private static final int PANEL = Arithmetic.PANEL;

    private final Profile profile;
    private final double[] values;
    private final double[] inversePivots;
    private final Elimination elimination;
    private final double[] solution;
    private int negativePivots;

    /** Sees the entries of a matrix. */
    interface Visitor {
        void visit(int row, int column, double value);
    }

    public ProfileMatrix(Profile profile) {
        this.profile = profile;
        values = new double[(int) profile.entries()];
        inversePivots = new double[profile.size];
        elimination = Arithmetic.fastest() == Arithmetic.VECTOR
                ? new Elimination.Vectors(profile.size)
                : new Elimination(profile.size);
        solution = new double[Arithmetic.padded(profile.size)];
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    /** @param terms whose targets are slots of the profile */
    public void add(Terms terms, double[] source) {
        terms.apply(source, values);
    }

    public double diagonal(int row) {
        return values[profile.slot(row, row)];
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
            values[profile.slot(row, column)] += value;
        }
    }

    /** Adds a multiple of a matrix with the same profile. */
    public void add(double factor, ProfileMatrix other) {
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] += factor * other.values[slot];
        }
    }

    /** Those of both triangles that are not zero. */
    void forEachEntry(Visitor visitor) {
        for (int row = 0; row < profile.size; row++) {
            for (int column = profile.firstColumn[row]; column < row; column++) {
                double value = values[profile.slot(row, column)];
                if (value != 0) {
                    visitor.visit(row, column, value);
                    visitor.visit(column, row, value);
                }
            }
            visitor.visit(row, row, diagonal(row));
        }
    }

    /** Returns false if the matrix is singular or holds NaN. */
    public boolean factorise() {
        negativePivots = 0;
        for (int top = 0; top < profile.size; top += PANEL) {
            int first = profile.panelStart[top];
            int end = Math.min(top + PANEL, profile.size);
            System.arraycopy(
                    values, profile.slot(top, first), elimination.columns, PANEL * first, PANEL * (end - first));
            for (int column = first; column < end; column++) {
                elimination.reduce(
                        column, Math.max(first, profile.firstColumn[column]), values, profile.rowOffset[column]);
                if (column >= top) {
                    double pivot = elimination.columns[PANEL * column + column - top];
                    if (!(Math.abs(pivot) > 0)) {
                        return false;
                    }
                    negativePivots += pivot < 0 ? 1 : 0;
                    inversePivots[column] = 1 / pivot;
                }
                elimination.store(column, inversePivots[column], values, profile.slot(top, column));
            }
        }
        return true;
    }

    /** Of the last factorisation. */
    public boolean isPositiveDefinite() {
        return negativePivots == 0;
    }

    /** Overwrites the right-hand side with the solution, and its spare last entry with zero. */
    public void solve(double[] vector) {
        System.arraycopy(vector, 0, solution, 0, profile.size);
        for (int top = 0; top < profile.size; top += PANEL) {
            elimination.substitute(top, profile.panelStart[top], values, profile.rowOffset[top], solution);
            for (int row = top + 1; row < Math.min(top + PANEL, profile.size); row++) {
                double left = solution[row];
                for (int column = top; column < row; column++) {
                    left -= values[profile.slot(row, column)] * solution[column];
                }
                solution[row] = left;
            }
        }
        for (int row = 0; row < profile.size; row++) {
            solution[row] *= inversePivots[row];
        }
        for (int top = solution.length - PANEL; top >= 0; top -= PANEL) {
            for (int row = Math.min(top + PANEL, profile.size) - 1; row > top; row--) {
                for (int column = top; column < row; column++) {
                    solution[column] -= values[profile.slot(row, column)] * solution[row];
                }
            }
            for (int column = profile.panelStart[top]; column < top; column++) {
                solution[column] -= Products.ofEight(values, profile.slot(top, column), solution, top);
            }
        }
        System.arraycopy(solution, 0, vector, 0, profile.size);
        vector[profile.size] = 0;
    }
}
