package org.betaframe.opensees;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.Space;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.section.ElasticProperties;

/**
 * Writes the members. One with offsets, releases or bowing becomes a chain of elements, whose further nodes and elements are
 * numbered after those of the study.
 */
final class MemberScript {
    /** An offset, and a joint's degrees of freedom that are not released, are this many times as stiff as their member. */
    private static final double RIGID = 1e6;

    /** A second-order member is cut into this many P-Delta elements, which gives a pinned one's buckling load to 0.6%. */
    private static final int PIECES = 12;

    private final TclWriter tcl;
    private final Frame frame;
    final SectionScript sections;

    private final RcEquivalent equivalent = new RcEquivalent();

    /** The member whose load each element carries, by the element's tag. */
    private final Map<Integer, Integer> loaded = new TreeMap<>();

    private int lastNode;
    private int lastElement;

    MemberScript(TclWriter tcl, Frame frame) {
        this.tcl = tcl;
        this.frame = frame;
        sections = new SectionScript(tcl);
        lastNode = frame.topology().nodeCount();
        lastElement = frame.topology().elementCount();
    }

    /** @param compression of an rc member under gravity */
    void write(int index, String name, double compression) {
        FrameMember member = frame.members().get(index);
        if (member.formulation().concrete().isPresent()) {
            tcl.omissions.add(RcEquivalent.OMISSION);
            member = equivalent.of(member, compression);
        }
        String comment = ";" + TclWriter.comment(name);
        if (!member.isTruss()) {
            transformation(index);
        }
        int from = joint(index, 0);
        int last = joint(index, 1);
        int pieces = member.kinematics() == Kinematics.SECOND_ORDER && !member.isTruss() ? PIECES : 1;
        if (pieces > 1) {
            tcl.omissions.add("a second-order member is cut into " + PIECES
                    + " P-Delta elements, so its hinges are shorter once it yields");
        }
        for (int piece = 1; piece <= pieces; piece++) {
            int to = piece == pieces
                    ? last
                    : node(index, member.start().offset() + frame.clearLength(index) * piece / pieces);
            int tag = piece == 1 ? index + 1 : ++lastElement;
            String head = tag + " " + from + " " + to;
            Object[] element = new BeamCommand(tcl, sections, member, frame.clearLength(index), index + 1).words(head);
            tcl.line(Stream.concat(Arrays.stream(element), Stream.of(comment)).toArray());
            if (!member.isTruss()) {
                loaded.put(tag, index);
            }
            from = to;
        }
    }

    /** The member that each element written so far stands for, by the element's tag. Trusses and releases are not among them. */
    Map<Integer, Integer> owners() {
        return Collections.unmodifiableMap(loaded);
    }

    void writeLoads() {
        loaded.forEach((tag, member) -> {
            double load = frame.members().get(member).gravityLoad();
            double[] parts = frame.axes(member).stream()
                    .mapToDouble(
                            axis -> -load * axis.toArray()[frame.space().up().axis()])
                    .toArray();
            if (load != 0) {
                tcl.line(
                        "eleLoad -ele",
                        tag,
                        "-type -beamUniform",
                        Arrays.copyOfRange(parts, 1, frame.space().dimension()),
                        parts[0]);
            }
        });
    }

    private void transformation(int index) {
        FrameMember member = frame.members().get(index);
        String kinematics =
                switch (member.kinematics()) {
                    case LINEAR -> "Linear";
                    case P_DELTA, SECOND_ORDER -> "PDelta";
                    case COROTATIONAL -> "Corotational";
                };
        if (member.kinematics() == Kinematics.COROTATIONAL && member.gravityLoad() != 0) {
            tcl.omissions.add(
                    "a gravity load on a corotational member turns with it in OpenSees and stays vertical here, so answers differ at large rotations");
        }
        tcl.line(
                "geomTransf",
                kinematics,
                index + 1,
                frame.space() == Space.PLANE ? "" : frame.axes(index).get(2).toArray(),
                keepsJointOffsets(member) ? "-jntOffset" : "",
                Stream.of(member.start(), member.end())
                        .filter(joint -> keepsJointOffsets(member))
                        .flatMapToDouble(joint -> Arrays.stream(inSpace(joint.jointOffset())))
                        .toArray());
    }

