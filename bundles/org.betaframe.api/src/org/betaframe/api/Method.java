package org.betaframe.api;

import java.util.List;
import java.util.OptionalLong;

/**
 * What estimators and solvers have in common. An implementation needs a public constructor without arguments and
 * keeps no state between calls.
 */
public interface Method {
    /** The keys that a task may give besides {@code method} and {@code fit}. Checks and help are built from them. */
    List<Option<?>> options();

    /** What is wrong with a combination of options, each of which is valid alone. Must evaluate nothing. */
    default List<String> check(Options options) {
        return List.of();
    }

    /** Whether it needs no smooth function, as sampling does not. If not, the study warns where it knows of jumps. */
    default boolean toleratesJumps() {
        return false;
    }

    /** How many evaluations a task will take, if that can be told beforehand. Must evaluate nothing. */
    default OptionalLong evaluations(Options options) {
        return OptionalLong.empty();
    }
}
