package org.betaframe.fe.internal.equations;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lower triangle of a symmetric matrix is stored: each row from its first entry to its diagonal. */
public final class Profile {
    final int size;
    final int[] firstColumn;
    /** Entry (row, column) is at rowOffset[row] + column. */
    final int[] rowOffset;

    final int entries;

    public Profile(int size, int[][] coupledEquations) {
        this.size = size;
        firstColumn = IntStream.range(0, size).toArray();
        for (int[] equations : coupledEquations) {
            int lowest = Arrays.stream(equations).min().orElse(0);
            Arrays.stream(equations).forEach(row -> firstColumn[row] = Math.min(firstColumn[row], lowest));
        }
        rowOffset = new int[size];
        int next = 0;
        for (int row = 0; row < size; row++) {
            rowOffset[row] = next - firstColumn[row];
            next += row - firstColumn[row] + 1;
        }
        entries = next;
    }

    /** The places of a member matrix's lower triangle, row by row. */
    public int[] slots(int[] equations) {
        int[] slots = new int[equations.length * (equations.length + 1) / 2];
        int next = 0;
        for (int first = 0; first < equations.length; first++) {
            for (int second = 0; second <= first; second++) {
                int row = Math.max(equations[first], equations[second]);
                slots[next++] = rowOffset[row] + Math.min(equations[first], equations[second]);
            }
        }
        return slots;
    }
}