    /** Whether OpenSees' own joint offsets can serve, which needs one element between the nodes, and small rotations. */
    private static boolean keepsJointOffsets(FrameMember member) {
        return (member.start().hasJointOffset() || member.end().hasJointOffset())
                && !member.hasHinges()
                && (member.kinematics() == Kinematics.LINEAR || member.kinematics() == Kinematics.P_DELTA);
    }

    private double[] inSpace(Vector3D vector) {
        return Arrays.copyOf(vector.toArray(), frame.space().dimension());
    }

    /** Writes a joint offset as a nearly rigid element between two nodes. */
    private void arm(int index, int side, String nodes) {
        FrameMember member = frame.members().get(index);
        Vector3D arm = member.joint(side).jointOffset();
        int tag = ++lastElement;
        tcl.line(
                "geomTransf",
                member.kinematics() == Kinematics.COROTATIONAL ? "Corotational" : "Linear",
                tag,
                frame.space() == Space.PLANE ? "" : arm.orthogonal().toArray());
        tcl.line(BeamCommand.elastic(
                tag + " " + nodes,
                member.section().initialStiffness(),
                RIGID * arm.getNorm() / frame.length(index),
                tag));
    }

    /** Writes what lies between a member's node and its clear length, and returns the tag of the node at which that starts. */
    private int joint(int index, int side) {
        FrameMember member = frame.members().get(index);
        double offset = member.joint(side).offset();
        double distance = side == 0 ? offset : frame.length(index) - offset;
        int node = frame.topology().nodes(index)[side] + 1;
        if (offset > 0) {
            // OpenSees' own joint offsets carry neither the member's load nor its P-Delta effect.
            int face = node(index, distance);
            loaded.put(++lastElement, index);
            tcl.line(BeamCommand.elastic(
                    lastElement + " " + (side == 0 ? node + " " + face : face + " " + node),
                    member.section().initialStiffness(),
                    RIGID * offset / frame.length(index),
                    index + 1));
            node = face;
        }
        if (member.joint(side).hasJointOffset() && !keepsJointOffsets(member)) {
            int face = node(index, distance);
            arm(index, side, node + " " + face);
            node = face;
        }
        List<Freedom> freedoms = frame.space().freedoms();
        boolean slides = side == 1
                && member.formulation()
                        .concrete()
                        .filter(RcBehaviour::isFreeToLengthen)
                        .isPresent();
        List<Freedom> joined = freedoms.stream()
                .filter(freedom -> !(slides && freedom == Freedom.UX))
                .filter(freedom -> !frame.topology().slips(index, side, freedom))
                .toList();
        if (joined.size() == freedoms.size()) {
            return node;
        }
        int end = node(index, distance);
        ElasticProperties section = member.section().initialStiffness();
        double[] materials = joined.stream()
                .mapToDouble(freedom -> sections.tag(new LinearElastic(RIGID
                        * (freedom.isRotation() ? section.bending() : section.entry(0, 0))
                        / frame.length(index))))
                .toArray();
        if (!joined.isEmpty()) {
            tcl.line(
                    "element zeroLength",
                    ++lastElement,
                    node,
                    end,
                    "-mat",
                    materials,
                    "-dir",
                    joined.stream()
                            .mapToDouble(freedom -> freedoms.indexOf(freedom) + 1)
                            .toArray(),
                    "-orient",
                    frame.axes(index).get(0).toArray(),
                    frame.axes(index).get(1).toArray());
        }
        return end;
    }

    /** Writes a further node at a distance from a member's start, and returns its tag. */
    private int node(int member, double distance) {
        tcl.line(
                "node",
                ++lastNode,
                inSpace(frame.endPoint(member, 0)
                        .add(distance, frame.axes(member).get(0))));
        return lastNode;
    }
}
