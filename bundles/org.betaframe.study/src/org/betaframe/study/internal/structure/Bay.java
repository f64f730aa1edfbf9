package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Space;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.spring.StrutElement;

/**
 * The four corners of an infill panel, and the members along its sides.
 *
 * @param corners the nodes at the foot and the head of one side, and then at the head and the foot of the other
 * @param sides the members from each corner to the next, in their order
 */
public record Bay(int[] corners, List<List<StrutElement.ColumnEnd>> sides) {
    /** How far a corner may lie from a rectangle's, and a member from its side, as a part of that side's length. */
    private static final double SLACK = 0.05;

    /** @throws IllegalArgumentException if the nodes are no upright rectangle between two columns */
    static Bay of(int[] nodes, FrameDraft draft, double[][] coordinates) {
        int up = draft.space.up().axis();
        int[] byHeight = Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> coordinates[node][up]))
                .mapToInt(Integer::intValue)
                .toArray();
        Vector3D foot = place(coordinates, byHeight[0]);
        int above =
                foot.distance(place(coordinates, byHeight[2])) < foot.distance(place(coordinates, byHeight[3])) ? 2 : 3;
        int[] corners = {byHeight[0], byHeight[above], byHeight[5 - above], byHeight[1]};
        List<List<StrutElement.ColumnEnd>> sides = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            Vector3D from = place(coordinates, corners[side]);
            Vector3D to = place(coordinates, corners[(side + 1) % 4]);
            double slope = Math.abs(to.subtract(from).toArray()[up]) / to.distance(from);
            boolean isColumn = side % 2 == 0;
            if (!(isColumn ? 1 - slope * slope <= SLACK * SLACK : slope <= SLACK)) {
                throw new IllegalArgumentException("they must be the corners of an upright rectangle");
            }
            sides.add(along(from, to, draft, coordinates));
            if (isColumn && sides.get(side).isEmpty()) {
                throw new IllegalArgumentException(
                        "no column runs from " + draft.nodes.get(corners[side]).name() + " to "
                                + draft.nodes.get(corners[side + 1]).name() + ", and a panel needs one on each side");
            }
        }
        return new Bay(corners, sides);
    }

    /** The near ends of the members that lie between two places. */
    private static List<StrutElement.ColumnEnd> along(
            Vector3D from, Vector3D to, FrameDraft draft, double[][] coordinates) {
        double length = from.distance(to);
        Vector3D unit = to.subtract(from).normalize();
        NavigableMap<Double, StrutElement.ColumnEnd> found = new TreeMap<>();
        for (int member = 0; member < draft.members.size(); member++) {
            Vector3D start =
                    place(coordinates, draft.members.get(member).ends()[0]).subtract(from);
            Vector3D end =
                    place(coordinates, draft.members.get(member).ends()[1]).subtract(from);
            double middle = start.add(end).dotProduct(unit) / 2;
            double run = end.subtract(start).dotProduct(unit);
            double aside = Math.max(
                    start.crossProduct(unit).getNorm(), end.crossProduct(unit).getNorm());
            if (aside <= SLACK * length && middle > 0 && middle < length && Math.abs(run) > 0.9 * start.distance(end)) {
                found.put(middle, new StrutElement.ColumnEnd(member, run > 0 ? 0 : 1));
            }
        }
        return List.copyOf(found.values());
    }

    private static Vector3D place(double[][] coordinates, int node) {
        return new Vector3D(Arrays.copyOf(coordinates[node], 3));
    }

    /** The members along all of its sides. */
    public IntStream members() {
        return sides.stream().flatMap(List::stream).mapToInt(StrutElement.ColumnEnd::member);
    }

    /** The members on which its struts bear. */
    public IntStream columns() {
        return Stream.of(0, 1).flatMap(strut -> columnEnds(strut).stream()).mapToInt(StrutElement.ColumnEnd::member);
    }

    /** The nodes of each of the two diagonals. */
    Stream<int[]> struts() {
        return Stream.of(new int[] {corners[0], corners[2]}, new int[] {corners[1], corners[3]});
    }

    /** The ends of the columns on which one of the {@link #struts} bears. */
    List<StrutElement.ColumnEnd> columnEnds(int strut) {
        return Stream.of(sides.get(0), sides.get(2))
                .map(column -> {
                    StrutElement.ColumnEnd last = column.get(column.size() - 1);
                    return strut == 0 ? column.get(0) : new StrutElement.ColumnEnd(last.member(), 1 - last.side());
                })
                .toList();
    }

    /** The distance between the axes of the columns, and then between those of the beams. */
    double[] spans(double[][] coordinates) {
        return new double[] {
            (edge(1, coordinates).getNorm() + edge(3, coordinates).getNorm()) / 2,
            (edge(0, coordinates).getNorm() + edge(2, coordinates).getNorm()) / 2
        };
    }

    private Vector3D edge(int side, double[][] coordinates) {
        return place(coordinates, corners[(side + 1) % 4]).subtract(place(coordinates, corners[side]));
    }

    /** Half the depth, in the panel's plane, of the middle one of the members along a side; zero without any. */
    double halfDepth(int side, double[][] coordinates, List<FrameMember> members) {
        if (sides.get(side).isEmpty()) {
            return 0;
        }
        FrameMember member =
                members.get(sides.get(side).get(sides.get(side).size() / 2).member());
        List<Vector3D> axes =
                member.axes(edge(side, coordinates), coordinates[0].length == 2 ? Space.PLANE : Space.THREE_D);
        Vector3D across = edge((side + 1) % 4, coordinates);
        int plane =
                Math.abs(axes.get(1).dotProduct(across)) >= Math.abs(axes.get(2).dotProduct(across)) ? 1 : 2;
        CrossSection section = member.section();
        return section.<Double>match(
                elastic -> ofLikeRectangle(section, plane),
                fibres -> outline(fibres, plane),
                laws -> ofLikeRectangle(section, plane),
                bar -> 0.0);
    }

    /** The half depth of the rectangle that has the section's radius of gyration. */
    private static double ofLikeRectangle(CrossSection section, int plane) {
        return Math.sqrt(3
                * section.initialStiffness().entry(plane, plane)
                / section.initialStiffness().entry(0, 0));
    }

    private static double outline(FibreLayout fibres, int plane) {
        DoubleSummaryStatistics edges = DoubleStream.concat(
                        fibres.parts().stream()
                                .map(part -> plane == 1 ? part.y() : part.z())
                                .flatMapToDouble(cut -> DoubleStream.of(cut.from(), cut.to())),
                        fibres.rings().stream().flatMapToDouble(ring -> DoubleStream.of(-ring.outer(), ring.outer())))
                .summaryStatistics();
        return (edges.getMax() - edges.getMin()) / 2;
    }
}
