package org.betaframe.structural;

import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.Modes;

/**
 * What an analysis runs on, with the names and units that its results are described in.
 *
 * @param means of the study's variables, by slot
 * @param failing the elements that can fail
 */
public record AnalysedFrame(String name, FramePlan structure, UnitSystem units, double[] means, int[] failing) {

    public AnalysedFrame(String name, FramePlan structure, UnitSystem units, double[] means) {
        this(
                name,
                structure,
                units,
                means,
                Failures.possibleIn(structure.frame().build(means)));
    }

    public Frame frame(double[] slots) {
        return structure.frame().build(slots);
    }

    public double[][] masses(double[] slots) {
        return structure.masses().build(slots);
    }

    public Modes modesAtMeans(int count) throws NoEquilibriumException {
        return Modes.of(frame(means), masses(means), count);
    }
}
