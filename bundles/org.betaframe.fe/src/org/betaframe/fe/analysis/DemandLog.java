package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.internal.member.ForceRecovery;
import org.betaframe.fe.internal.member.MemberForces;
import org.betaframe.fe.internal.solver.ControlMode;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.spring.ConnectorBlock;
import org.betaframe.fe.spring.StrutElement;

/** Follows the displacements, the reactions and the elements' forces through the converged states of an analysis. */
final class DemandLog {
    private final Frame frame;
    private final Equilibrium equilibrium;
    private final ForceRecovery recovery;
    private final List<ConnectorLog> connectors;
    private final BearingShears bearings;
    private final MemberForces present;
    private final MemberForces drawn;
    private final double[][] displacements;
    private final double[][] reactions;
    private final double[] moment;
    private final double[][] momentByPlane;
    private final double[] shear;
    private final double[] axial;

    DemandLog(Frame frame, Equilibrium equilibrium) {
        this.frame = frame;
        this.equilibrium = equilibrium;
        recovery = new ForceRecovery(frame, equilibrium.elements().blocks());
        connectors = equilibrium.elements().blocks().stream()
                .filter(ConnectorBlock.class::isInstance)
                .map(block -> new ConnectorLog((ConnectorBlock) block, recovery))
                .toList();
        bearings = new BearingShears(equilibrium.elements().bearings());
        present = MemberForces.zero(frame);
        drawn = MemberForces.zero(frame);
        displacements = new double[frame.topology().nodeCount()][Freedom.PER_NODE];
        reactions = new double[displacements.length][Freedom.PER_NODE];
        moment = new double[frame.members().size()];
        momentByPlane = new double[frame.space().dimension() - 1][moment.length];
        shear = moment.clone();
        axial = moment.clone();
    }

    /**
     * Enters a state of a static analysis, whose nodes' values replace the earlier ones.
     *
     * @param loads those that the load factor scales
     */
    void observeStatic(List<NodalForce> loads) {
        recover(Optional.empty());
        for (NodalForce load : loads) {
            recovery.addLoad(load.node(), load.freedom(), equilibrium.value(ControlMode.LOAD) * load.value());
        }
        readNodes((old, value) -> value);
        raisePeaks();
        bearings.raise(present, shear);
        draw();
    }

    /** Enters a state of a time history, whose nodes' values count by their magnitudes. */
    void observeShaken() {
        recover(Optional.empty());
        readNodes((old, value) -> Math.max(old, Math.abs(value)));
        raisePeaks();
        bearings.raise(present, shear);
    }

    /** Keeps the last state's forces for the diagrams. */
    void draw() {
        System.arraycopy(present.values(), 0, drawn.values(), 0, drawn.values().length);
    }

    /** The reactions, the members' forces and the connectors' values in the present state, after a small change of its displacements. */
    double[] forcesAfter(double[] change) {
        recover(Optional.of(change));
        readNodes((old, value) -> value);
        return Stream.of(
                        Arrays.stream(reactions).flatMapToDouble(Arrays::stream),
                        Arrays.stream(present.values()),
                        connectors.stream().flatMapToDouble(ConnectorLog::values))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    /** Takes displacements, and forces in the layout of {@link #forcesAfter}, as the one state of the analysis. */
    Demands finish(double[][] moved, double[] forces) {
        for (int node = 0; node < reactions.length; node++) {
            displacements[node] = moved[node];
            System.arraycopy(forces, node * Freedom.PER_NODE, reactions[node], 0, Freedom.PER_NODE);
        }
        System.arraycopy(forces, reactions.length * Freedom.PER_NODE, present.values(), 0, present.values().length);
        int next = reactions.length * Freedom.PER_NODE + present.values().length;
        for (ConnectorLog log : connectors) {
            next = log.take(forces, next);
        }
        raisePeaks();
        double[] byElement = new double[frame.topology().elementCount()];
        connectors.stream()
                .flatMap(ConnectorLog::finish)
                .forEach(demand -> byElement[demand.element()] = demand.force());
        bearings.raiseCombined(present, strut -> byElement[strut], shear);
        draw();
        return finish();
    }

    Demands finish() {
        Map<Boolean, List<ConnectorDemand>> byKind = connectors.stream()
                .flatMap(ConnectorLog::finish)
                .collect(Collectors.partitioningBy(
                        demand -> frame.otherElement(demand.element()) instanceof StrutElement));
        List<ConnectorDemand> struts = byKind.getOrDefault(true, List.of());
        return new Demands(
                displacements,
                reactions,
                new InternalForces(frame.space(), drawn),
                moment,
                momentByPlane,
                shear,
                axial,
                byKind.getOrDefault(false, List.of()),
                IntStream.range(0, struts.size() / 2)
                        .mapToObj(panel -> InfillDemand.of(frame, struts.subList(2 * panel, 2 * panel + 2)))
                        .toList());
    }

    private void recover(Optional<double[]> change) {
        recovery.recover(equilibrium.displacements(), change, equilibrium.value(ControlMode.GRAVITY), present);
        connectors.forEach(log -> log.recover(change));
    }

    private void readNodes(DoubleBinaryOperator merge) {
        for (int node = 0; node < displacements.length; node++) {
            for (Freedom freedom : frame.space().freedoms()) {
                int place = freedom.ordinal();
                displacements[node][place] = merge.applyAsDouble(
                        displacements[node][place], frame.dofMap(node, freedom).read(equilibrium.displacements()));
                if (frame.topology().isHeld(node, freedom)) {
                    reactions[node][place] =
                            merge.applyAsDouble(reactions[node][place], recovery.reaction(node, freedom));
                }
            }
        }
    }

    private void raisePeaks() {
        connectors.forEach(ConnectorLog::observe);
        InternalForces forces = new InternalForces(frame.space(), present);
        int planes = momentByPlane.length;
        for (int member = 0; member < moment.length; member++) {
            for (int plane = 1; plane <= planes; plane++) {
                momentByPlane[plane - 1][member] =
                        Math.max(momentByPlane[plane - 1][member], forces.largestMoment(member, plane, plane));
            }
            moment[member] = planes == 1
                    ? momentByPlane[0][member]
                    : Math.max(moment[member], forces.largestMoment(member, 1, planes));
            shear[member] = Math.max(shear[member], forces.largestShear(member));
            double force = forces.largestAxial(member);
            axial[member] = Math.abs(force) > Math.abs(axial[member]) ? force : axial[member];
        }
    }
}
