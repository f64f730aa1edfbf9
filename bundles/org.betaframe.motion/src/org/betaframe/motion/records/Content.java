package org.betaframe.motion.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betaframe.motion.AccelerationUnit;

/** What a file itself holds and states. */
record Content(
        double[] values, OptionalDouble step, Optional<AccelerationUnit> unit, int channels, List<String> notes) {
    /** Of a file with one channel. */
    Content(double[] values, double step, Optional<AccelerationUnit> unit) {
        this(values, OptionalDouble.of(step), unit, 1, List.of());
    }
}
