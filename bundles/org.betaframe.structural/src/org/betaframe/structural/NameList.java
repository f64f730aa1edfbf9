package org.betaframe.structural;

import java.util.Collection;
import java.util.stream.Collectors;

/** Names parts in a sentence or a table's cell, however many there are. */
public final class NameList {
    private static final int MOST_NAMED = 6;

    private NameList() {}

    public static String of(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
