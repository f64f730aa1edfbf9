package org.betaframe.reliability.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.LimitStates;

/** A system as the smallest sets of margins whose joint failure fails it. */
final class CutSets {
    static final int MOST = 1000;

    private CutSets() {}

    /** Empty if there are too many. */
    static Optional<List<Set<Integer>>> of(LimitStates.Part part) {
        if (part instanceof LimitStates.Single single) {
            return Optional.of(List.of(Set.of(single.margin())));
        }
        boolean isSeries = part instanceof LimitStates.Series;
        List<Set<Integer>> cuts = isSeries ? List.of() : List.of(Set.of());
        for (LimitStates.Part child : children(part)) {
            Optional<List<Set<Integer>>> own = of(child);
            if (own.isEmpty() || !isSeries && own.get().size() * cuts.size() > 10 * MOST) {
                return Optional.empty();
            }
            cuts = minimal(
                    isSeries
                            ? Stream.concat(cuts.stream(), own.get().stream())
                            : cuts.stream().flatMap(cut -> own.get().stream().map(other -> union(cut, other))));
            if (cuts.size() > MOST) {
                return Optional.empty();
            }
        }
        return Optional.of(cuts);
    }

    static List<LimitStates.Part> children(LimitStates.Part system) {
        return system instanceof LimitStates.Series series ? series.parts() : ((LimitStates.Parallel) system).parts();
    }

    private static Set<Integer> union(Set<Integer> one, Set<Integer> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<Set<Integer>> minimal(Stream<Set<Integer>> cuts) {
        List<Set<Integer>> kept = new ArrayList<>();
        cuts.sorted(Comparator.comparingInt(Set::size)).forEachOrdered(cut -> {
            if (kept.stream().noneMatch(cut::containsAll)) {
                kept.add(cut);
            }
        });
        return kept;
    }
}
