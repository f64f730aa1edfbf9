package org.betaframe.opensees;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.Space;
import org.betaframe.fe.Topology;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.RcModel;

/** Writes a frame with its masses and its gravity loads. Nodes and elements are numbered from 1 in the study's order. */
record ModelScript(TclWriter tcl, FramePlan structure, Frame frame, double[][] masses) {
    static ModelScript atMeans(TclWriter tcl, FramePlan structure, double[] means) {
        return new ModelScript(
                tcl,
                structure,
                structure.frame().build(means),
                structure.masses().build(means));
    }

    /** @param controlled the nodes that the study's analyses push */
    void write(List<Integer> controlled) {
        Space space = frame.space();
        Topology topology = frame.topology();

        tcl.line("wipe");
        tcl.line("model basic -ndm", space.dimension(), "-ndf", space.freedoms().size());
        IntStream.range(0, topology.nodeCount()).forEach(this::node);
        new DiaphragmScript(topology, controlled).write(tcl);
        MemberScript members = new MemberScript(tcl, frame);
        IntStream.range(0, topology.memberCount()).forEach(member -> {
            String name = structure.memberNames().get(member);
            members.write(
                    member,
                    name,
                    Optional.ofNullable(structure.rcMembers().get(name))
                            .map(RcModel::compression)
                            .orElse(0.0));
        });
        new ConnectorScript(tcl, structure, frame, members.sections).write();
        new TieScript(tcl, frame).write();
        tcl.line("timeSeries Linear 1");
        tcl.block(() -> gravity(members), "pattern Plain 1 1");
    }

    /** One value for each of a node's freedoms. */
    double[] byFreedom(ToDoubleFunction<Freedom> value) {
        return frame.space().freedoms().stream().mapToDouble(value).toArray();
    }

    /** One command for each node, within a pattern. */
    void writeForces(List<NodalForce> forces) {
        Map<Integer, double[]> byNode = new TreeMap<>();
        forces.stream()
                .filter(force -> force.value() != 0)
                .forEach(force -> byNode.computeIfAbsent(force.node(), node -> new double[Freedom.PER_NODE])[
                                force.freedom().ordinal()] +=
                        force.value());
        byNode.forEach((node, values) -> tcl.line("load", node + 1, byFreedom(freedom -> values[freedom.ordinal()])));
    }

    private void node(int node) {
        tcl.line(
                "node",
                node + 1,
                frame.coordinates()[node],
                ";" + TclWriter.comment(structure.nodeNames().get(node)));
        double[] held = byFreedom(freedom ->
                frame.topology().isHeld(node, freedom) || frame.topology().isIdle(node, freedom) ? 1 : 0);
        if (Arrays.stream(held).sum() > 0) {
            tcl.line("fix", node + 1, held);
        }
        if (Arrays.stream(masses[node]).sum() > 0) {
            tcl.line("mass", node + 1, byFreedom(freedom -> masses[node][freedom.ordinal()]));
        }
    }

    private void gravity(MemberScript members) {
        double[] loads = frame.nodalGravity().clone();
        for (int member = 0; member < frame.members().size(); member++) {
            // OpenSees has no load along a truss.
            if (frame.members().get(member).isTruss()) {
                for (int node : frame.topology().nodes(member)) {
                    loads[node] += frame.members().get(member).gravityLoad() * frame.length(member) / 2;
                }
            }
        }
        Freedom up = frame.space().up();
        IntStream.range(0, loads.length)
                .filter(node -> loads[node] != 0)
                .forEach(node -> tcl.line("load", node + 1, byFreedom(freedom -> freedom == up ? -loads[node] : 0)));
        writeForces(frame.heldForces());
        members.writeLoads();
    }
}
