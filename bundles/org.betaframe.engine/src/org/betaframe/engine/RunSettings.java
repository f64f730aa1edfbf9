package org.betaframe.engine;

import java.util.Set;

/**
 * How to run a study.
 *
 * @param only the tasks to run, with those that they build on; empty for all
 */
public record RunSettings(long seed, int threads, Set<String> only) {
    public static final long DEFAULT_SEED = 1;

    public RunSettings {
        if (threads < 1) {
            throw new IllegalArgumentException("a run needs at least one thread");
        }
        only = Set.copyOf(only);
    }
}
