package org.betaframe.engine.internal.plan;

import org.betaframe.api.result.Label;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.fe.analysis.PushoverResult;

/**
 * One number of an analysis that an expression names.
 *
 * @param index the entry of a list, or 0
 */
public record Response(PushoverPlan analysis, Kind kind, int index) {
    /** The responses of a pushover, by their keys in expressions and results. */
    public enum Kind {
        PEAK_BASE_SHEAR("peakBaseShear", "Peak base shear", Dimension.FORCE),
        BASE_SHEAR("baseShear", "Final base shear", Dimension.FORCE),
        ROOF_DISPLACEMENT("roofDisplacement", "Final roof displacement", Dimension.LENGTH),
        MAX_DRIFT("maxDrift", "Largest drift ratio", Dimension.NONE),
        STOREY_DRIFT("storeyDrift", "Drift ratio", Dimension.NONE),
        CURVE_BASE_SHEAR("curve.baseShear", "Base shear", Dimension.FORCE),
        CURVE_ROOF_DISPLACEMENT("curve.roofDisplacement", "Roof displacement", Dimension.LENGTH);

        public final String key;
        public final Dimension dimension;
        private final String title;

        Kind(String key, String title, Dimension dimension) {
            this.key = key;
            this.title = title;
            this.dimension = dimension;
        }

        public Label label(UnitSystem units) {
            return new Label(title, units.symbol(dimension));
        }

        public boolean isList() {
            return this == STOREY_DRIFT || this == CURVE_BASE_SHEAR || this == CURVE_ROOF_DISPLACEMENT;
        }

        /** How many numbers an analysis gives for it; none for a drift where there are no floors. */
        public int size(Pushover pushover) {
            int storeys = Math.max(pushover.floors().length - 1, 0);
            return switch (this) {
                case PEAK_BASE_SHEAR, BASE_SHEAR, ROOF_DISPLACEMENT -> 1;
                case MAX_DRIFT -> Math.min(storeys, 1);
                case STOREY_DRIFT -> storeys;
                case CURVE_BASE_SHEAR, CURVE_ROOF_DISPLACEMENT -> pushover.steps() + 1;
            };
        }

        public double read(PushoverResult result, int index) {
            int last = result.baseShear().length - 1;
            return switch (this) {
                case PEAK_BASE_SHEAR -> result.peakBaseShear();
                case BASE_SHEAR -> result.baseShear()[last];
                case ROOF_DISPLACEMENT -> result.roofDisplacement()[last];
                case MAX_DRIFT -> result.maxDrift();
                case STOREY_DRIFT -> result.storeyDrift()[index];
                case CURVE_BASE_SHEAR -> result.baseShear()[index];
                case CURVE_ROOF_DISPLACEMENT -> result.roofDisplacement()[index];
            };
        }
    }
}
