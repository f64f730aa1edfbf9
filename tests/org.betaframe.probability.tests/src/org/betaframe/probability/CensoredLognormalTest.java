package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fit against the closed form for exact values, and against the truth for censored ones. */
class CensoredLognormalTest {
    @Test
    void narrowBracketsGiveTheMomentsOfTheLogarithms() {
        CensoredLognormal fit = CensoredLognormal.fit(DoubleStream.of(-0.4, 0, 0.1, 0.7)
                        .mapToObj(log -> new CensoredLognormal.Bracket(Math.exp(log - 1e-4), Math.exp(log + 1e-4)))
                        .toList())
                .orElseThrow();
        double deviation = Math.sqrt((0.25 + 0.01 + 0 + 0.36) / 4);
        assertEquals(Math.exp(0.1), fit.median(), 1e-5);
        assertEquals(deviation, fit.dispersion(), 1e-5);
        assertEquals(deviation / 2, fit.medianError(), 1e-4);
        assertEquals(1 / Math.sqrt(8), fit.dispersionError(), 1e-4);
    }

    @Test
    void coarseLevelsThatMostValuesExceedStillFindTheDistribution() {
        CensoredLognormal fit = CensoredLognormal.fit(IntStream.range(0, 2000)
                        .mapToDouble(rank -> 2 * Math.exp(0.5 * StandardNormal.quantile((rank + 0.5) / 2000)))
                        .mapToObj(value -> value > 1.5
                                ? new CensoredLognormal.Bracket(1.5, Double.POSITIVE_INFINITY)
                                : new CensoredLognormal.Bracket(Math.floor(2 * value) / 2, Math.ceil(2 * value) / 2))
                        .toList())
                .orElseThrow();
        assertEquals(2, fit.median(), 0.01);
        assertEquals(0.5, fit.dispersion(), 0.005);
    }

    @Test
    void bracketsThatShareAValueFixNothing() {
        assertEquals(
                Optional.empty(),
                CensoredLognormal.fit(List.of(
                        new CensoredLognormal.Bracket(1, 2),
                        new CensoredLognormal.Bracket(1.5, Double.POSITIVE_INFINITY))));
    }
}
