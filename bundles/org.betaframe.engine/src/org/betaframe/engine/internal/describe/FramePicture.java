package org.betaframe.engine.internal.describe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.engine.internal.plan.FramePlan;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Topology;
import org.betaframe.fe.analysis.LoadPath;

/** Describes a frame for drawing. */
public record FramePicture(FramePlan structure, Frame frame, UnitSystem units) {
    public FrameDrawing unloaded() {
        return drawing(
                "The frame", "With every variable at its mean.", new double[frame.coordinates().length][2], List.of());
    }

    public FrameDrawing after(String analysis, LoadPath result) {
        List<LoadPath.Yield> yields = result.yields();
        return drawing(
                "The frame at the end of " + analysis,
                "With every variable at its mean. "
                        + (yields.isEmpty()
                                ? "No section has yielded."
                                : "A dot is a section whose steel has yielded, numbered in the order of yielding where there is room."),
                result.translations(),
                IntStream.range(0, yields.size())
                        .mapToObj(index -> new FrameDrawing.Hinge(
                                yields.get(index).member(), yields.get(index).position(), index + 1))
                        .toList());
    }

    private FrameDrawing drawing(String title, String caption, double[][] moved, List<FrameDrawing.Hinge> hinges) {
        Topology topology = frame.topology();
        List<FrameDrawing.Joint> joints = IntStream.range(0, topology.nodeCount())
                .mapToObj(node -> new FrameDrawing.Joint(
                        structure.nodeNames().get(node),
                        frame.coordinates()[node][0],
                        frame.coordinates()[node][1],
                        moved[node][0],
                        moved[node][1],
                        Arrays.stream(Freedom.values())
                                .filter(freedom -> topology.isHeld(node, freedom))
                                .map(Freedom::key)
                                .toList()))
                .toList();
        List<FrameDrawing.Link> members = IntStream.range(0, topology.memberCount())
                .mapToObj(member -> new FrameDrawing.Link(
                        structure.memberNames().get(member), topology.startNode(member), topology.endNode(member)))
                .toList();
        return new FrameDrawing(title, caption, units.symbol(Dimension.LENGTH), joints, members, hinges);
    }
}
