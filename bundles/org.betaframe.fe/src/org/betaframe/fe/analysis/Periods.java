package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/**
 * The natural periods under gravity: T = 2π √μ for the eigenvalues μ of √M F √M, where F is the tangent
 * flexibility at the freedoms that have mass. The matrix is dense, which suits a few hundred such freedoms.
 */
public final class Periods {
    private Periods() {}

    /**
     * @param masses for each node and freedom
     * @return one period for each free freedom with mass, the longest first
     */
    public static double[] underGravity(Frame frame, double[][] masses) throws NoEquilibriumException {
        Topology topology = frame.topology();
        double[] rootMass = new double[topology.equationCount() + 1];
        for (int node = 0; node < masses.length; node++) {
            for (Freedom freedom : Freedom.values()) {
                rootMass[topology.equation(node, freedom)] = Math.sqrt(masses[node][freedom.ordinal()]);
            }
        }
        Equilibrium equilibrium = new Equilibrium(frame, new double[rootMass.length], 0);
        new Stepper(equilibrium, () -> {}).applyGravity();
        ProfileMatrix tangent = equilibrium.stableTangent();
        int[] moving = IntStream.range(0, topology.equationCount())
                .filter(row -> rootMass[row] > 0)
                .toArray();
        if (moving.length == 0) {
            return new double[0];
        }
        double[][] scaled = new double[moving.length][moving.length];
        for (int column = 0; column < moving.length; column++) {
            double[] response = new double[rootMass.length];
            response[moving[column]] = rootMass[moving[column]];
            tangent.solve(response);
            for (int row = column; row < moving.length; row++) {
                scaled[row][column] = rootMass[moving[row]] * response[moving[row]];
                scaled[column][row] = scaled[row][column];
            }
        }
        return Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(scaled)).getRealEigenvalues())
                .map(eigenvalue -> 2 * Math.PI * Math.sqrt(Math.max(eigenvalue, 0)))
                .toArray();
    }
}
