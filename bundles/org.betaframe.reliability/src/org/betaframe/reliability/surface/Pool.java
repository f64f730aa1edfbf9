package org.betaframe.reliability.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.NormalSample;
import org.betaframe.probability.Seeds;

/** The one set of analyses that feeds all surfaces. Every point has fresh random values, so no two share a record. */
public final class Pool {
    final Nataf inputs;

    /** The coordinates that a surface may follow. */
    final List<Integer> smooth;

    final List<Point> points = new ArrayList<>();

    /** The points that are random in every direction, by the zone that they were drawn from. */
    final Map<Zone, List<Point>> drawn = new LinkedHashMap<>();

    private final BiFunction<Integer, RandomFunction.Points, List<Outcomes>> model;
    private final NormalSample sample;
    private final long budget;

    /** @param responses NaN where unresolved */
    record Point(double[] place, double[] responses, boolean hasCollapsed) {}

    /**
     * Where points are drawn: about a centre, with their natural scatter in all directions but one.
     *
     * @param along a unit vector, or zero
     * @param width the deviation along it
     */
    record Zone(RealVector centre, RealVector along, double width) {
        double[] place(double[] normal) {
            RealVector offset = new ArrayRealVector(normal);
            return centre.add(offset)
                    .combine(1, (width - 1) * offset.dotProduct(along), along)
                    .toArray();
        }

        /** The density of its points over the natural one. */
        double density(double[] place) {
            double shift = 0;
            for (int axis = 0; axis < place.length; axis++) {
                shift += centre.getEntry(axis) * (place[axis] - centre.getEntry(axis) / 2);
            }
            double distance = distance(place);
            double narrowing = along.getNorm() > 0 ? width : 1;
            return Math.exp(shift - distance * distance * (1 / (narrowing * narrowing) - 1) / 2) / narrowing;
        }

        /** A bell along the direction, with this many times the width. */
        double weight(double[] place, double widths) {
            return Math.exp(-Math.pow(distance(place) / (widths * width), 2) / 2);
        }

        private double distance(double[] place) {
            double distance = 0;
            for (int axis = 0; axis < place.length; axis++) {
                distance += along.getEntry(axis) * (place[axis] - centre.getEntry(axis));
            }
            return distance;
        }
    }

    /** @param first any of the model's functions */
    public Pool(
            RandomFunction first,
            BiFunction<Integer, RandomFunction.Points, List<Outcomes>> model,
            long budget,
            long seed) {
        this.model = model;
        this.budget = budget;
        inputs = first.inputs();
        List<String> names = inputs.names();
        smooth = IntStream.range(0, names.size())
                .filter(axis -> !first.erraticVariables().contains(names.get(axis)))
                .boxed()
                .toList();
        sample = new NormalSample(Seeds.named(seed, "response surface"), names);
    }

    /** The variables' own distribution. */
    Zone natural() {
        RealVector origin = new ArrayRealVector(inputs.dimension());
        return new Zone(origin, origin, 1);
    }

    long left() {
        return budget - points.size();
    }

    /** Analyses points that take the zones in turn. */
    List<Point> add(List<Zone> zones, int count) throws NoAnswerException {
        List<Point> added =
                add(count, (index, normal) -> zones.get(index % zones.size()).place(normal));
        IntStream.range(0, count)
                .filter(index -> zones.get(index % zones.size()).width > 0)
                .forEach(index -> drawn.computeIfAbsent(zones.get(index % zones.size()), zone -> new ArrayList<>())
                        .add(added.get(index)));
        return added;
    }

    /** @param placing makes a point's place of its index and its standard normal values */
    List<Point> add(int count, BiFunction<Integer, double[], double[]> placing) throws NoAnswerException {
        if (count > left()) {
            throw new NoAnswerException("the surfaces need " + count + " more points than their " + points.size()
                    + " so far, which would pass 'maxEvaluations'");
        }
        double[][] places = new double[count][inputs.dimension()];
        for (int index = 0; index < count; index++) {
            sample.fill(points.size() + index, places[index]);
            places[index] = placing.apply(index, places[index]);
        }
        List<Outcomes> outcomes =
                model.apply(count, (index, point) -> System.arraycopy(places[index], 0, point, 0, point.length));
        List<Point> added = IntStream.range(0, count)
                .mapToObj(index -> new Point(
                        places[index],
                        outcomes.stream()
                                .mapToDouble(
                                        response -> response.isResolved(index) ? response.value(index) : Double.NaN)
                                .toArray(),
                        outcomes.get(0).hasCollapsed(index)))
                .toList();
        points.addAll(added);
        return added;
    }

    long failures(Criterion criterion) {
        return points.stream().filter(point -> criterion.at(point) <= 0).count();
    }

    /** The size of the margins so far: the median of their absolute values. */
    double typicalSize() {
        return new Median()
                .evaluate(points.stream()
                        .mapToDouble(point -> Math.abs(point.responses[0]))
                        .filter(Double::isFinite)
                        .toArray());
    }
}
