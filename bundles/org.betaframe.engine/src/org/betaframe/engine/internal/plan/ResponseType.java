package org.betaframe.engine.internal.plan;

import org.betaframe.api.result.Label;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;

/**
 * A number, or a list of numbers, that an analysis gives, by its key in expressions and results.
 *
 * @param size of a list; zero for a response that needs floors where there are none
 */
public record ResponseType(String key, String title, Dimension dimension, boolean isList, int size) {
    public static ResponseType single(String key, String title, Dimension dimension) {
        return new ResponseType(key, title, dimension, false, 1);
    }

    public static ResponseType list(String key, String title, Dimension dimension, int size) {
        return new ResponseType(key, title, dimension, true, size);
    }

    public Label label(UnitSystem units) {
        return new Label(title, units.symbol(dimension));
    }
}
