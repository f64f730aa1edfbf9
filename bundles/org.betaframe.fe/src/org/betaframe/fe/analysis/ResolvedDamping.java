package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.betaframe.fe.DampingFactors;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Topology;
import org.betaframe.fe.internal.solver.DampingMatrix;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Masses;
import org.betaframe.fe.internal.solver.ModalDamping;

/**
 * A {@link Damping} as numbers, for one frame.
 *
 * @param groups α and β of each group
 * @param factors their sums on each node and element
 */
public record ResolvedDamping(List<Damping.Factors> groups, DampingFactors factors, List<Double> modalRatios) {
    public static ResolvedDamping of(Damping damping, Frame frame, Damping.ModeSource modes)
            throws NoEquilibriumException {
        Topology topology = frame.topology();
        Map<Damping.Rayleigh, Damping.Factors> known = new HashMap<>();
        List<Damping.Factors> groups = new ArrayList<>();
        double uniformMass = 0;
        double[] mass = new double[topology.nodeCount()];
        double[] initial = new double[topology.elementCount()];
        double[] committed = initial.clone();
        double[] current = initial.clone();
        for (Damping.Group group : damping.groups()) {
            if (!known.containsKey(group.rayleigh())) {
                known.put(group.rayleigh(), group.rayleigh().resolve(modes));
            }
            Damping.Factors factors = Objects.requireNonNull(known.get(group.rayleigh()));
            groups.add(factors);
            double[] stiffness =
                    switch (group.stiffness()) {
                        case INITIAL -> initial;
                        case COMMITTED -> committed;
                        case CURRENT -> current;
                    };
            if (group.parts().isPresent()) {
                group.parts().get().nodes().forEach(node -> mass[node] += factors.mass());
                group.parts().get().elements().forEach(element -> stiffness[element] += factors.stiffness());
            } else {
                uniformMass += factors.mass();
                IntStream.range(0, topology.memberCount()).forEach(member -> stiffness[member] += factors.stiffness());
            }
        }
        for (int member = 0; member < topology.memberCount(); member++) {
            // On the initial stiffness, damping would resist the plastic turning of the hinges too.
            if (frame.members().get(member).formulation().kind() == Formulation.Kind.STEEL) {
                committed[member] += initial[member];
                initial[member] = 0;
            }
        }
        return new ResolvedDamping(
                groups, new DampingFactors(uniformMass, mass, initial, committed, current), damping.modalRatios());
    }

    /** @param underGravity the state that the motion starts from */
    DampingMatrix matrix(Frame frame, Equilibrium underGravity, Masses masses) throws NoEquilibriumException {
        List<ModalDamping.Mode> damped = new ArrayList<>();
        if (!modalRatios.isEmpty()) {
            Modes modes = new Modes(frame, underGravity, masses, modalRatios.size());
            IntStream.range(0, modes.count())
                    .forEach(mode -> damped.add(new ModalDamping.Mode(modes.pair(mode), modalRatios.get(mode))));
        }
        return new DampingMatrix(frame.topology(), underGravity.elements(), masses, factors, damped);
    }

    /** The ratio of critical damping that each of a frame's modes has under gravity. */
    public double[] ratios(Modes modes) throws NoEquilibriumException {
        DampingMatrix matrix = matrix(modes.frame, modes.underGravity(), modes.masses);
        return IntStream.range(0, modes.count())
                .mapToDouble(mode -> matrix.ratio(modes.pair(mode)))
                .toArray();
    }
}
