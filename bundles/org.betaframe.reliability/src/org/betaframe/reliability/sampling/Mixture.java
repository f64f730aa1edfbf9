package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.probability.StandardNormal;
import org.betaframe.reliability.FirstOrder;

/**
 * A sampling density q with a normal distribution on each region of an event. Two wider twins of each, the standard
 * normal and a broad one take fixed shares, so that the weight φ / q is bounded even where the fit is poor.
 */
final class Mixture {
    /** Of a region's fit, of that widened, and of that made at least as wide as the standard normal. */
    private static final double[] REGION_SHARES = {0.4, 0.25, 0.25};

    private static final double SAFEGUARD_SHARE = 0.05;

    /** The part of the samples that the regions share equally, so that a small one is still seen. */
    private static final double EVEN_PART = 0.2;

    private static final double NEGLIGIBLE = 1e-3;
    private static final double LEAST_TO_REFIT = 5;
    private static final int MOST_REGIONS = 32;

    private final List<Region> regions;
    private final List<Gaussian> parts = new ArrayList<>();
    private final double[] shares;

    /** @param mass about its probability */
    record Region(Gaussian shape, double mass) {}

    Mixture(List<Region> all) {
        double total = all.stream().mapToDouble(Region::mass).sum();
        regions =
                all.stream().filter(region -> region.mass >= NEGLIGIBLE * total).toList();
        DoubleStream.Builder unscaled = DoubleStream.builder();
        for (Region region : regions) {
            double share = (1 - EVEN_PART) * region.mass / total + EVEN_PART / regions.size();
            parts.addAll(List.of(region.shape, region.shape.widened(1.5, 0), region.shape.widened(0.3, 1)));
            Arrays.stream(REGION_SHARES).forEach(part -> unscaled.add(part * share));
        }
        double[] centre = regions.get(0).shape.mean();
        parts.add(Gaussian.around(new double[centre.length], 1));
        parts.add(
                Gaussian.around(new double[centre.length], Math.sqrt(1 + Vectors.dot(centre, centre) / centre.length)));
        double[] raw =
                unscaled.add(SAFEGUARD_SHARE).add(SAFEGUARD_SHARE).build().toArray();
        double sum = Arrays.stream(raw).sum();
        shares = Arrays.stream(raw).map(share -> share / sum).toArray();
    }

    static Mixture around(FirstOrder design) {
        return new Mixture(List.of(new Region(
                Gaussian.around(design.point(), 1),
                Math.max(StandardNormal.cdf(-Math.abs(design.beta())), Double.MIN_NORMAL))));
    }

    List<Region> regions() {
        return regions;
    }

    List<double[]> sample(int count, Draws draws) {
        List<double[]> points = new ArrayList<>(count);
        while (points.size() < count) {
            int part = 0;
            for (double rest = draws.uniform(); part < shares.length - 1 && rest >= shares[part]; part++) {
                rest -= shares[part];
            }
            points.add(parts.get(part).sample(draws));
        }
        return points;
    }

    /** φ / q. */
    double weight(double[] point) {
        double standard = -Vectors.dot(point, point) / 2;
        double ratio = 0;
        for (int part = 0; part < shares.length; part++) {
            ratio += shares[part] * Math.exp(parts.get(part).logDensity(point) - standard);
        }
        return 1 / ratio;
    }

    /** One step of expectation-maximisation, on hits whose weights sum to the event's probability. Regions that turn out to be one are merged. */
    Mixture refitted(Cloud hits) {
        double[][] claims = new double[regions.size()][hits.points().size()];
        for (int index = 0; index < hits.points().size(); index++) {
            double[] point = hits.points().get(index);
            double[] logs = IntStream.range(0, REGION_SHARES.length * regions.size())
                    .mapToDouble(
                            part -> Math.log(shares[part]) + parts.get(part).logDensity(point))
                    .toArray();
            double largest = Arrays.stream(logs).max().orElseThrow();
            double sum = Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum();
            for (int part = 0; part < logs.length; part++) {
                claims[part / REGION_SHARES.length][index] +=
                        hits.weights()[index] * Math.exp(logs[part] - largest) / sum;
            }
        }
        List<Region> fitted = new ArrayList<>();
        List<Integer> heaviestFirst = IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -Arrays.stream(claims[index]).sum()))
                .toList();
        BitSet absorbed = new BitSet();
        List<Cloud> clouds = Arrays.stream(claims).map(hits::share).toList();
        for (int index : heaviestFirst) {
            if (absorbed.get(index)) {
                continue;
            }
            absorbed.set(index);
            for (int other : heaviestFirst) {
                if (!absorbed.get(other) && clouds.get(index).coincidesWith(clouds.get(other))) {
                    absorbed.set(other);
                    Vectors.addTo(claims[index], 1, claims[other]);
                }
            }
            fitted.addAll(refitted(regions.get(index), hits.share(claims[index])));
        }
        return new Mixture(fitted);
    }

    /** A region whose hits turn out to lie in several places is split. */
    private List<Region> refitted(Region region, Cloud own) {
        return own.size() < LEAST_TO_REFIT
                ? List.of(region)
                : own.regions(MOST_REGIONS / regions.size()).stream()
                        .map(part -> new Region(Gaussian.fit(part, region.shape.mean()), part.mass()))
                        .toList();
    }
}
