package org.betaframe.engine.internal.plan;

import java.util.List;
import org.betaframe.fe.Frame;

/**
 * The structure, with the names that the solver does not know.
 *
 * @param masses for each node and freedom
 */
public record FramePlan(
        List<String> nodeNames, List<String> memberNames, Recipe<Frame> frame, Recipe<double[][]> masses) {}
