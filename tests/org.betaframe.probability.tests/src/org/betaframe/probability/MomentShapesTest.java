package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The distributions that follow from three or four moments. */
class MomentShapesTest {
    /** By the midpoint rule over the normal variable. */
    private static double moment(Distribution distribution, int power) {
        return IntStream.range(-12_000, 12_000)
                .mapToDouble(point -> (point + 0.5) / 1000)
                .map(z -> StandardNormal.density(z) * Math.pow((distribution.fromNormal(z) - 10) / 2, power) / 1000)
                .sum();
    }

    private static void assertConsistent(Distribution distribution) {
        for (double z = -3; z <= 3; z += 0.75) {
            double x = distribution.fromNormal(z);
            assertEquals(z, distribution.toNormal(x), 1e-9);
            assertEquals(
                    (distribution.cdf(x + 1e-5) - distribution.cdf(x - 1e-5)) / 2e-5, distribution.density(x), 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, -0.3, -1e-12, 0, 1e-7, 0.8, 3})
    void aShiftedLognormalHasItsMoments(double skewness) {
        Distribution fitted = new ShiftedLognormal(10, 2, skewness);
        assertArrayEquals(
                new double[] {0, 1, skewness},
                IntStream.of(1, 2, 3)
                        .mapToDouble(power -> moment(fitted, power))
                        .toArray(),
                1e-8);
        assertConsistent(fitted);
    }

    @Test
    void withTheSkewnessOfALognormalItIsThatLognormal() {
        Distribution plain = Family.LOGNORMAL.withMoments(10, 2);
        Distribution shifted = new ShiftedLognormal(10, 2, 3 * 0.2 + 0.008);
        assertEquals(plain.fromNormal(-7), shifted.fromNormal(-7), 1e-12);
        assertEquals(0, shifted.cdf(-1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "0, 9", "0.5, 3.6", "-1.14, 5.4", "2, 12", "0, 2.85", "0, 40"})
    void aCubicHasItsMoments(double skewness, double kurtosis) {
        Distribution fitted = new CubicNormal(10, 2, skewness, kurtosis);
        assertArrayEquals(
                new double[] {0, 1, skewness, kurtosis},
                IntStream.of(1, 2, 3, 4)
                        .mapToDouble(power -> moment(fitted, power))
                        .toArray(),
                1e-6);
        assertConsistent(fitted);
    }

    @ParameterizedTest
    @CsvSource({"0, 1.8", "1, 3", "2, 9", "0, 60", "NaN, 3"})
    void aCubicThatTurnsBackIsRefused(double skewness, double kurtosis) {
        assertThrows(IllegalArgumentException.class, () -> new CubicNormal(0, 1, skewness, kurtosis));
    }
}
