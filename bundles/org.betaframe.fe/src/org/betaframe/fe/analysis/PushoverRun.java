package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Topology;
import org.betaframe.fe.analysis.PushoverResult.Caveat;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.solver.Drive;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/** One pushover of one frame, step by step. */
final class PushoverRun implements Stepper.Observer {
    private final Pushover pushover;
    private final Frame frame;
    private final Equilibrium equilibrium;
    private final Stepper stepper;
    private final YieldLog yieldLog;
    private final int roof;
    private final double[] baseShear;
    private final double[] roofDisplacement;
    private final double[] storeyDrift;
    private int step;
    /** The sign of the base shear as the push begins. */
    private double sense;

    private double largestShear;
    private double lastShear;
    private double lastControl;
    private double lastSlope;

    PushoverRun(Pushover pushover, Frame frame) {
        this.pushover = pushover;
        this.frame = frame;
        Topology topology = frame.topology();
        // Scaled to sum to one, so that the load factor is the base shear.
        double total = Arrays.stream(pushover.pattern()).sum();
        double[] pattern = new double[topology.equationCount() + 1];
        for (int node = 0; node < topology.nodeCount(); node++) {
            Require.that(
                    pushover.pattern()[node] == 0 || !topology.isHeld(node, Freedom.UX),
                    "a lateral load",
                    "acts on a support");
            pattern[topology.equation(node, Freedom.UX)] += pushover.pattern()[node] / total;
        }
        Require.that(!topology.isHeld(pushover.controlNode(), Freedom.UX), "the control node", "is held by a support");
        equilibrium = new Equilibrium(frame, pattern, topology.equation(pushover.controlNode(), Freedom.UX));
        stepper = new Stepper(equilibrium, this);
        yieldLog = new YieldLog(equilibrium.members());
        int[] floors = pushover.floors();
        roof = floors.length == 0 ? pushover.controlNode() : floors[floors.length - 1];
        baseShear = new double[pushover.steps() + 1];
        roofDisplacement = new double[baseShear.length];
        storeyDrift = new double[Math.max(floors.length - 1, 0)];
    }

    PushoverResult run() throws NoEquilibriumException {
        stepper.applyGravity();
        recordStep();
        Drive drive = pushover.control() == Pushover.Control.DISPLACEMENT ? Drive.DISPLACEMENT : Drive.LOAD;
        double start = equilibrium.value(drive);
        // Taken from the stiffness, since a long first step may already end beyond collapse.
        sense = Math.signum(pushover.target())
                * (drive == Drive.LOAD ? 1 : Math.signum(equilibrium.controlFlexibility()));
        for (step = 1; step <= pushover.steps(); step++) {
            if (!stepper.advance(drive, start + pushover.target() * step / pushover.steps())) {
                throw new NoEquilibriumException(String.format(
                        Locale.ROOT,
                        "no equilibrium was found in step %d of %d, beyond a base shear of %.5g and a roof displacement of %.5g",
                        step,
                        pushover.steps(),
                        equilibrium.value(Drive.LOAD),
                        moved(roof, Freedom.UX)));
            }
            recordStep();
        }
        double[][] translations = IntStream.range(0, frame.topology().nodeCount())
                .mapToObj(node -> new double[] {moved(node, Freedom.UX), moved(node, Freedom.UY)})
                .toArray(double[][]::new);
        double peak =
                Arrays.stream(baseShear).map(shear -> sense * shear + 0.0).max().orElseThrow();
        return new PushoverResult(
                peak, baseShear, roofDisplacement, storeyDrift, translations, yieldLog.yields(), caveats(peak));
    }

    @Override
    public boolean wantsShorterStep() {
        return yieldLog.wouldMisplaceAYield();
    }

    @Override
    public void committed() {
        double shear = equilibrium.value(Drive.LOAD);
        lastSlope = (shear - lastShear) / (equilibrium.value(Drive.DISPLACEMENT) - lastControl);
        lastShear = shear;
        lastControl = equilibrium.value(Drive.DISPLACEMENT);
        largestShear = Math.max(largestShear, sense * shear);
        yieldLog.observe(step, shear, moved(roof, Freedom.UX));
    }

    private void recordStep() {
        baseShear[step] = equilibrium.value(Drive.LOAD);
        roofDisplacement[step] = moved(roof, Freedom.UX);
        for (int storey = 0; storey < storeyDrift.length; storey++) {
            int below = pushover.floors()[storey];
            int above = pushover.floors()[storey + 1];
            double height = frame.coordinates()[above][1] - frame.coordinates()[below][1];
            double drift = (moved(above, Freedom.UX) - moved(below, Freedom.UX)) / height;
            storeyDrift[storey] = Math.max(storeyDrift[storey], Math.abs(drift));
        }
    }

    private Set<Caveat> caveats(double peak) {
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        // At the last slope, the same push again would add more than 1%.
        if (pushover.control() == Pushover.Control.DISPLACEMENT
                && sense * baseShear[pushover.steps()] == peak
                && sense * lastSlope * pushover.target() > 0.01 * peak) {
            caveats.add(Caveat.STILL_RISING);
        }
        if (Arrays.stream(baseShear).anyMatch(shear -> sense * shear < 0)) {
            caveats.add(Caveat.REVERSED);
        }
        if (largestShear > 1.005 * peak || peak == 0) {
            caveats.add(Caveat.PEAK_BETWEEN_STEPS);
        }
        if (stepper.hasSnapped()) {
            caveats.add(Caveat.SNAPPED);
        }
        if (Arrays.stream(pushover.pattern()).anyMatch(load -> load > 0)
                && Arrays.stream(pushover.pattern()).anyMatch(load -> load < 0)) {
            caveats.add(Caveat.MIXED_SIGNS);
        }
        return Collections.unmodifiableSet(caveats);
    }

    private double moved(int node, Freedom freedom) {
        return equilibrium.displacement(frame.topology().equation(node, freedom));
    }
}
