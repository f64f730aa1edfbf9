package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Samples are normal, independent, and a function of seed, name and index alone. */
class NormalSampleTest {
    @Test
    void aCoordinateDependsOnItsNameAndNotOnItsNeighbours() {
        double[] both = new double[2];
        double[] alone = new double[1];
        new NormalSample(7, List.of("a", "b")).fill(123_456_789_012L, both);
        new NormalSample(7, List.of("b")).fill(123_456_789_012L, alone);
        assertEquals(both[1], alone[0]);
        new NormalSample(8, List.of("b")).fill(123_456_789_012L, alone);
        assertNotEquals(both[1], alone[0]);
    }

    @Test
    void hasTheMomentsAndTailOfIndependentNormals() {
        int count = 400_000;
        NormalSample sample = new NormalSample(1, List.of("x1", "x2"));
        double[] point = new double[2];
        double[] sums = new double[5];
        for (int index = 0; index < count; index++) {
            double before = point[0];
            sample.fill(index, point);
            sums[0] += point[0];
            sums[1] += (point[0] * point[0] - 1) / Math.sqrt(2);
            sums[2] += point[0] * point[1];
            sums[3] += point[0] * before;
            sums[4] += ((point[1] > 3 ? 1 : 0) - 1.3499e-3) / Math.sqrt(1.3499e-3);
        }
        // Each term has mean 0 and variance 1.
        assertArrayEquals(new double[5], sums, 4 * Math.sqrt(count));
    }
}
