package org.betaframe.probability;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.ArrayRealVector;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
/**
 * Botev's minimax shift of the sampling density (2017), which keeps the relative error bounded in the tails. With the
 * margins scaled to rows C of a unit triangle and M the mean of a normal tail, it solves t = b − (C Cᵀ − I) M(t), and the
 * shift is (C − I)ᵀ M(t). Any shift leaves the integral unbiased, so a margin with little direction of its own is blurred
 * here, and a search that stalls does no harm.
 */
final class Tilt {
    private static final double BLUR = 0.05;
    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_HALVINGS = 30;

    private final RealMatrix coupling;
    private final RealVector bounds;

    private Tilt(RealMatrix coupling, RealVector bounds) {
        this.coupling = coupling;
        this.bounds = bounds;
    }

    /** For each coordinate. */
    static double[] of(Staircase stairs) {
        int rank = stairs.basis.size();
        int count = stairs.steps.stream().mapToInt(List::size).sum();
        RealMatrix rows = MatrixUtils.createRealMatrix(count, rank + count);
        RealMatrix own = MatrixUtils.createRealMatrix(count, rank + count);
        RealVector bounds = new ArrayRealVector(count);
        int index = 0;
        for (int step = 0; step < rank; step++) {
            for (Staircase.Row row : stairs.steps.get(step)) {
                boolean isSharp = row != stairs.steps.get(step).get(0) || row.coefficients[step] < BLUR;
                double scale = isSharp ? BLUR : row.coefficients[step];
                for (int axis = 0; axis <= step; axis++) {
                    rows.setEntry(index, axis, row.coefficients[axis] / scale);
                }
                rows.setEntry(index, isSharp ? rank + index : step, 1);
                own.setEntry(index, isSharp ? rank + index : step, 1);
                bounds.setEntry(index++, row.beta / scale);
            }
        }
        RealVector means = new Tilt(rows.multiply(rows.transpose()).subtract(MatrixUtils.createRealIdentityMatrix(count)), bounds).solve().map(NormalTail::mean);
        return rows.subtract(own).preMultiply(means).getSubVector(0, rank).toArray();
    }

    private RealVector solve() {
        RealVector t = new ArrayRealVector(bounds.getDimension());
        for (int iteration = 0; iteration < MOST_ITERATIONS && residual(t).getNorm() > 1e-4; iteration++) {
            RealVector residual = residual(t);
            RealMatrix jacobian = coupling.multiply(MatrixUtils.createRealDiagonalMatrix(t.map(NormalTail::slope).toArray()))
                    .add(MatrixUtils.createRealIdentityMatrix(t.getDimension()));
            RealVector step = new LUDecomposition(jacobian, 0).getSolver().solve(residual);
            double part = 1;
            for (int halving = 0; !(residual(t.combine(1, -part, step)).getNorm() < residual.getNorm()); halving++) {
                if (halving == MOST_HALVINGS) {
                    return t;
                }
                part /= 2;
            }
            t = t.combine(1, -part, step);
        }
        return t;
    }

    private RealVector residual(RealVector t) {
        return t.subtract(bounds).add(coupling.operate(t.map(NormalTail::mean)));
    }
}
