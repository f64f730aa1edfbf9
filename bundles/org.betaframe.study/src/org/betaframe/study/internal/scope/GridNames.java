package org.betaframe.study.internal.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.RegularFrame;
import org.eclipse.jdt.annotation.Nullable;

/** The names that the short form of a regular frame gives its nodes and members. */
public final class GridNames {
    private GridNames() {}

    /** @param row counts only in a building */
    public static String of(RegularFrame frame, String prefix, int level, int line, int row) {
        return prefix + level + "_" + line + (frame.getBaysY().isEmpty() ? "" : "_" + row);
    }

    /** The members of some of the frame's groups, for what must know them before the frame is expanded. */
    static Stream<String> members(RegularFrame frame, Predicate<MemberSettings> wanted) {
        int bays = frame.getBays().size();
        int baysY = frame.getBaysY().size();
        Predicate<@Nullable MemberGroup> takes = group -> group != null && wanted.test(group);
        List<String> names = new ArrayList<>();
        if (takes.test(frame.getColumns())) {
            add(frame, "C", bays + 1, baysY + 1, names);
        }
        if (takes.test(frame.getBeams())) {
            add(frame, baysY == 0 ? "B" : "BX", bays, baysY + 1, names);
        }
        if (takes.test(frame.getBeamsY() == null ? frame.getBeams() : frame.getBeamsY())) {
            add(frame, "BY", bays + 1, baysY, names);
        }
        return names.stream();
    }

    private static void add(RegularFrame frame, String prefix, int lines, int rows, List<String> names) {
        for (int level = 1; level <= frame.getStoreys().size(); level++) {
            for (int place = 0; place < lines * rows; place++) {
                names.add(of(frame, prefix, level, place / rows, place % rows));
            }
        }
    }
}
