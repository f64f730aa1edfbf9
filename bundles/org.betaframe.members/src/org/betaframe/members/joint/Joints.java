package org.betaframe.members.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.MemberEnd;
import org.betaframe.fe.Space;

/** Finds the nodes at which concrete beams meet concrete columns, and rates each by ASCE 41-17, 10.4.2.3. */
public final class Joints {
    /** A member belongs to a direction that it is within 45 degrees of, with room for round-off. */
    private static final double NEAR = 0.707;

    /** A transverse beam confines a joint if it covers this part of the joint's side. */
    private static final double CONFINING_WIDTH = 0.75;

    private final Vector3D up;
    private final int planes;

    /**
     * A member's end at a joint.
     *
     * @param side 0 for its start, 1 for its end
     * @param axes the unit vectors along it, and along its section's y and z
     */
    private record End(int member, int side, JoinedSection section, List<Vector3D> axes, MemberEnd joint) {
        /** The cosine between a direction and the way from the joint into the member. */
        double towards(Vector3D direction) {
            return (side == 0 ? 1 : -1) * axes.get(0).dotProduct(direction);
        }

        int planeNearest(Vector3D direction) {
            return Math.abs(axes.get(1).dotProduct(direction))
                            >= Math.abs(axes.get(2).dotProduct(direction))
                    ? 1
                    : 2;
        }

        double size(Vector3D direction) {
            return section.size(planeNearest(direction));
        }
    }

    private Joints(Space space) {
        planes = space.dimension() - 1;
        up = space == Space.PLANE ? Vector3D.PLUS_J : Vector3D.PLUS_K;
    }

    /** @param sections gives that of a concrete member, and nothing for another */
    public static List<JointShear> of(Frame frame, Function<FrameMember, Optional<JoinedSection>> sections) {
        Map<Integer, List<End>> byNode = new TreeMap<>();
        for (int index = 0; index < frame.members().size(); index++) {
            FrameMember member = frame.members().get(index);
            Optional<JoinedSection> section = sections.apply(member);
            for (int side = 0; side <= 1 && section.isPresent(); side++) {
                byNode.computeIfAbsent(frame.topology().nodes(index)[side], node -> new ArrayList<>())
                        .add(new End(index, side, section.get(), frame.axes(index), member.joint(side)));
            }
        }
        Joints finder = new Joints(frame.space());
        List<JointShear> joints = new ArrayList<>();
        byNode.forEach((node, ends) -> finder.addAt(node, ends, joints));
        return joints;
    }

    private void addAt(int node, List<End> ends, List<JointShear> joints) {
        List<End> columns = new ArrayList<>();
        List<End> beams = new ArrayList<>();
        for (End end : ends) {
            Freedom bending = end.planeNearest(up) == 1 ? Freedom.RZ : Freedom.RY;
            if (Math.abs(end.towards(up)) > NEAR) {
                columns.add(end);
            } else if (!end.joint.releases().contains(bending)) {
                beams.add(end);
            }
        }
        // A joint is cast as the head of the column below it.
        columns.sort(Comparator.comparingDouble(column -> column.towards(up)));
        for (int plane = 1; plane <= planes && !columns.isEmpty(); plane++) {
            Vector3D across = up.crossProduct(columns.get(0).axes.get(plane)).normalize();
            Vector3D along = across.crossProduct(up);
            List<End> inLine = beams.stream()
                    .filter(beam -> Math.abs(beam.towards(along))
                            > NEAR * beam.axes.get(0).crossProduct(up).getNorm())
                    .toList();
            if (!inLine.isEmpty()) {
                joints.add(new JointShear(
                        node, rate(columns, beams, inLine, along), moments(beams, across), shears(columns, along)));
            }
        }
    }

    private JointShear.Rating rate(List<End> columns, List<End> beams, List<End> inLine, Vector3D along) {
        Vector3D across = up.crossProduct(along);
        End column = columns.get(0);
        double depth = column.size(along);
        double width = column.size(across);
        for (End beam : inLine) {
            // Only the part of the column that lies evenly about an eccentric beam counts.
            double eccentricity = Math.abs(beam.joint
                    .jointOffset()
                    .subtract(column.joint.jointOffset())
                    .dotProduct(across));
            double even = Math.max(column.size(across) - 2 * eccentricity, beam.size(across) / 2);
            width = Math.min(width, Math.min(even, beam.size(across) + depth));
        }
        List<End> confining = beams.stream()
                .filter(beam -> !inLine.contains(beam) && beam.size(along) >= CONFINING_WIDTH * depth)
                .toList();
        return new JointShear.Rating(
                along,
                JointKind.of(lieOnBothSides(columns, up), lieOnBothSides(inLine, along)),
                column.section.hoopSpacing() <= depth / 2,
                lieOnBothSides(confining, across),
                column.section.rootStrength() * depth * width);
    }

    private static boolean lieOnBothSides(List<End> ends, Vector3D direction) {
        return ends.stream().anyMatch(end -> end.towards(direction) > 0)
                && ends.stream().anyMatch(end -> end.towards(direction) < 0);
    }

    /** The push of the beams' upper chords on the joint, which takes the opposite of their end moments. */
    private List<JointShear.Term> moments(List<End> beams, Vector3D across) {
        List<JointShear.Term> terms = new ArrayList<>();
        for (End beam : beams) {
            int plane = beam.planeNearest(up);
            double part = beam.axes.get(0).crossProduct(beam.axes.get(plane)).dotProduct(across);
            terms.add(new JointShear.Term(beam.member, plane, beam.side, -part / beam.section.leverArm(plane)));
        }
        return terms;
    }

    /** Half of the push of the column above, less half of that of the column below. */
    private List<JointShear.Term> shears(List<End> columns, Vector3D along) {
        List<JointShear.Term> terms = new ArrayList<>();
        for (End column : columns) {
            double half = -Math.signum(column.axes.get(0).dotProduct(up)) / 2;
            for (int plane = 1; plane <= planes; plane++) {
                terms.add(new JointShear.Term(
                        column.member,
                        plane,
                        column.side,
                        half * column.axes.get(plane).dotProduct(along)));
            }
        }
        return terms;
    }
}
