package org.betaframe.engine.internal.plan;

/**
 * What a reader of a response should know.
 *
 * @param text the end of a sentence that starts by naming the analysis
 * @param isCollapse whether the frame collapsed before the response was complete
 */
public record Remark(String text, boolean isCollapse) {
    public static Remark of(String text) {
        return new Remark(text, false);
    }
}
