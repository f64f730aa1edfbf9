package org.betaframe.engine.internal.plan;

import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.fe.analysis.PushoverResult;

/**
 * A pushover of the structure.
 *
 * @param variables the slots that the frame and the pushover read, ascending
 */
public record PushoverPlan(String name, FramePlan structure, Recipe<Pushover> pushover, int[] variables) {
    /** @throws Recipe.ImpossibleInputException if the values make no frame or no pushover */
    public PushoverResult run(double[] slots) throws NoEquilibriumException {
        return pushover.build(slots).run(structure.frame().build(slots));
    }
}
