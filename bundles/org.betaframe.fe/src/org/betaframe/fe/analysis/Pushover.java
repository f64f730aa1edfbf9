package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.Require;

/**
 * Gravity, then a growing lateral load.
 *
 * @param target the control node's displacement from its place under gravity, or the base shear
 * @param drop the share of its peak by which a fall of the base shear ends the push. With it, every converged state is a point
 *     of the curve, and the steps are shortened around the peak
 */
public record Pushover(LateralLoad load, Control control, double target, int steps, OptionalDouble drop) {

    /** The fall that defines the ultimate displacement unless another is given. */
    public static final double USUAL_DROP = 0.2;

    /** What the target prescribes. */
    public enum Control {
        DISPLACEMENT,
        BASE_SHEAR,
        /** A displacement that only stops a push whose base shear never falls. */
        LIMIT
    }

    /** Why a push ended. */
    public enum Ending {
        TARGET,
        DROP,
        LIMIT,
        /** The log of failures says how. */
        COLLAPSE,
        /** None was found beyond a point past the peak. */
        NO_EQUILIBRIUM
    }

    /**
     * A finished pushover.
     *
     * @param storeyDrift the largest absolute drift ratio of each storey over the path's states
     * @param path the state under gravity, then one for each step asked for or, with a drop, every converged state
     * @param mechanism present for {@link Detail#MEMBERS}
     */
    public record Result(
            CapacityCurve curve,
            Ending ending,
            double[] storeyDrift,
            LoadPath path,
            Optional<SwayMechanism> mechanism) {

        /** The largest base shear in the sense of the push, as a magnitude. */
        public double peakBaseShear() {
            return curve.peak();
        }

        public double maxDrift() {
            return Arrays.stream(storeyDrift).max().orElse(0);
        }
    }

    public Pushover {
        Require.that(Require.finite("the target", target) != 0, "the target", "must not be zero");
        Require.positive("steps", steps);
        Require.that(
                drop.orElse(USUAL_DROP) > 0 && drop.orElse(USUAL_DROP) < 1,
                "drop",
                "is a share of the peak, and must be above 0 and below 1");
        Require.that(drop.isEmpty() || control != Control.BASE_SHEAR, "drop", "needs a push by displacement");
    }

    /** A push to its target, however far the base shear falls. */
    public Pushover(LateralLoad load, Control control, double target, int steps) {
        this(load, control, target, steps, OptionalDouble.empty());
    }

    /** @throws CancellationException if the thread is interrupted */
    public Result run(Frame frame) throws NoEquilibriumException {
        return run(frame, Detail.OVERALL);
    }

    public Result run(Frame frame, Detail detail) throws NoEquilibriumException {
        return new PushoverRun(this, frame, detail).run();
    }
}
