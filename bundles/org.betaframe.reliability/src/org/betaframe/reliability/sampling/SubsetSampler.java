package org.betaframe.reliability.sampling;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;

/**
 * Subset simulation (Au and Beck, 2001) through fixed levels, in the manner of generalised splitting (Botev and Kroese,
 * 2012): P = P(F₁) Π P(Fᵢ₊₁ | Fᵢ). Each sample that passes a level grows a chain and shares its weight among the
 * chain's states, which keeps the estimate unbiased. An independent first sample scores the weight of all its
 * descendants in the event, so the scores' variance takes in the correlation along the chains and between the levels.
 */
final class SubsetSampler extends ScoredSampler {
    private static final int LEAST_ANCESTORS = 50;

    private final List<SubsetLevels.Level> levels;

    SubsetSampler(RareEvent event, SubsetLevels pilot) {
        super(event);
        levels = pilot.intermediate();
    }

    @Override
    public String id() {
        return "subset";
    }

    @Override
    public boolean draw(int evaluations) {
        int ancestors = evaluations / (levels.size() + 1);
        if (ancestors < LEAST_ANCESTORS) {
            return false;
        }
        List<SamplePoint> points = event.evaluate(event.draws().normals(ancestors, 1));
        double weight = 1;
        for (SubsetLevels.Level level : levels) {
            List<SamplePoint> seeds = points.stream()
                    .filter(point -> point.value() <= level.threshold())
                    .toList();
            int length = seeds.isEmpty() ? 1 : ancestors / seeds.size();
            weight /= length;
            points = new MarkovChains(event, level.spread(), false).grow(seeds, length, level.threshold());
        }
        double[] scores = new double[ancestors];
        double[] resolved = new double[ancestors];
        for (SamplePoint point : points) {
            double score = point.isInside() ? weight : 0;
            scores[point.ancestor()] += score;
            resolved[point.ancestor()] += point.isResolved() ? score : 0;
        }
        IntStream.range(0, ancestors).forEach(ancestor -> add(scores[ancestor], resolved[ancestor]));
        points.stream()
                .filter(SamplePoint::isInside)
                .collect(Collectors.groupingBy(
                        SamplePoint::ancestor, TreeMap::new, Collectors.mapping(SamplePoint::u, Collectors.toList())))
                .forEach((ancestor, family) -> centroid.add(
                        scores[ancestor],
                        family.stream().reduce(RealVector::add).orElseThrow().mapDivide(family.size())::getEntry));
        return true;
    }
}
