package org.betaframe.members;

/**
 * A value that a model derives from a drawing.
 *
 * @param key its name in a study's overrides
 * @param source where its equation comes from
 */
public record Quantity(String key, String label, Kind kind, String source) {
    /** What a quantity measures, which gives its unit. */
    public enum Kind {
        NUMBER,
        LENGTH,
        FORCE,
        STRESS,
        MOMENT,
        /** A moment for a unit of curvature or of twist. */
        RIGIDITY
    }
}
