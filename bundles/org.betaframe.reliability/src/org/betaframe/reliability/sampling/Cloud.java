package org.betaframe.reliability.sampling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Weighted points, and what can be told of their shape in spite of their noise.
 *
 * @param worth how many independent points one of them is worth, since those of a chain resemble each other
 */
record Cloud(List<double[]> points, double[] weights, double worth) {
    private static final int POWER_ITERATIONS = 15;

    /** A cloud with no more variance than this in any direction, beyond its noise, is one region. */
    private static final double ONE_REGION = 1.3;

    private static final double LEAST_TO_SPLIT = 3;
    private static final double MOST_NOISE_TO_MERGE = 6;

    static double effectiveSize(double[] weights) {
        double largest = Arrays.stream(weights).max().orElse(0);
        double[] scaled = Arrays.stream(weights).map(weight -> weight / largest).toArray();
        return largest > 0 ? Math.pow(Arrays.stream(scaled).sum(), 2) / Vectors.dot(scaled, scaled) : 0;
    }

    double size() {
        return worth * effectiveSize(weights);
    }

    double mass() {
        return Arrays.stream(weights).sum();
    }

    int dimension() {
        return points.get(0).length;
    }

    double[] mean() {
        double[] mean = new double[dimension()];
        double mass = mass();
        for (int index = 0; index < weights.length; index++) {
            Vectors.addTo(mean, weights[index] / mass, points.get(index));
        }
        return mean;
    }

    /** Rows r with Σ r rᵀ as the covariance. */
    List<double[]> deviations() {
        double[] mean = mean();
        double mass = mass();
        return IntStream.range(0, weights.length)
                .mapToObj(index ->
                        Vectors.scaled(Math.sqrt(weights[index] / mass), Vectors.difference(points.get(index), mean)))
                .toList();
    }

    /** The most by which noise alone scales a deviation up, less one, or down from one: the Marchenko-Pastur edges. */
    double noise() {
        return Math.sqrt(dimension() / size());
    }

    /** Cuts across the widest direction until each part is one region, or there are this many. */
    List<Cloud> regions(int most) {
        List<Cloud> done = new ArrayList<>();
        Deque<Cloud> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Cloud cloud = open.removeFirst();
            List<Cloud> halves = done.size() + open.size() + 1 < most ? cloud.halves() : List.of();
            if (halves.isEmpty()) {
                done.add(cloud);
            }
            open.addAll(halves);
        }
        return done;
    }

    private List<Cloud> halves() {
        if (size() < LEAST_TO_SPLIT) {
            return List.of();
        }
        List<double[]> rows = deviations();
        double[] direction = Collections.max(rows, Comparator.comparingDouble(row -> Vectors.dot(row, row)));
        double variance = 0;
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] image = new double[direction.length];
            double norm = Math.sqrt(Vectors.dot(direction, direction));
            for (double[] row : rows) {
                Vectors.addTo(image, Vectors.dot(row, direction) / norm, row);
            }
            direction = image;
            variance = Math.sqrt(Vectors.dot(image, image));
        }
        if (!(variance > ONE_REGION * Math.pow(1 + noise(), 2))) {
            return List.of();
        }
        double[] widest = direction;
        double middle = Vectors.dot(mean(), widest);
        return List.of(
                where(index -> Vectors.dot(points.get(index), widest) < middle),
                where(index -> Vectors.dot(points.get(index), widest) >= middle));
    }

    /** With a part of each weight, and without the points that keep next to none. */
    Cloud share(double[] part) {
        return new Cloud(points, part, worth).where(index -> part[index] > 1e-3 * weights[index]);
    }

    /** Whether the means differ by less than half a deviation beyond their noise. */
    boolean coincidesWith(Cloud other) {
        if (points.isEmpty() || other.points.isEmpty()) {
            return false;
        }
        double[] gap = Vectors.difference(mean(), other.mean());
        double noise = Math.pow(noise(), 2) + Math.pow(other.noise(), 2);
        return noise < MOST_NOISE_TO_MERGE && Vectors.dot(gap, gap) < 0.25 + 1.5 * noise;
    }

    Cloud where(IntPredicate kept) {
        int[] indices = IntStream.range(0, weights.length).filter(kept).toArray();
        return new Cloud(
                Arrays.stream(indices).mapToObj(points::get).toList(),
                Arrays.stream(indices).mapToDouble(index -> weights[index]).toArray(),
                worth);
    }
}
