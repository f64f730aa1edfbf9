package org.betaframe.engine.internal.analysis;

import org.betaframe.engine.internal.plan.FramePlan;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.Frame;

/** What an analysis runs on, with the names and units that its results are described in. */
public record Subject(String name, FramePlan structure, UnitSystem units) {
    Frame frame(double[] slots) {
        return structure.frame().build(slots);
    }
}
