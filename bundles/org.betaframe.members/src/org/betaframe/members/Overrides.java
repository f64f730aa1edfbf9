package org.betaframe.members;

import java.util.Map;

/** Values that a user gives in place of the derived ones. */
public record Overrides(Map<Quantity, Double> values) {
    public static final Overrides NONE = new Overrides(Map.of());

    public Overrides {
        values = Map.copyOf(values);
        values.forEach((quantity, value) -> {
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException(quantity.key() + " must not be negative");
            }
        });
    }

    public double or(Quantity quantity, double derived) {
        return values.getOrDefault(quantity, derived);
    }

    /** The same for a quantity that cannot be zero. */
    public double positive(Quantity quantity, double derived) {
        return Positive.require(quantity.key(), or(quantity, derived));
    }

    /** The given value, or NaN. */
    public double given(Quantity quantity) {
        return values.containsKey(quantity) ? positive(quantity, 0) : Double.NaN;
    }

    public DerivedValue shown(Quantity quantity, double value) {
        return new DerivedValue(quantity, value, values.containsKey(quantity));
    }
}
