package org.betaframe.probability;

/**
 * A named random input.
 *
 * @param unit its unit for display, or an empty string if none is known
 */
public record RandomVariable(String name, Distribution distribution, String unit) {
    public RandomVariable(String name, Distribution distribution) {
        this(name, distribution, "");
    }
}
