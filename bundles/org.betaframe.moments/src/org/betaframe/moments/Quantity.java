package org.betaframe.moments;

import org.betaframe.api.Option;
import org.betaframe.api.RandomFunction;

/** The option that all estimators share. */
final class Quantity {
    static final Option<RandomFunction> OF = Option.function("of", "The quantity whose moments are wanted");

    private Quantity() {}
}
