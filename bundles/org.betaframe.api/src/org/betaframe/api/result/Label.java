package org.betaframe.api.result;

/**
 * The name of a column, an axis or a headline number.
 *
 * @param unit empty if it has none
 */
public record Label(String name, String unit) {
    public static Label of(String name) {
        return new Label(name, "");
    }

    /** The name, with the unit in brackets. */
    public String text() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
