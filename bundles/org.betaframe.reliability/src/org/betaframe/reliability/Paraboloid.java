package org.betaframe.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.betaframe.api.NoAnswerException;

/**
 * The principal curvatures of a surface at its design point, by central differences in the tangent plane. A curvature
 * is positive where the surface bends away from the origin.
 *
 * @param axes the principal directions
 */
record Paraboloid(List<RealVector> axes, double[] curvatures) {
    private static final String NEED = "the curvatures need all of their points";

    /** A fibre model's response has small corners, which a second difference magnifies. */
    private static final double ANALYSIS_STEP = 0.5;

    private static final double FORMULA_STEP = 1e-2;

    static Paraboloid at(Margin margin, DesignPoint design) throws NoAnswerException {
        List<RealVector> tangents = tangents(margin, design.alpha());
        int count = tangents.size();
        if (count == 0) {
            return new Paraboloid(List.of(), new double[0]);
        }
        double step = margin.function().needsAnalysis() ? ANALYSIS_STEP : FORMULA_STEP;
        double[] own = secondDifferences(margin, design, tangents, step);
        RealMatrix hessian = MatrixUtils.createRealDiagonalMatrix(own);
        for (int row = 1; row < count; row++) {
            double[] joint = secondDifferences(
                    margin,
                    design,
                    tangents.subList(0, row).stream()
                            .map(tangents.get(row)::add)
                            .toList(),
                    step);
            for (int column = 0; column < row; column++) {
                hessian.setEntry(row, column, (joint[column] - own[row] - own[column]) / 2);
                hessian.setEntry(column, row, hessian.getEntry(row, column));
            }
        }
        // Shifted, because the library's iteration can fail on a matrix of round-off alone.
        EigenDecomposition principal = new EigenDecomposition(hessian.add(MatrixUtils.createRealIdentityMatrix(count)));
        RealMatrix basis = MatrixUtils.createRealMatrix(
                tangents.stream().map(RealVector::toArray).toArray(double[][]::new));
        return new Paraboloid(
                IntStream.range(0, count)
                        .mapToObj(axis -> basis.preMultiply(principal.getEigenvector(axis)))
                        .toList(),
                Arrays.stream(principal.getRealEigenvalues())
                        .map(shifted -> shifted - 1)
                        .toArray());
    }

    /** The curvatures that match the surface one deviation along each axis, and not only close to the point. */
    double[] secantCurvatures(Margin margin, DesignPoint design) throws NoAnswerException {
        return secondDifferences(margin, design, axes, 1);
    }

    private static double[] secondDifferences(
            Margin margin, DesignPoint design, List<RealVector> directions, double step) throws NoAnswerException {
        double[] values = margin.function()
                .evaluate(Stream.concat(
                                directions.stream()
                                        .flatMap(direction -> Stream.of(step, -step)
                                                .map(by -> design.point().combine(1, by, direction))),
                                Stream.of(design.point()))
                        .map(RealVector::toArray)
                        .toList())
                .requireAll(NEED);
        double scale = Math.copySign(step * step * design.steepness(), design.beta());
        return IntStream.range(0, directions.size())
                .mapToDouble(
                        index -> (values[2 * index] + values[2 * index + 1] - 2 * values[values.length - 1]) / scale)
                .toArray();
    }

    /** The other axes, under the reflection that takes the first one into the normal. */
    private static List<RealVector> tangents(Margin margin, RealVector normal) {
        RealVector mirror = normal.combine(1, Math.copySign(1, normal.getEntry(0)), margin.axis(0))
                .unitVector();
        return IntStream.range(1, margin.dimension())
                .mapToObj(axis -> margin.axis(axis).combine(1, -2 * mirror.getEntry(axis), mirror))
                .toList();
    }
}
