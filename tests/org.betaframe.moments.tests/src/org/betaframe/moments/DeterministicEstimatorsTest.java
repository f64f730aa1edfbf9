package org.betaframe.moments;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.testing.Results;
import org.betaframe.testing.TestFunction;
import org.betaframe.testing.TestTask;
import org.betaframe.testing.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules without sampling, on quantities whose moments are known exactly. */
class DeterministicEstimatorsTest {
    private static TestTask task(TestFunction quantity) {
        return TestTask.of("of", quantity);
    }

    private static void assertMoments(
            double mean, double variance, double skewness, double kurtosis, MomentEstimate found) {
        assertArrayEquals(
                new double[] {mean, variance, skewness, kurtosis},
                new double[] {
                    found.mean(),
                    found.std() * found.std(),
                    found.skewness().orElseThrow(),
                    found.kurtosis().orElseThrow()
                },
                1e-9);
    }

    private static void assertRefuses(MomentEstimator estimator, TestTask task, String words) {
        String reason = assertThrows(NoAnswerException.class, () -> estimator.estimate(task))
                .getMessage();
        assertTrue(reason.contains(words), reason);
    }

    static Stream<MomentEstimator> rules() {
        return Stream.of(new Mvfosm(), new PointEstimates(), new ZhouNowak(), new BivariateReduction());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aLinearQuantityOfCorrelatedNormalsIsExactAtTheAnnouncedCost(MomentEstimator rule) throws NoAnswerException {
        TestFunction quantity = new TestFunction(
                Variables.equicorrelated(0.5, Variables.normal(10, 2), Variables.normal(4, 3)), x -> 2 * x[0] - x[1]);
        MomentEstimate found = rule.estimate(task(quantity));
        assertEquals(16, found.mean(), 1e-10);
        assertEquals(Math.sqrt(16 + 9 - 2 * 0.5 * 4 * 3), found.std(), 1e-9);
        assertEquals(rule.evaluations(task(quantity)).orElseThrow(), quantity.evaluations());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void anUnresolvedPointLeavesNoAnswer(MomentEstimator rule) {
        assertRefuses(rule, task(TestFunction.standard(2, x -> Math.sqrt(x[0]) + x[1])), "no value");
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aScatterThatTheRuleCannotSeeIsNotReportedAsZero(MomentEstimator rule) {
        assertRefuses(rule, task(TestFunction.standard(3, x -> 1 + x[0] * x[1] * x[2])), "monte-carlo");
    }

    @Test
    void theTangentHasTheDerivativesOfAProduct() throws NoAnswerException {
        MeanValueTangent tangent = MeanValueTangent.of(new TestFunction(
                Variables.independent(Variables.lognormal(3, 0.3), Variables.lognormal(5, 1)),
                x -> x[0] * x[0] * x[1]));
        assertEquals(45, tangent.mean(), 1e-12);
        assertArrayEquals(new double[] {Math.pow(30 * 0.3, 2), Math.pow(9 * 1, 2)}, tangent.varianceParts(), 1e-7);
        assertEquals(0.3 * 0.3 * 5, tangent.meanShift(), 1e-4);
    }

    @Test
    void theTangentWarnsOfCurvatureAndRefusesACorner() throws NoAnswerException {
        assertTrue(Results.warns(
                new Mvfosm()
                        .estimate(task(TestFunction.standard(1, x -> Math.exp(x[0]))))
                        .findings(),
                "curves"));
        assertEquals(
                List.of(),
                new Mvfosm()
                        .estimate(task(TestFunction.standard(1, x -> Math.exp(0.1 * x[0]))))
                        .findings()
                        .warnings());
        assertRefuses(new Mvfosm(), task(TestFunction.standard(1, x -> Math.max(x[0], 0))), "corner");
    }

    @Test
    void theSumRuleGivesTheMomentsOfChiSquared() throws NoAnswerException {
        MomentEstimate found = new PointEstimates()
                .estimate(task(TestFunction.standard(3, x -> x[0] * x[0] + x[1] * x[1] + x[2] * x[2])));
        assertMoments(3, 6, Math.sqrt(8.0 / 3), 3 + 12.0 / 3, found);
        assertEquals(1.0 / 3, Results.number(found.findings(), "varianceShare.x2"), 1e-12);
    }

    @Test
    void theProductRuleGivesTheMomentsOfALognormalRatio() throws NoAnswerException {
        TestFunction ratio = new TestFunction(
                Variables.independent(Variables.lognormal(6, 1.2), Variables.lognormal(2, 0.6)), x -> x[0] / x[1]);
        double w = 1.04 * 1.09;
        double mean = 3 * 1.09;
        assertMoments(
                mean,
                mean * mean * (w - 1),
                (w + 2) * Math.sqrt(w - 1),
                Math.pow(w, 4) + 2 * Math.pow(w, 3) + 3 * w * w - 3,
                new PointEstimates()
                        .estimate(task(ratio).with("rule", "product").with("points", 15L)));
    }

    @Test
    void theProductRuleDoubtsAMargin() throws NoAnswerException {
        TestTask nearZero = task(TestFunction.standard(2, x -> 1 + x[0] - x[1]));
        assertTrue(Results.warns(
                new PointEstimates().estimate(nearZero.with("rule", "product")).findings(), "near zero"));
        assertEquals(
                List.of(), new PointEstimates().estimate(nearZero).findings().warnings());
        assertRefuses(
                new PointEstimates(),
                task(TestFunction.standard(2, x -> x[0] - x[1])).with("rule", "product"),
                "divides");
    }

    /**
     * The quadratic form uᵀ A u has the cumulants 2ʳ⁻¹ (r − 1)! tr Aʳ. A full A has loops of three and of four pairs.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void bivariateReductionIsExactForAQuadraticForm(int n) throws NoAnswerException {
        // A = I + 1 1ᵀ / 2 has the eigenvalue 1 + n / 2 once, and 1 otherwise.
        IntToDoubleFunction trace = power -> Math.pow(1 + n / 2.0, power) + n - 1;
        TestFunction form = TestFunction.standard(
                n,
                x -> Arrays.stream(x).map(u -> u * u).sum()
                        + Math.pow(Arrays.stream(x).sum(), 2) / 2);
        double variance = 2 * trace.applyAsDouble(2);
        MomentEstimate found = new BivariateReduction().estimate(task(form));
        assertMoments(
                trace.applyAsDouble(1),
                variance,
                8 * trace.applyAsDouble(3) / Math.pow(variance, 1.5),
                3 + 48 * trace.applyAsDouble(4) / (variance * variance),
                found);
        assertEquals(n * (n - 1) / 2.0 / variance, Results.number(found.findings(), "interactionShare"), 1e-12);
    }

    @ParameterizedTest
    @EnumSource(ZhouNowakRule.class)
    void anIntegrationRuleIsExactForEveryMonomialUpToItsDegree(ZhouNowakRule rule) throws NoAnswerException {
        double[] normalMoments = {1, 0, 1, 0, 3, 0};
        for (int n : new int[] {3, 7}) {
            for (int digits = 0; digits < 6 * 6 * 6; digits++) {
                int a = digits % 6;
                int b = digits / 6 % 6;
                int c = digits / 36;
                if (a + b + c <= rule.degree) {
                    assertEquals(
                            normalMoments[a] * normalMoments[b] * normalMoments[c],
                            rule.moments(
                                            n,
                                            rule.values(TestFunction.standard(
                                                    n,
                                                    x -> Math.pow(x[0], a)
                                                            * Math.pow(x[1], b)
                                                            * Math.pow(x[n - 1], c))))
                                    .mean(),
                            1e-12,
                            "powers " + List.of(a, b, c) + " of " + n + " variables");
                }
            }
        }
    }

    @Test
    void negativeWeightsNeverPassAsAVariance() {
        // Only the points on the axes, whose weights are negative for eight variables, lie beyond 3.
        TestFunction onAxes = TestFunction.standard(8, x -> Arrays.stream(x).anyMatch(u -> Math.abs(u) > 3) ? 1 : 0);
        assertRefuses(new ZhouNowak(), task(onAxes), "negative variance");
    }

    @ParameterizedTest
    @CsvSource({"n+1,misses the skewness and kurtosis", "2n,misses the kurtosis"})
    void aRuleOfLowDegreeSaysWhichMomentsItMisses(String rule, String words) throws NoAnswerException {
        assertTrue(Results.warns(
                new ZhouNowak()
                        .estimate(
                                task(TestFunction.standard(3, x -> x[0] + x[2])).with("rule", rule))
                        .findings(),
                words));
    }
}
