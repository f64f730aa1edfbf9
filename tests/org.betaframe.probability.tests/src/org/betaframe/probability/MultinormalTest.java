package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultinormalTest {
    /** Margins that share one variable with these loadings, and each have one of their own. */
    private static List<LinearMargin> oneFactor(double[] betas, double[] loadings) {
        return IntStream.range(0, betas.length)
                .mapToObj(index -> {
                    double[] alpha = new double[betas.length + 1];
                    alpha[index] = Math.sqrt(1 - loadings[index] * loadings[index]);
                    alpha[betas.length] = loadings[index];
                    return new LinearMargin(betas[index], alpha);
                })
                .toList();
    }

    /** Given the shared variable the margins are independent, which leaves one integral. */
    private static double byQuadrature(double[] betas, double[] loadings, boolean isSeries) {
        double step = 5e-4;
        return step
                * IntStream.range(-30_000, 30_000)
                        .mapToDouble(node -> {
                            double shared = node * step;
                            double logarithm = IntStream.range(0, betas.length)
                                    .mapToDouble(index -> StandardNormal.cdf((loadings[index] * shared - betas[index])
                                            / Math.sqrt(1 - loadings[index] * loadings[index])))
                                    .map(pf -> isSeries ? Math.log1p(-pf) : Math.log(pf))
                                    .sum();
                            return StandardNormal.density(shared)
                                    * (isSeries ? -Math.expm1(logarithm) : Math.exp(logarithm));
                        })
                        .sum();
    }

    private static LinearMargin inPlane(double beta, double angle) {
        return new LinearMargin(beta, new double[] {Math.cos(angle), Math.sin(angle)});
    }

    @ParameterizedTest
    @CsvSource({"2, 8, 0.3", "8, 3, 0.5", "30, 6, 0.9", "100, 4, 0.6", "40, 5, 0.9999", "20, -1, 0.2", "10, 2, 0"})
    void equalCorrelationsMatchQuadrature(int count, double beta, double correlation) {
        double[] betas = DoubleStream.generate(() -> beta).limit(count).toArray();
        double[] loadings =
                DoubleStream.generate(() -> Math.sqrt(correlation)).limit(count).toArray();
        List<LinearMargin> margins = oneFactor(betas, loadings);
        assertEquals(1, Multinormal.series(margins).probability() / byQuadrature(betas, loadings, true), 0.005);
        assertEquals(1, Multinormal.parallel(margins).probability() / byQuadrature(betas, loadings, false), 0.005);
    }

    @Test
    void mixedSignsMatchQuadratureWithinTheStatedError() {
        Random random = new Random(6);
        for (int trial = 0; trial < 12; trial++) {
            double[] betas = random.doubles(2 + trial, 0, 4).toArray();
            double[] loadings =
                    random.doubles(betas.length, trial % 2 == 0 ? -0.9 : 0, 0.9).toArray();
            for (boolean isSeries : List.of(true, false)) {
                List<LinearMargin> margins = oneFactor(betas, loadings);
                Multinormal found = isSeries ? Multinormal.series(margins) : Multinormal.parallel(margins);
                double exact = byQuadrature(betas, loadings, isSeries);
                assertEquals(exact, found.probability(), 6 * found.error() + 1e-9 * exact);
                assertTrue(found.error() < 0.002 * exact);
            }
        }
    }

    @Test
    void aHundredMarginsInAPlaneLeaveTheirPolygon() {
        int sides = 100;
        double beta = 5;
        double exact = IntStream.range(0, 1000)
                .mapToDouble(node -> Math.exp(-Math.pow(beta / Math.cos((node + 0.5) / 1000 * Math.PI / sides), 2) / 2))
                .average()
                .orElseThrow();
        assertEquals(
                1,
                Multinormal.series(IntStream.range(0, sides)
                                        .mapToObj(side -> inPlane(beta, 2 * Math.PI * side / sides))
                                        .toList())
                                .probability()
                        / exact,
                0.003);
    }

    @Test
    void fullCorrelationIsExact() {
        List<LinearMargin> same = List.of(inPlane(6, 1), inPlane(7, 1));
        assertEquals(6, Multinormal.series(same).beta(), 1e-6);
        assertEquals(7, Multinormal.parallel(same).beta(), 1e-3);
        assertEquals(
                0,
                Multinormal.parallel(List.of(inPlane(1, 0), inPlane(1, Math.PI)))
                        .probability());
        double slab = StandardNormal.cdf(-4) - StandardNormal.cdf(-4.001);
        assertEquals(
                1,
                Multinormal.parallel(List.of(inPlane(4, 0), inPlane(-4.001, Math.PI)))
                                .probability()
                        / slab,
                1e-3);
    }

    @Test
    void aMarginThatDependsOnTwoOthersCutsTheirCorner() {
        // Both beyond 3, and their sum beyond 8.
        double step = 1e-4;
        double exact = step
                * IntStream.range(0, 80_000)
                        .mapToDouble(node -> 3 + (node + 0.5) * step)
                        .map(first -> StandardNormal.density(first) * StandardNormal.cdf(-Math.max(3, 8 - first)))
                        .sum();
        assertEquals(
                1,
                Multinormal.parallel(List.of(
                                        inPlane(3, 0), inPlane(3, Math.PI / 2), inPlane(8 / Math.sqrt(2), Math.PI / 4)))
                                .probability()
                        / exact,
                0.003);
    }

    @Test
    void cutsThatShareMarginsFollowInclusionAndExclusion() {
        List<LinearMargin> margins = oneFactor(new double[] {3, 3, 3}, new double[] {0.8, 0.8, 0.8});
        double two = byQuadrature(new double[] {3, 3}, new double[] {0.8, 0.8}, false);
        double three = byQuadrature(new double[] {3, 3, 3}, new double[] {0.8, 0.8, 0.8}, false);
        List<List<LinearMargin>> twoOfThree =
                List.of(margins.subList(0, 2), margins.subList(1, 3), List.of(margins.get(0), margins.get(2)));
        assertEquals(1, Multinormal.anyCut(twoOfThree).probability() / (3 * two - 2 * three), 0.003);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theEquivalentMarginHasTheSlopesOfTheIndex(boolean isSeries) {
        double[] betas = {2, 2.4, 1.7};
        double[] loadings = {0.7, 0.5, -0.2};
        List<LinearMargin> margins = oneFactor(betas, loadings);
        double[] slopes = IntStream.range(0, 4)
                .mapToDouble(axis -> {
                    DoubleUnaryOperator shifted = shift -> byQuadrature(
                            IntStream.range(0, 3)
                                    .mapToDouble(index -> betas[index]
                                            - shift * margins.get(index).alpha()[axis])
                                    .toArray(),
                            loadings,
                            isSeries);
                    return shifted.applyAsDouble(1e-3) - shifted.applyAsDouble(-1e-3);
                })
                .toArray();
        assertArrayEquals(
                MathArrays.scale(1 / MathArrays.safeNorm(slopes), slopes),
                (isSeries ? Multinormal.series(margins) : Multinormal.parallel(margins))
                        .equivalent()
                        .orElseThrow()
                        .alpha(),
                0.01);
    }
}
