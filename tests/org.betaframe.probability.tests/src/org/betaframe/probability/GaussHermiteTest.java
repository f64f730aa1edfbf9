package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gauss-Hermite rules against closed forms. */
class GaussHermiteTest {
    @Test
    void theFivePointRuleIsTheClosedFormOne() {
        GaussHermite rule = new GaussHermite(5);
        assertEquals(0.0, rule.node(2));
        assertEquals(Math.sqrt(5 - Math.sqrt(10)), rule.node(3), 1e-15);
        assertEquals(-Math.sqrt(5 + Math.sqrt(10)), rule.node(0), 1e-15);
        assertEquals(8 / 15.0, rule.weight(2), 1e-15);
        assertEquals((7 - 2 * Math.sqrt(10)) / 60, rule.weight(4), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7, 20, 65, 200, 1000})
    void integratesEvenPowersExactlyBelowTwiceItsOrder(int order) {
        GaussHermite rule = new GaussHermite(order);
        double doubleFactorial = 1;
        for (int power = 0; power < Math.min(2 * order, 100); power += 2) {
            double sum = 0;
            for (int point = 0; point < order; point++) {
                sum += rule.weight(point) * Math.pow(rule.node(point), power);
            }
            assertEquals(1, sum / doubleFactorial, 1e-12, "power " + power);
            doubleFactorial *= power + 1;
        }
    }
}
