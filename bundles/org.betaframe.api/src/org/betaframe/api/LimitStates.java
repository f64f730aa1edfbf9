package org.betaframe.api;

import java.util.List;

/**
 * The limit states of a system, and how they combine. One that is named twice is one margin.
 *
 * @param parts the entries of the option's list
 */
public record LimitStates(RandomVector margins, List<Part> parts) {
    /** A limit state, or a system of further parts. */
    public sealed interface Part {}

    /** Fails where the margin with this index is at or below zero. */
    public record Single(int margin) implements Part {}

    /** Fails where any part does. */
    public record Series(List<Part> parts) implements Part {
        public Series {
            parts = List.copyOf(parts);
        }
    }

    /** Fails where all parts do. */
    public record Parallel(List<Part> parts) implements Part {
        public Parallel {
            parts = List.copyOf(parts);
        }
    }

    public LimitStates {
        parts = List.copyOf(parts);
    }
}
