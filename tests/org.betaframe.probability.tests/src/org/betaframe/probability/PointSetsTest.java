package org.betaframe.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The balance that makes stratified and quasi-random points better than random ones. */
class PointSetsTest {
    private static List<double[]> points(BiConsumer<Integer, double[]> set) {
        return IntStream.range(0, 256)
                .mapToObj(index -> {
                    double[] point = new double[3];
                    set.accept(index, point);
                    return Arrays.stream(point).map(StandardNormal::cdf).toArray();
                })
                .toList();
    }

    private static long cells(List<double[]> points, int axis, int slices) {
        return points.stream()
                .map(point -> List.of((int) (point[axis] * slices), (int) (point[1] * 256 / slices)))
                .distinct()
                .count();
    }

    @Test
    void aHypercubeFillsEveryStratumOfEveryAxis() {
        List<double[]> points = points(new LatinHypercube(7, List.of("a", "b", "c"), 256)::fill);
        IntStream.range(0, 3).forEach(axis -> assertEquals(256, cells(points, axis, 256)));
        assertTrue(cells(points, 0, 16) > 128, "the axes are shuffled apart");
    }

    @Test
    void aScrambledNetFillsEveryBoxOfItsFirstTwoAxes() {
        SobolNet net = new SobolNet(3, 8);
        List<double[]> points = points((index, point) -> net.fill(7, index, point));
        for (int slices = 1; slices <= 256; slices *= 2) {
            assertEquals(256, cells(points, 0, slices));
        }
        assertEquals(256, cells(points, 2, 256));
    }

    @Test
    void anyOnePointOfANetIsUniformOverTheSeeds() {
        SobolNet net = new SobolNet(3, 8);
        List<double[]> first = points((seed, point) -> net.fill(Seeds.named(seed, "set"), 0, point));
        assertEquals(
                16,
                first.stream()
                        .map(point -> List.of((int) (4 * point[0]), (int) (4 * point[2])))
                        .distinct()
                        .count());
    }
}
