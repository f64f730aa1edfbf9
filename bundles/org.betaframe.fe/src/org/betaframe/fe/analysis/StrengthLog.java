package org.betaframe.fe.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.fe.EndForces;
import org.betaframe.fe.Frame;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.internal.member.BlockForces;
import org.betaframe.fe.internal.solver.Equilibrium;

/** Follows the largest ratio of each of a frame's {@link StrengthCheck}s through the converged states of an analysis. */
final class StrengthLog {
    private final StrengthCheck[] checks;
    private final double[] largest;
    private final EndForces forces;

    StrengthLog(Frame frame, Equilibrium equilibrium) {
        checks = frame.strengthChecks().toArray(StrengthCheck[]::new);
        largest = new double[checks.length];
        forces = new BlockForces(frame, equilibrium.elements().blocks());
    }

    void observe() {
        for (int index = 0; index < checks.length; index++) {
            largest[index] = Peak.of(largest[index], checks[index].ratio(forces));
        }
    }

    List<StrengthCheck.Peak> peaks() {
        return IntStream.range(0, checks.length)
                .mapToObj(index -> new StrengthCheck.Peak(checks[index], largest[index]))
                .toList();
    }
}
