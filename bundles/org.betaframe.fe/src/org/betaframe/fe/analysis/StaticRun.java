package org.betaframe.fe.analysis;

import java.util.Locale;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.internal.equations.DofMap;
import org.betaframe.fe.internal.solver.ControlMode;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;

/** One static analysis of one frame. */
final class StaticRun implements Stepper.Observer {
    private final StaticLoading loading;
    private final Frame frame;
    private final Equilibrium equilibrium;
    private final PathLog log;
    private int step;

    StaticRun(StaticLoading loading, Frame frame, Detail detail) throws NoEquilibriumException {
        this.loading = loading;
        this.frame = frame;
        equilibrium = new Equilibrium(frame, NodalForce.byEquation(loading.loads(), frame), DofMap.ZERO);
        log = new PathLog(frame, equilibrium, detail, loading.loads());
    }

    StaticLoading.Result run() throws NoEquilibriumException {
        Stepper stepper = new Stepper(equilibrium, this);
        log.carriesGravity(stepper);
        log.add(0, roofDisplacement());
        int steps = loading.loads().stream().anyMatch(load -> load.value() != 0) ? loading.steps() : 0;
        for (step = 1; step <= steps && !isFinished(); step++) {
            if (!stepper.advance(ControlMode.LOAD, (double) step / steps)) {
                if (!log.failures.showsCollapse(stepper)) {
                    throw new NoEquilibriumException(String.format(
                            Locale.ROOT,
                            "%s at %.1f%% of the given loads",
                            stepper.endedUnstable() ? "the frame becomes unstable" : "no equilibrium was found",
                            100 * equilibrium.value(ControlMode.LOAD)));
                }
                log.failures.giveWay();
            }
            log.add(equilibrium.value(ControlMode.LOAD), roofDisplacement());
        }
        Floors floors = loading.floors();
        return new StaticLoading.Result(
                IntStream.range(0, floors.storeys())
                        .mapToDouble(storey -> floors.largestDrift(storey, frame, equilibrium.displacements()))
                        .toArray(),
                log.finish(stepper));
    }

    private double roofDisplacement() {
        return loading.floors().storeys() == 0
                ? 0
                : frame.dofMap(loading.floors().roof(), loading.direction()).read(equilibrium.displacements());
    }

    @Override
    public boolean isFinished() {
        return log.failures.hasCollapsed();
    }

    @Override
    public void committed() {
        log.observe(step, equilibrium.value(ControlMode.LOAD), roofDisplacement());
    }
}
