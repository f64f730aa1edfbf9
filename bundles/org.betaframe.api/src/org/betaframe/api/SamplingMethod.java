package org.betaframe.api;

import java.util.List;
import java.util.OptionalLong;

/** A method that runs {@link Sampling}, and lists its two options among its own. */
public interface SamplingMethod extends Method {
    @Override
    default List<String> check(Options options) {
        return options.find(Sampling.SAMPLES).isEmpty()
                        && options.find(Sampling.TARGET_COV).isEmpty()
                ? List.of("give 'samples' or 'targetCov'")
                : List.of();
    }

    @Override
    default OptionalLong evaluations(Options options) {
        return options.find(Sampling.TARGET_COV).isPresent()
                ? OptionalLong.empty()
                : OptionalLong.of(options.get(Sampling.SAMPLES));
    }

    @Override
    default boolean toleratesJumps() {
        return true;
    }
}
