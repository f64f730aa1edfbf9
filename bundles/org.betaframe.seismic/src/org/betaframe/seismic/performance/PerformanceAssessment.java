package org.betaframe.seismic.performance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.betaframe.api.Options;
import org.betaframe.api.result.Shares;
import org.betaframe.probability.LinearMargin;
import org.betaframe.probability.Multinormal;
import org.betaframe.reliability.surface.SurfaceResult;
import org.betaframe.reliability.system.LevelTable;
import org.betaframe.reliability.system.SystemLevels;

/**
 * The reliability of a frame at one performance level, such as life safety.
 *
 * @param members the result of each member, in the frame's order
 * @param names the names of the members that have an index; the system levels number the members in this order
 * @param levels the system levels from 0, as far as they have an index
 * @param anyMember the probability that any member with an index fails; NaN if system level 1 has no index
 * @param merger a sentence that names the members that count as one, if there are any
 * @param reason why the next system level has no index, if one was wanted; else empty
 */
record PerformanceAssessment(
        String name,
        List<SurfaceResult> members,
        SurfaceResult drift,
        List<String> names,
        List<SystemLevels.Level> levels,
        double anyMember,
        Optional<String> merger,
        String reason) {
    /**
     * The standard error of a system level's index. Its members share their analyses, so it is taken as the largest of
     * their errors.
     */
    double standardError(int level) {
        List<SurfaceResult.Index> indices =
                members.stream().flatMap(member -> member.index().stream()).toList();
        return levels.get(level).members().stream()
                .mapToDouble(member -> indices.get(member).standardError())
                .max()
                .orElseThrow();
    }

    /** The variables' shares in the index of system level 1. The rest belongs to the surfaces' scatter and to the limits. */
    Optional<Shares> shares(List<String> variables, AcceptanceCriteria criteria) {
        List<LinearMargin> margins = margins(members, criteria);
        return Multinormal.series(
                        levels.get(1).members().stream().map(margins::get).toList())
                .equivalent()
                .map(margin ->
                        Shares.ofSlopes("the importance factors α² of system level 1", variables, margin.alpha()));
    }

    /** The tangent planes of the members that have an index. */
    private static List<LinearMargin> margins(List<SurfaceResult> members, AcceptanceCriteria criteria) {
        return IntStream.range(0, members.size())
                .boxed()
                .flatMap(member ->
                        members
                                .get(member)
                                .index()
                                .map(index -> index.margin(criteria.direction(member, members.size())))
                                .stream())
                .toList();
    }

    /** @param results one for each member, and last one for the drift */
    static PerformanceAssessment of(
            String name,
            List<SurfaceResult> results,
            List<String> memberNames,
            AcceptanceCriteria criteria,
            long highest,
            Options options) {
        List<SurfaceResult> members = results.subList(0, results.size() - 1);
        SurfaceResult drift = results.get(members.size());
        List<Integer> indexed = IntStream.range(0, members.size())
                .filter(member -> members.get(member).index().isPresent())
                .boxed()
                .toList();
        List<String> names = indexed.stream().map(memberNames::get).toList();
        if (indexed.isEmpty()) {
            SurfaceResult weakest = Collections.max(members, Comparator.comparingLong(SurfaceResult::failures));
            return new PerformanceAssessment(
                    name,
                    members,
                    drift,
                    names,
                    List.of(),
                    Double.NaN,
                    Optional.empty(),
                    "no member has an index; of " + memberNames.get(members.indexOf(weakest)) + ", "
                            + weakest.reason());
        }
        List<LinearMargin> margins = margins(members, criteria);
        SystemLevels system = new SystemLevels(margins);
        List<SystemLevels.Level> levels = new ArrayList<>();
        String reason = "";
        for (SystemLevels.Level level : system.upTo(highest, options)) {
            // A member without an index is harmless only if it failed far less often than all that form the level.
            long fewest = level.members().stream()
                    .mapToLong(member -> members.get(indexed.get(member)).failures())
                    .min()
                    .orElseThrow();
            OptionalInt missing = IntStream.range(0, members.size())
                    .filter(member -> members.get(member).index().isEmpty()
                            && 2 * members.get(member).failures() >= fewest)
                    .findFirst();
            if (missing.isPresent()) {
                reason = memberNames.get(missing.getAsInt()) + " may belong to system level " + level.number()
                        + ", but has no index: "
                        + members.get(missing.getAsInt()).reason();
                break;
            }
            levels.add(level);
        }
        return new PerformanceAssessment(
                name,
                members,
                drift,
                names,
                levels,
                levels.size() > 1 ? Multinormal.series(margins).probability() : Double.NaN,
                LevelTable.mergerNote(system, names),
                reason);
    }
}
