package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/** Collects a {@link LoadPath} while an analysis runs. */
final class PathLog {
    /** Where no equilibrium lies ahead, a load below this part of its peak shows that the peak is past. */
    static final double PAST_PEAK = 0.99;

    private static final int MOST_STAGES = 128;

    final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    final YieldLog yields;
    final FailureLog failures;
    final BowingCheck bowing;

    private final StrengthLog strengths;
    private final Frame frame;
    private final Equilibrium equilibrium;
    private final DoubleStream.Builder loads = DoubleStream.builder();
    private final DoubleStream.Builder displacements = DoubleStream.builder();
    private final List<LoadPath.Stage> stages = new ArrayList<>();
    private final List<NodalForce> nodalLoads;
    private final Optional<DemandLog> demands;
    private final Optional<PlasticRotations> plasticRotations;
    private int states;
    private int stride = 1;

    /** @param nodalLoads those that the load factor scales */
    PathLog(Frame frame, Equilibrium equilibrium, Detail detail, List<NodalForce> nodalLoads) {
        this.nodalLoads = nodalLoads;
        bowing = new BowingCheck(frame, equilibrium);
        strengths = new StrengthLog(frame, equilibrium);
        demands = detail == Detail.MEMBERS ? Optional.of(new DemandLog(frame, equilibrium)) : Optional.empty();
        plasticRotations = demands.map(wanted -> new PlasticRotations(frame, equilibrium));
        this.frame = frame;
        this.equilibrium = equilibrium;
        yields = new YieldLog(equilibrium.elements().yieldPoints());
        failures = new FailureLog(frame, equilibrium);
    }

    /** Applies gravity, and returns false if the frame collapses under it. */
    boolean carriesGravity(Stepper stepper) throws NoEquilibriumException {
        if (failures.carriesGravity(stepper)) {
            bowing.checkSway();
        }
        return !failures.hasCollapsed();
    }

    /** Sees every converged state, also one that is no point of the path. */
    void observe(int step, double load, double displacement) {
        yields.observe(step, load, displacement);
        failures.observe(step, load, displacement);
        bowing.observe();
        strengths.observe();
        if (demands.isPresent()) {
            demands.get().observeStatic(nodalLoads);
            plasticRotations.orElseThrow().observe();
        }
    }

    void add(double load, double displacement) {
        loads.add(load);
        displacements.add(displacement);
        if (stages.size() == MOST_STAGES) {
            stride *= 2;
            stages.removeIf(stage -> stage.state() % stride != 0);
        }
        if (states % stride == 0) {
            stages.add(new LoadPath.Stage(
                    states, yields.count(), equilibrium.displacements().clone()));
        }
        states++;
    }

    /** Whether, at this slope, the same push again would add more than 1% to a load that is at its peak. */
    void noteIfRising(double load, double peak, double slope, double push) {
        if (load == peak && slope * push > 0.01 * peak) {
            caveats.add(Caveat.STILL_RISING);
        }
    }

    LoadPath finish(Stepper stepper) {
        if (stepper.hasSnapped() && !caveats.contains(Caveat.SNAPPED_AFTER_PEAK)) {
            caveats.add(Caveat.SNAPPED);
        }
        caveats.addAll(bowing.caveats());
        return new LoadPath(
                loads.build().toArray(),
                displacements.build().toArray(),
                frame.translations(equilibrium.displacements()),
                List.copyOf(stages),
                yields.yields(),
                failures.finish(),
                Collections.unmodifiableSet(caveats),
                strengths.peaks(),
                demands.map(DemandLog::finish),
                plasticRotations.map(followed -> followed.largest));
    }
}
