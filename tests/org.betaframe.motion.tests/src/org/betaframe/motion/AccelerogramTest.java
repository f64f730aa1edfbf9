package org.betaframe.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A motion's measures against closed forms. */
class AccelerogramTest {
    private static Accelerogram sampled(double step, int steps, DoubleUnaryOperator acceleration) {
        return new Accelerogram(
                step,
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(index -> acceleration.applyAsDouble(index * step))
                        .toArray());
    }

    @Test
    void aSteadyAccelerationHasItsIntegrals() {
        Accelerogram motion = sampled(0.01, 1000, time -> -2);
        assertArrayEquals(
                new double[] {10, 2, 20, 100, Math.PI * 40 / (2 * 9.80665), 9},
                new double[] {
                    motion.duration(),
                    motion.peak(),
                    motion.peakVelocity(),
                    motion.peakDisplacement(),
                    motion.ariasIntensity(),
                    motion.significantDuration()
                },
                1e-9);
    }

    @Test
    void itIsLinearBetweenSamplesAndStillAfterThem() {
        Accelerogram motion = new Accelerogram(0.5, new double[] {1, 3, -1});
        assertArrayEquals(
                new double[] {1, 2, 0, -1, 0},
                DoubleStream.of(0, 0.25, 0.875, 1, 1.01).map(motion::at).toArray());
    }

    @ParameterizedTest
    @CsvSource({"0.013, 0.05", "0.5, 0", "0.5, 0.05", "3, 0.3"})
    void aSuddenAccelerationOvershootsByItsDamping(double period, double damping) {
        double exact = 1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
        assertEquals(exact, sampled(0.02, 500, time -> 1).spectralAcceleration(period, damping), 0.002 * exact);
    }

    @Test
    void resonanceAmplifiesByHalfTheInverseOfTheDamping() {
        assertEquals(
                10, sampled(0.002, 20_000, time -> Math.sin(2 * Math.PI * time)).spectralAcceleration(1, 0.05), 0.003);
    }

    @Test
    void aShortPulseHasItsPeakAfterTheRecordEnds() {
        assertEquals(
                2 * Math.sin(Math.PI * 0.1 / 2), sampled(0.01, 10, time -> 1).spectralAcceleration(2, 0), 1e-9);
    }
}
