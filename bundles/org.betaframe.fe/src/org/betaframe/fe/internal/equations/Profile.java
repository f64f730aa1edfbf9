package org.betaframe.fe.internal.equations;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betaframe.fe.Arithmetic;

/**
 * Where the lower triangle of a symmetric matrix is stored. The rows form panels, and a panel holds column after column, from
 * the first that one of its rows needs. So a vector spans rows.
 */
public final class Profile {
    static final int PANEL = Arithmetic.PANEL;

    final int size;
    final int[] firstColumn;

    /** For each row, the least first column of its panel. */
    final int[] panelStart;

    /** Entry (row, column) is at rowOffset[row] + PANEL * column. */
    final int[] rowOffset;

    private final long entries;

    public Profile(int size, int[][] coupledEquations) {
        this.size = size;
        firstColumn = IntStream.range(0, size).toArray();
        for (int[] equations : coupledEquations) {
            int lowest = Arrays.stream(equations).min().orElse(0);
            Arrays.stream(equations).forEach(row -> firstColumn[row] = Math.min(firstColumn[row], lowest));
        }
        panelStart = new int[size];
        rowOffset = new int[size];
        long next = 0;
        for (int top = 0; top < size; top += PANEL) {
            int end = Math.min(top + PANEL, size);
            int first = Arrays.stream(firstColumn, top, end).min().orElseThrow();
            for (int row = top; row < end; row++) {
                panelStart[row] = first;
                rowOffset[row] = (int) next - PANEL * first + row - top;
            }
            next += PANEL * (end - first);
        }
        entries = next;
    }

    /** How many numbers it stores. The offsets hold only while that is an int. */
    public long entries() {
        return entries;
    }

    int slot(int row, int column) {
        return rowOffset[row] + PANEL * column;
    }

    /** The places of a member matrix's lower triangle, row by row. */
    public int[] slots(int[] equations) {
        int[] slots = new int[equations.length * (equations.length + 1) / 2];
        int next = 0;
        for (int first = 0; first < equations.length; first++) {
            for (int second = 0; second <= first; second++) {
                slots[next++] = slot(
                        Math.max(equations[first], equations[second]), Math.min(equations[first], equations[second]));
            }
        }
        return slots;
    }
}
