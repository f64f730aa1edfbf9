package org.betaframe.reliability.performance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.betaframe.api.Options;
import org.betaframe.probability.LinearMargin;
import org.betaframe.probability.Multinormal;
import org.betaframe.reliability.surface.Verdict;
import org.betaframe.reliability.system.LevelTable;
import org.betaframe.reliability.system.SystemLevels;

/**
 * One performance level of a frame.
 *
 * @param members in the frame's order
 * @param names of the members that have an index, by which the system levels count them
 * @param levels from level 0, as far as they have an index
 * @param anyMember the series of all members with an index; NaN if level 1 has none
 * @param objection why the next level has no index, if one was wanted; else empty
 */
record Assessment(
        String name,
        List<Verdict> members,
        Verdict drift,
        List<String> names,
        List<SystemLevels.Level> levels,
        double anyMember,
        Optional<String> merger,
        String objection) {
    /** Of a system level's index. Its members share their analyses, so it is taken as the largest of theirs. */
    double standardError(int level) {
        List<Verdict.Index> indices =
                members.stream().flatMap(member -> member.index().stream()).toList();
        return levels.get(level).members().stream()
                .mapToDouble(member -> indices.get(member).standardError())
                .max()
                .orElseThrow();
    }

    /** @param verdicts for each member, and last for the drift */
    static Assessment of(
            String name,
            List<Verdict> verdicts,
            List<String> memberNames,
            Thresholds thresholds,
            long highest,
            Options options) {
        List<Verdict> members = verdicts.subList(0, verdicts.size() - 1);
        Verdict drift = verdicts.get(members.size());
        List<Integer> indexed = IntStream.range(0, members.size())
                .filter(member -> members.get(member).index().isPresent())
                .boxed()
                .toList();
        List<String> names = indexed.stream().map(memberNames::get).toList();
        if (indexed.isEmpty()) {
            Verdict weakest = Collections.max(members, Comparator.comparingLong(Verdict::failures));
            return new Assessment(
                    name,
                    members,
                    drift,
                    names,
                    List.of(),
                    Double.NaN,
                    Optional.empty(),
                    "no member has an index; of " + memberNames.get(members.indexOf(weakest)) + ", "
                            + weakest.objection());
        }
        List<LinearMargin> margins = indexed.stream()
                .map(member ->
                        members.get(member).index().orElseThrow().margin(thresholds.direction(member, members.size())))
                .toList();
        SystemLevels system = new SystemLevels(margins);
        List<SystemLevels.Level> levels = new ArrayList<>();
        String objection = "";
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
                objection = memberNames.get(missing.getAsInt()) + " may belong to system level " + level.number()
                        + ", but has no index: "
                        + members.get(missing.getAsInt()).objection();
                break;
            }
            levels.add(level);
        }
        return new Assessment(
                name,
                members,
                drift,
                names,
                levels,
                levels.size() > 1 ? Multinormal.series(margins).probability() : Double.NaN,
                LevelTable.mergerNote(system, names),
                objection);
    }
}
