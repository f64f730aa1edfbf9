package org.betaframe.fe.analysis;

import java.util.Arrays;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.Require;

/**
 * Gravity, then a growing lateral pattern along x. The base shear is the sum of the applied lateral loads.
 *
 * @param pattern the lateral load on each node; only the ratios matter
 * @param controlNode the node whose displacement is prescribed, and the roof if there are no floors
 * @param target the control node's displacement from its place under gravity, or the base shear
 * @param floors one node for each level from the ground up, or none
 */
public record Pushover(double[] pattern, Control control, int controlNode, double target, int steps, int[] floors) {
    /** What the target prescribes. */
    public enum Control {
        DISPLACEMENT,
        BASE_SHEAR
    }

    public Pushover {
        double size = Arrays.stream(pattern).map(Math::abs).sum();
        Require.that(Double.isFinite(size) && size > 0, "the load pattern", "must have a load that is not zero");
        Require.that(
                Math.abs(Arrays.stream(pattern).sum()) > 1e-12 * size,
                "the load pattern",
                "sums to zero, so it gives no base shear");
        Require.that(Require.finite("the target", target) != 0, "the target", "must not be zero");
        Require.positive("steps", steps);
    }

    /** @throws CancellationException if the thread is interrupted */
    public PushoverResult run(Frame frame) throws NoEquilibriumException {
        return new PushoverRun(this, frame).run();
    }
}
