package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class DensityEvolutionTest {
    private static final double LOW = 1.25 * Math.PI;
    private static final double HIGH = 1.75 * Math.PI;

    /** P(cos ωt ≤ x) for a uniform ω: the part of the range of ωt that lies between arccos x and 2π − arccos x in each turn. */
    private static double exactDistribution(double x, double time) {
        double angle = Math.acos(Math.max(-1, Math.min(1, x)));
        return IntStream.range(0, 20)
                        .mapToDouble(turn -> Math.max(
                                0,
                                Math.min(HIGH * time, 2 * Math.PI * (turn + 1) - angle)
                                        - Math.max(LOW * time, 2 * Math.PI * turn + angle)))
                        .sum()
                / ((HIGH - LOW) * time);
    }

    @Test
    void anOscillatorOfRandomFrequencyHasItsClosedForm() {
        RepresentativePoints points = RepresentativePoints.of(1, 400, 1);
        double step = 0.01;
        List<double[]> paths = points.points().stream()
                .map(point -> IntStream.rangeClosed(0, 500)
                        .mapToDouble(instant ->
                                Math.cos((LOW + (HIGH - LOW) * StandardNormal.cdf(point[0])) * instant * step))
                        .toArray())
                .toList();
        List<GridDensity> densities =
                DensityEvolution.covering(-1, 1, 0.1, 400).solve(paths, points.probabilities(), 501);
        for (int instant : new int[] {90, 110, 250, 500}) {
            double time = instant * step;
            GridDensity density = densities.get(instant);
            DoubleUnaryOperator meanCosine = factor ->
                    (Math.sin(factor * HIGH * time) - Math.sin(factor * LOW * time)) / (factor * (HIGH - LOW) * time);
            double mean = meanCosine.applyAsDouble(1);
            assertEquals(mean, density.mean(), 0.002);
            assertEquals(Math.sqrt((1 + meanCosine.applyAsDouble(2)) / 2 - mean * mean), density.std(), 0.002);
            for (double x = -0.8; x < 0.85; x += 0.2) {
                assertEquals(1 - exactDistribution(x, time), density.above(x), 0.008, "at " + x + " and " + time);
            }
        }
        GridDensity last = densities.get(500);
        for (double x = -0.8; x < 0.6; x += 0.2) {
            double exact = (exactDistribution(x + 0.05, 5) - exactDistribution(x - 0.05, 5)) / 0.1;
            assertEquals(exact, (last.above(x - 0.05) - last.above(x + 0.05)) / 0.1, 0.05 * exact);
        }
    }

    @Test
    void aWildPathKeepsItsProbabilityInOnePositivePulse() {
        double[] path = new Random(3).doubles(300, -1, 1).toArray();
        DensityEvolution grid = DensityEvolution.covering(-1, 1, 0, 1);
        List<GridDensity> densities = grid.solve(List.of(path), new double[] {1}, path.length);
        double variation = 2;
        for (int instant = 0; instant < path.length; instant++) {
            double[] masses = densities.get(instant).masses();
            assertEquals(1, densities.get(instant).total(), 1e-10);
            assertTrue(Arrays.stream(masses).allMatch(mass -> mass >= 0));
            assertEquals(path[instant], densities.get(instant).mean(), 2 * grid.width());
            double now = IntStream.range(1, masses.length)
                    .mapToDouble(cell -> Math.abs(masses[cell] - masses[cell - 1]))
                    .sum();
            assertTrue(now <= variation + 1e-10);
            variation = now;
        }
    }

    @Test
    void aPathThatEndsTakesItsProbabilityOut() {
        List<GridDensity> densities = DensityEvolution.covering(0, 1, 0.1, 2)
                .solve(List.of(new double[] {0, 1}, new double[] {0}), new double[] {0.7, 0.3}, 2);
        assertEquals(1, densities.get(0).total(), 1e-12);
        assertEquals(0.7, densities.get(1).total(), 1e-12);
    }

    @Test
    void representativePointsHaveTheProbabilitiesOfTheirCells() {
        RepresentativePoints set = RepresentativePoints.of(3, 30, 5);
        List<double[]> cube = set.points().stream()
                .map(point -> Arrays.stream(point).map(StandardNormal::cdf).toArray())
                .toList();
        Random random = new Random(1);
        double[] shares = new double[30];
        for (int sample = 0; sample < 100_000; sample++) {
            double[] probe = random.doubles(3).toArray();
            shares[
                    cube.indexOf(Collections.min(
                            cube, Comparator.comparingDouble(point -> MathArrays.distance(point, probe))))] += 1e-5;
        }
        assertArrayEquals(shares, set.probabilities(), 0.0025);
        assertEquals(1, Arrays.stream(set.probabilities()).sum(), 1e-12);
    }

    @Test
    void theDiscrepancyIsTheLargestGapOfAMarginal() {
        RepresentativePoints set = RepresentativePoints.of(8, 100, 2);
        double largest = 0;
        for (int axis = 0; axis < 8; axis++) {
            int along = axis;
            for (double share = 1e-4; share < 1; share += 2e-4) {
                double z = StandardNormal.quantile(share);
                largest = Math.max(
                        largest,
                        Math.abs(share
                                - IntStream.range(0, 100)
                                        .filter(index -> set.points().get(index)[along] <= z)
                                        .mapToDouble(index -> set.probabilities()[index])
                                        .sum()));
            }
        }
        assertEquals(largest, set.discrepancy(), 3e-4);
        // As many random points have about 0.13.
        assertTrue(largest < 0.03, "" + largest);
    }
}
