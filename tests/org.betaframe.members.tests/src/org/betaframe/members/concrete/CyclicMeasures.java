package org.betaframe.members.concrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads strength, stiffness, capacity and energy from a curve of force against displacement. */
record CyclicMeasures(double[] displacements, double[] forces) {
    /** A member has failed once it carries less than this share of its peak. */
    private static final double KEPT = 0.8;

    double reach() {
        return Arrays.stream(displacements).map(Math::abs).max().orElseThrow();
    }

    /** The curve until it first goes beyond a displacement. */
    CyclicMeasures within(double limit) {
        int end = IntStream.range(0, forces.length)
                .filter(k -> Math.abs(displacements[k]) > 1.001 * limit)
                .findFirst()
                .orElse(forces.length);
        return new CyclicMeasures(Arrays.copyOf(displacements, end), Arrays.copyOf(forces, end));
    }

    /** The curve and its mirror image, unless that side was hardly loaded. */
    private Stream<CyclicMeasures> senses() {
        double reach = reach();
        return Stream.of(this, new CyclicMeasures(negated(displacements), negated(forces)))
                .filter(side -> side.farthest() >= 0.25 * reach);
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    private double farthest() {
        return Arrays.stream(displacements).max().orElseThrow();
    }

    private double peak() {
        return IntStream.range(0, forces.length)
                .filter(k -> displacements[k] > 0)
                .mapToDouble(k -> forces[k])
                .max()
                .orElseThrow();
    }

    /** The mean of the peaks of both senses. */
    double strength() {
        return senses().mapToDouble(CyclicMeasures::peak).average().orElseThrow();
    }

    /** The mean of the secants to where the envelope first has 70% of its peak. */
    double stiffness() {
        return senses().mapToDouble(CyclicMeasures::secant).average().orElseThrow();
    }

    private double secant() {
        List<double[]> envelope = new ArrayList<>(List.of(new double[2]));
        for (int k = 0; k < forces.length; k++) {
            if (displacements[k] > envelope.get(envelope.size() - 1)[0]) {
                envelope.add(new double[] {displacements[k], forces[k]});
            }
        }
        double force =
                0.7 * envelope.stream().mapToDouble(point -> point[1]).max().orElseThrow();
        int above = IntStream.range(1, envelope.size())
                .filter(k -> envelope.get(k)[1] >= force)
                .findFirst()
                .orElseThrow();
        double[] from = envelope.get(above - 1);
        double[] to = envelope.get(above);
        return force / (from[0] + (to[0] - from[0]) * (force - from[1]) / (to[1] - from[1]));
    }

    /** The largest displacement at which 80% of the peak was carried, in the weaker sense; empty if it never was lost. */
    OptionalDouble capacity() {
        // A side that was first loaded after the collapse has nothing to lose.
        return senses().filter(side -> side.peak() > 0)
                .flatMapToDouble(side -> side.positiveCapacity().stream())
                .min();
    }

    private OptionalDouble positiveCapacity() {
        double force = KEPT * peak();
        int held = IntStream.range(0, forces.length)
                .filter(k -> displacements[k] > 0 && forces[k] >= force)
                .reduce((one, other) -> displacements[other] > displacements[one] ? other : one)
                .orElseThrow();
        double last = displacements[held];
        if (held + 1 < forces.length && displacements[held + 1] > last && forces[held + 1] < force) {
            last += (displacements[held + 1] - last) * (forces[held] - force) / (forces[held] - forces[held + 1]);
        }
        return farthest() > 1.05 * last || fallsInALaterCycle(held, last, force)
                ? OptionalDouble.of(last)
                : OptionalDouble.empty();
    }

    private boolean fallsInALaterCycle(int from, double last, double force) {
        int start = from;
        for (int end = from; end <= forces.length; end++) {
            if (end == forces.length || displacements[end] <= 0) {
                double tip = Arrays.stream(displacements, start, end).max().orElse(0);
                if (tip >= 0.95 * last
                        && IntStream.range(start, end)
                                .noneMatch(k -> displacements[k] >= 0.9 * tip && forces[k] >= force)) {
                    return true;
                }
                start = end + 1;
            }
        }
        return false;
    }

    double energy() {
        return IntStream.range(1, forces.length)
                .mapToDouble(k -> (displacements[k] - displacements[k - 1]) * (forces[k] + forces[k - 1]) / 2)
                .sum();
    }
}
