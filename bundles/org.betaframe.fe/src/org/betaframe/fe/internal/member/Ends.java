package org.betaframe.fe.internal.member;

import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Gauge;

/** The freedoms of a member's two ends, in terms of the member's own list of equations. */
final class Ends {
    private final Gauge[] global = new Gauge[2 * Freedom.PER_NODE];
    private final Gauge[] local = new Gauge[global.length];

    /** What is not among the equations goes to a spare place after them. */
    Ends(Frame frame, int member, int[] equations) {
        int[] nodes = {frame.topology().startNode(member), frame.topology().endNode(member)};
        for (int end = 0; end < 2; end++) {
            for (Freedom freedom : Freedom.values()) {
                Gauge gauge = frame.gauge(nodes[end], freedom);
                global[index(end, freedom.ordinal())] = gauge;
                local[index(end, freedom.ordinal())] =
                        new Gauge(find(equations, gauge.equation()), find(equations, gauge.turn()), gauge.lever());
            }
        }
    }

    private static int find(int[] equations, int equation) {
        int place = 0;
        while (place < equations.length && equations[place] != equation) {
            place++;
        }
        return place;
    }

    private static int index(int end, int freedom) {
        return end * Freedom.PER_NODE + freedom;
    }

    double read(double[] displacement, int end, Freedom freedom) {
        return global[index(end, freedom.ordinal())].read(displacement);
    }

    /** Adds the end's movement from the start, along a direction, to one column of a matrix. */
    void addShift(double[] matrix, int columns, int column, double[] direction, double factor) {
        for (int axis = 0; axis < 3; axis++) {
            add(matrix, columns, column, local[index(0, axis)], -factor * direction[axis]);
            add(matrix, columns, column, local[index(1, axis)], factor * direction[axis]);
        }
    }

    /** Likewise one end's rotation about a direction. */
    void addTurn(double[] matrix, int columns, int column, int end, double[] direction, double factor) {
        for (int axis = 0; axis < 3; axis++) {
            add(matrix, columns, column, local[index(end, 3 + axis)], factor * direction[axis]);
        }
    }

    private static void add(double[] matrix, int columns, int column, Gauge gauge, double value) {
        add(matrix, gauge.equation() * columns + column, value);
        add(matrix, gauge.turn() * columns + column, gauge.lever() * value);
    }

    /** What cancels, as a diaphragm's motion does in its beams, leaves no round-off. */
    private static void add(double[] matrix, int at, double value) {
        double sum = matrix[at] + value;
        matrix[at] = Math.abs(sum) < 1e-14 * Math.abs(value) ? 0 : sum;
    }
}
