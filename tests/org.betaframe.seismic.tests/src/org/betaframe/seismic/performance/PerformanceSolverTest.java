package org.betaframe.seismic.performance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ShakenFrame;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.Shares;
import org.betaframe.probability.StandardNormal;
import org.betaframe.testing.Quadrature;
import org.betaframe.testing.Results;
import org.betaframe.testing.TestTask;
import org.betaframe.testing.TestVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two members whose demands and limits are lognormal, so that every index has a closed form. */
class PerformanceSolverTest {
    private static final double LIMIT_LOG_STD = Math.sqrt(Math.log(1 + 0.3 * 0.3));
    /** The standard deviation of ln(limit / demand). */
    private static final double MARGIN_STD = Math.sqrt(0.4 * 0.4 + 0.3 * 0.3 + LIMIT_LOG_STD * LIMIT_LOG_STD);

    /** A column, a beam and the drift, with these median demands. They share x1, and each has its own scatter. */
    private static TestTask task(double... medians) {
        TestVector demands = TestVector.standard(
                4,
                IntStream.range(0, 3)
                        .<ToDoubleFunction<double[]>>mapToObj(index ->
                                x -> medians[index] * Math.exp(0.4 * x[0] + 0.3 * x[1 + index]))
                        .toList(),
                "x2",
                "x3",
                "x4");
        FrameDrawing drawing = new FrameDrawing(
                "",
                "",
                "",
                List.of(),
                List.of(new FrameDrawing.Link("g1", 0, 1), new FrameDrawing.Link("g2", 1, 2)),
                List.of());
        return TestTask.of("of", new ShakenFrame(demands, Set.of(0), drawing))
                .with("names", "LS")
                .with("columns", new double[] {0.015})
                .with("beams", new double[] {0.02})
                .with("drifts", new double[] {0.03})
                .with("cov", 0.3);
    }

    private static double index(double meanLimit, double medianDemand) {
        return (Math.log(meanLimit / medianDemand) - LIMIT_LOG_STD * LIMIT_LOG_STD / 2) / MARGIN_STD;
    }

    /** The tolerances are four times the standard error of 0.03 that an index aims at. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void membersAndSystemLevelsMatchTheirIntegrals(double limitCorrelation) throws NoAnswerException {
        ReliabilityEstimate found = new PerformanceSolver()
                .solve(task(0.005, 0.006, 0.006)
                        .with("correlation", limitCorrelation)
                        .with("rate", 0.01));
        double column = index(0.015, 0.005);
        double beam = index(0.02, 0.006);
        assertEquals(column, Results.number(found.findings(), "members.0.beta"), 0.12);
        assertEquals(beam, Results.number(found.findings(), "members.1.beta"), 0.12);
        assertEquals(index(0.03, 0.006), Results.number(found.findings(), "driftLS"), 0.12);

        double correlation = (0.4 * 0.4 + limitCorrelation * LIMIT_LOG_STD * LIMIT_LOG_STD) / (MARGIN_STD * MARGIN_STD);
        double both = Quadrature.normalMeanAbove(
                column, z -> StandardNormal.cdf((correlation * z - beam) / Math.sqrt(1 - correlation * correlation)));
        assertEquals(
                -StandardNormal.quantile(StandardNormal.cdf(-column) + StandardNormal.cdf(-beam) - both),
                found.beta(),
                0.12);
        assertEquals(-StandardNormal.quantile(both), Results.number(found.findings(), "systemLevels.2.beta"), 0.12);
        assertEquals(1 - Math.exp(-0.01 * found.pf()), Results.number(found.findings(), "annual.1.pf"), 1e-12);
    }

    @Test
    void aMemberThatNeverFailsHasNoIndexAndLeavesTheOthersTheirs() throws NoAnswerException {
        ReliabilityEstimate found = new PerformanceSolver().solve(task(0.005, 1e-6, 0.006));
        assertEquals(index(0.015, 0.005), found.beta(), 0.12);
        Shares.Part shared = found.findings().shares().orElseThrow().parts().get(0);
        assertEquals(0.4 * 0.4 / (MARGIN_STD * MARGIN_STD), shared.share(), 0.06);
        assertTrue(Double.isNaN(Results.number(found.findings(), "members.1.beta")));
        assertTrue(Results.warns(found.findings(), "1 of 2 members have no index"));
    }

    @Test
    void aFrameThatNeverFailsHasNoAnswer() {
        assertThrows(NoAnswerException.class, () -> new PerformanceSolver().solve(task(1e-6, 1e-6, 1e-6)));
    }
}
