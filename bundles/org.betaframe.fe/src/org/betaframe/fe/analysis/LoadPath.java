package org.betaframe.fe.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betaframe.fe.StrengthCheck;

/**
 * The equilibrium path of a static analysis. Displacements are total, from the unloaded shape. The arrays must not be
 * changed.
 *
 * @param load the base shear or the load factor, state by state
 * @param displacement of the roof or the control node, state by state
 * @param translations of each node at the end
 * @param stages some of the states, evenly spread
 * @param yields in the order in which they happened
 * @param demands present for {@link Detail#MEMBERS}, like the largest plastic rotation of each element
 */
public record LoadPath(
        double[] load,
        double[] displacement,
        double[][] translations,
        List<Stage> stages,
        List<Yield> yields,
        Failures failures,
        Set<Caveat> caveats,
        List<StrengthCheck.Peak> strengthRatios,
        Optional<Demands> demands,
        Optional<double[]> plasticRotation) {
    /**
     * The first yield of steel in a section, interpolated within its step.
     *
     * @param member the element's number, in which the members come first
     * @param position from 0 at the member's start to 1 at its end
     * @param step 0 for gravity before a push
     */
    public record Yield(int member, double position, int step, double load, double displacement) {}

    /**
     * A state on the way, kept so that it can be drawn.
     *
     * @param state its index in the path
     * @param yields how many sections have yielded by then
     * @param displacements by equation
     */
    public record Stage(int state, int yields, double[] displacements) {}

    public double finalLoad() {
        return load[load.length - 1];
    }

    public double finalDisplacement() {
        return displacement[displacement.length - 1];
    }
}
