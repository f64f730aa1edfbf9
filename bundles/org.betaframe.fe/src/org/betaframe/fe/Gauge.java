package org.betaframe.fe;

/**
 * One freedom of one node, in terms of the equations. On a diaphragm it also follows the centre's rotation.
 *
 * @param turn the equation of that rotation, or the spare one
 */
public record Gauge(int equation, int turn, double lever) {
    public double read(double[] displacements) {
        return displacements[equation] + lever * displacements[turn];
    }

    /** Adds a force on this freedom. */
    public void push(double[] loads, double force) {
        loads[equation] += force;
        loads[turn] += lever * force;
    }
}
