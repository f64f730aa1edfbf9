package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.fe.TimeIntegration;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.solver.Masses;

/**
 * Gravity, then a shaking ground, by the method of Newmark (1959). It ends as a collapse once a
 * storey reaches the collapse drift, or a column loses its axial capacity. That column's storey is then given the collapse drift.
 *
 * @param ground its acceleration over time, by direction
 */
public record TimeHistory(
        Map<Freedom, DoubleUnaryOperator> ground,
        double step,
        int steps,
        Damping damping,
        Floors floors,
        double collapseDrift,
        TimeIntegration integration) {
    /**
     * The response in one horizontal direction, at time zero and then after each step. The arrays must not be changed.
     *
     * @param floorDisplacement for each level, from the unloaded shape and relative to the ground
     * @param baseShear the elements' force on the supports, without damping
     */
    public record TimeSeries(
            Freedom direction, double[][] floorDisplacement, double[][] storeyDrift, double[] baseShear) {}

    /**
     * A finished analysis. Peaks are absolute values over both directions and every converged state.
     *
     * @param floorAcceleration for each level from the ground up, with the ground's own
     * @param plasticRotation for each element, the largest of either half
     * @param translations of each node, when the drift was largest
     * @param dampingForce for each element that yielded, its largest force from damping on the initial stiffness, over its own largest force
     * @param collapseTime present if the frame collapsed, which ends the time series too
     * @param demands present for {@link Detail#MEMBERS}; the forces that are drawn are those at the largest drift
     */
    public record Result(
            List<TimeSeries> timeSeries,
            double[] storeyDrift,
            double roofDisplacement,
            double baseShear,
            double[] floorAcceleration,
            double[] plasticRotation,
            double[][] translations,
            ResolvedDamping damping,
            double[] dampingForce,
            OptionalDouble collapseTime,
            Failures failures,
            boolean snapped,
            Set<Caveat> caveats,
            List<StrengthCheck.Peak> strengthRatios,
            Optional<Demands> demands) {
        public double maxDrift() {
            return Arrays.stream(storeyDrift).max().orElseThrow();
        }

        /**
         * The largest of a storey's drifts, each averaged over the last steps with weights that taper, which filters a
         * vibration out.
         */
        public double residualDrift(int lastSteps) {
            return timeSeries.stream()
                    .flatMap(series -> Arrays.stream(series.storeyDrift))
                    .mapToDouble(drift -> {
                        int count = Math.max(1, Math.min(lastSteps, drift.length));
                        return IntStream.range(0, count)
                                .mapToDouble(back -> drift[drift.length - 1 - back]
                                        * (count == 1
                                                ? 1
                                                : 2 * Math.pow(Math.sin(Math.PI * (back + 0.5) / count), 2) / count))
                                .sum();
                    })
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
        }
    }

    public TimeHistory {
        Require.that(floors.storeys() > 0, "the structure", "needs 'floors', between which drifts are taken");
        Require.positive("dt", step);
        Require.positive("the duration", steps);
        Require.that(collapseDrift > 0 && collapseDrift <= 1, "collapseDrift", "must be a ratio above 0 and at most 1");
    }

    /** A time history by the average acceleration method. */
    public TimeHistory(
            Map<Freedom, DoubleUnaryOperator> ground,
            double step,
            int steps,
            Damping damping,
            Floors floors,
            double collapseDrift) {
        this(ground, step, steps, damping, floors, collapseDrift, TimeIntegration.AVERAGE_ACCELERATION);
    }

    /**
     * @param masses for each node and {@link Freedom}
     * @throws CancellationException if the thread is interrupted
     */
    public Result run(Frame frame, double[][] masses) throws NoEquilibriumException {
        return run(frame, masses, Detail.OVERALL);
    }

    public Result run(Frame frame, double[][] masses, Detail detail) throws NoEquilibriumException {
        return new TimeHistoryRun(this, frame, new Masses(frame, masses), detail).run();
    }
}
