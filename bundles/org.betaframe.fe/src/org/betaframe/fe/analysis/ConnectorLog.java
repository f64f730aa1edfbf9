package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.internal.member.ForceRecovery;
import org.betaframe.fe.spring.ConnectorBlock;
import org.betaframe.fe.spring.Coupling;

/** Follows the forces and the deformations of one block of springs or dampers through the converged states of an analysis. */
final class ConnectorLog {
    private final ConnectorBlock block;
    private final ForceRecovery recovery;
    private final BiConsumer<double[], double[]> onSupports;
    private final VectorBlock deformation;
    private final VectorBlock force;
    private final Loop[] loops;

    ConnectorLog(ConnectorBlock block, ForceRecovery recovery) {
        this.block = block;
        this.recovery = recovery;
        deformation = new VectorBlock(1, block.rows().size());
        force = new VectorBlock(1, block.rows().size());
        loops = block.rows().stream().map(row -> new Loop()).toArray(Loop[]::new);
        Coupling unsupported = new Coupling(recovery.unsupported(), block.rows());
        onSupports = (displacements, residual) -> unsupported.subtractForces(displacements, force, residual);
    }

    /** Reads the present state after a small change of its displacements, and adds its forces to the reactions. */
    void recover(Optional<double[]> change) {
        block.read(change, deformation, force);
        recovery.addElements(onSupports);
    }

    /** The deformations and then the forces that were last read. */
    DoubleStream values() {
        return DoubleStream.concat(Arrays.stream(deformation.component(0)), Arrays.stream(force.component(0)));
    }

    /** Takes values in the layout of {@link #values} from a place in an array, and returns the place after them. */
    int take(double[] values, int from) {
        System.arraycopy(values, from, deformation.component(0), 0, loops.length);
        Arrays.setAll(force.component(0), row -> block.modalForceFactor() * values[from + loops.length + row]);
        return from + 2 * loops.length;
    }

    /** Enters the state that was last read. */
    void observe() {
        for (int row = 0; row < loops.length; row++) {
            loops[row].add(deformation.component(0)[row], force.component(0)[row]);
        }
    }

    Stream<ConnectorDemand> finish() {
        return IntStream.range(0, loops.length)
                .mapToObj(row -> loops[row].finish(block.rows().get(row)));
    }

    /** The path of one row. A straight piece keeps only its ends. */
    private static final class Loop {
        private static final int MOST_POINTS = 4096;

        /** A piece is straight while it stays this close to its first slope, as a part of the largest force. */
        private static final double STRAIGHT = 2e-3;

        private double[] deformations = new double[8];
        private double[] forces = new double[8];
        private int last;
        private double slope = Double.NaN;
        private double largestDeformation;
        private double largestForce;

        void add(double deformation, double force) {
            largestDeformation = Math.max(largestDeformation, Math.abs(deformation));
            largestForce = Math.max(largestForce, Math.abs(force));
            if (!continues(deformation, force)) {
                slope = (force - forces[last]) / (deformation - deformations[last]);
                makeRoom();
                last++;
            }
            deformations[last] = deformation;
            forces[last] = force;
        }

        private boolean continues(double deformation, double force) {
            return last > 0
                    && (deformation - deformations[last]) * (deformations[last] - deformations[last - 1]) >= 0
                    && Math.abs(force - forces[last - 1] - slope * (deformation - deformations[last - 1]))
                            <= STRAIGHT * largestForce;
        }

        private void makeRoom() {
            if (last + 1 == MOST_POINTS) {
                last /= 2;
                for (int point = 1; point <= last; point++) {
                    deformations[point] = deformations[2 * point + 1];
                    forces[point] = forces[2 * point + 1];
                }
            } else if (last + 1 == forces.length) {
                deformations = Arrays.copyOf(deformations, 2 * forces.length);
                forces = Arrays.copyOf(forces, deformations.length);
            }
        }

        ConnectorDemand finish(ConnectorBlock.Row row) {
            int count = last > 1 ? last + 1 : 0;
            return new ConnectorDemand(
                    row.element(),
                    row.freedom(),
                    largestForce,
                    largestDeformation,
                    Arrays.copyOf(deformations, count),
                    Arrays.copyOf(forces, count));
        }
    }
}
