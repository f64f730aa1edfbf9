package org.betaframe.fe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.internal.Require;

/**
 * One sample of a frame. The arrays must not be changed.
 *
 * @param coordinates of each node; the last is up
 * @param nodalGravity the downward force on each node
 */
public record Frame(Topology topology, double[][] coordinates, List<FrameMember> members, double[] nodalGravity) {
    /** A member that leans less than this counts as vertical, so that an imperfection does not turn its section. */
    private static final double PLUMB = 0.02;

    public Frame {
        members = List.copyOf(members);
        Require.that(
                coordinates.length == topology.nodeCount()
                        && nodalGravity.length == topology.nodeCount()
                        && members.size() == topology.memberCount(),
                "the frame",
                "does not match its topology");
    }

    public Space space() {
        return topology.space();
    }

    public double height(int node) {
        return coordinates[node][space().up().axis()];
    }

    public double length(int member) {
        return span(member).getNorm();
    }

    /** From the member's start to its end. */
    public Vector3D span(int member) {
        return place(coordinates[topology.endNode(member)]).subtract(place(coordinates[topology.startNode(member)]));
    }

    static Vector3D place(double[] coordinates) {
        return new Vector3D(Arrays.copyOf(coordinates, 3));
    }

    /** The unit vectors along a member, and along its section's y and z. */
    public List<Vector3D> axes(int member) {
        Vector3D along = span(member).normalize();
        if (space() == Space.PLANE) {
            return List.of(along, Vector3D.PLUS_K.crossProduct(along), Vector3D.PLUS_K);
        }
        Vector3D wanted = members.get(member)
                .yAxis()
                .map(Frame::place)
                .orElse(Math.hypot(along.getX(), along.getY()) < PLUMB ? Vector3D.PLUS_I : Vector3D.PLUS_K);
        Vector3D z = along.crossProduct(wanted);
        Require.that(z.getNorm() > 1e-6 * wanted.getNorm(), "yAxis", "must not be zero or lie along its member");
        return List.of(along, z.normalize().crossProduct(along), z.normalize());
    }

    /** Whether two places are the same, to within the round-off of their coordinates. */
    public static boolean coincide(double[] one, double[] other) {
        return place(one).distance(place(other)) <= 1e-9 * place(one).getNorm();
    }

    public Gauge gauge(int node, Freedom freedom) {
        int equation = topology.equation(node, freedom);
        if (!topology.isTied(node, freedom) || freedom.isRotation()) {
            return new Gauge(equation, topology.equationCount(), 0);
        }
        int across = 1 - freedom.axis();
        double offset = coordinates[node][across] - coordinates[topology.centre(node)][across];
        return new Gauge(equation, topology.equation(node, Freedom.RZ), freedom == Freedom.UX ? -offset : offset);
    }

    /** Of each node, along each axis. */
    public double[][] translations(double[] displacements) {
        return IntStream.range(0, coordinates.length)
                .mapToObj(node -> space().translations().stream()
                        .mapToDouble(freedom -> gauge(node, freedom).read(displacements))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The downward force on each node, with half of each of its members' loads. */
    public double[] lumpedGravity() {
        double[] loads = nodalGravity.clone();
        IntStream.range(0, members.size()).forEach(member -> lump(member, loads));
        return loads;
    }

    void lump(int member, double[] loads) {
        double half = members.get(member).gravityLoad() * length(member) / 2;
        loads[topology.startNode(member)] += half;
        loads[topology.endNode(member)] += half;
    }

    public double weight() {
        return Arrays.stream(lumpedGravity()).sum();
    }
}
