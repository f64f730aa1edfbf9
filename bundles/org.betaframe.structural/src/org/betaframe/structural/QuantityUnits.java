package org.betaframe.structural;

import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Quantity;

/** The units of the values that a member's model derives. */
public final class QuantityUnits {
    private QuantityUnits() {}

    public static Dimension dimension(Quantity quantity) {
        return switch (quantity.kind()) {
            case NUMBER -> Dimension.NONE;
            case LENGTH -> Dimension.LENGTH;
            case FORCE -> Dimension.FORCE;
            case STRESS -> Dimension.STRESS;
            case MOMENT -> Dimension.MOMENT;
            case RIGIDITY -> Dimension.RIGIDITY;
        };
    }

    /** Converts from the solver's unit to the study's. */
    public static double shown(DerivedValue derived, UnitSystem units) {
        return derived.value() / units.toConsistent(dimension(derived.quantity()));
    }
}
