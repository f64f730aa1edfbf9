package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Space;

/**
 * Finds how each rc member stands in its frame. Members that continue each other in a straight line, through nodes that nothing else
 * joins, are the pieces of one run, which is the member of the drawing.
 */
final class MemberRuns {
    /** The cosine above which two members count as one line. It leaves room for a camber or an imperfection. */
    private static final double IN_LINE = 0.98;

    /** The part of a direction along an axis that counts as none. */
    private static final double SLIGHT = 0.02;

    private final Frame frame;
    private final BitSet isRc;
    private final NodeTies ties;
    private final Map<Integer, List<End>> endsAt = new HashMap<>();

    /**
     * A member's place in its run.
     *
     * @param run all members of the run
     * @param isCantilever whether just one end of the run carries a moment
     */
    record Piece(
            List<Integer> run,
            boolean isCantilever,
            boolean isOuterAtStart,
            boolean isOuterAtEnd,
            boolean isColumn,
            boolean isFreeToLengthen) {

        /** The distance from the largest moment to where there is none. */
        double shearSpan(Frame sample) {
            return run.stream().mapToDouble(sample::clearLength).sum() / (isCantilever ? 1 : 2);
        }
    }

    /** @param side 0 for the element's start, 1 for its end */
    private record End(int element, int side) {
        End opposite() {
            return new End(element, 1 - side);
        }
    }

    /** @param frame at the means, since all samples must have the same runs */
    MemberRuns(Frame frame, BitSet isRc, NodeTies ties) {
        this.frame = frame;
        this.isRc = isRc;
        this.ties = ties;
        for (int element = 0; element < frame.topology().elementCount(); element++) {
            for (End end : List.of(new End(element, 0), new End(element, 1))) {
                endsAt.computeIfAbsent(node(end), first -> new ArrayList<>()).add(end);
            }
        }
    }

    /** The pieces by the numbers of their members. */
    Map<Integer, Piece> find() {
        BitSet free = new BitSet();
        lines(end -> isLevel(end.element)).forEach(line -> findRestrained(line, free));
        Map<Integer, Piece> pieces = new HashMap<>();
        for (List<End> run : lines(this::isPlain)) {
            List<Integer> members = run.stream().map(End::element).toList();
            List<End> outer = List.of(run.get(0), run.get(run.size() - 1).opposite());
            // With no moment at either end it is a simply supported beam, whose moment peaks in the middle.
            boolean isCantilever = carriesMoment(outer.get(0)) != carriesMoment(outer.get(1));
            Vector3D chord = place(outer.get(1)).subtract(place(outer.get(0)));
            boolean isColumn = 2 * Math.pow(rise(chord), 2) > chord.getNormSq();
            members.forEach(member -> pieces.put(
                    member,
                    new Piece(
                            members,
                            isCantilever,
                            outer.contains(new End(member, 0)),
                            outer.contains(new End(member, 1)),
                            isColumn,
                            free.get(member))));
        }
        return pieces;
    }

    /**
     * Divides the rc members into straight lines, each as the near ends of its members in their order.
     *
     * @param passes whether a line may go on beyond an end
     */
    private List<List<End>> lines(Predicate<End> passes) {
        List<List<End>> lines = new ArrayList<>();
        BitSet left = (BitSet) isRc.clone();
        for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
            left.clear(first);
            List<End> line = new ArrayList<>();
            beyond(new End(first, 0), passes, left).forEach(end -> line.add(end.opposite()));
            Collections.reverse(line);
            line.add(new End(first, 0));
            line.addAll(beyond(new End(first, 1), passes, left));
            lines.add(line);
        }
        return lines;
    }

    /** The near ends of the members that continue one beyond an end. They are taken from those that are left. */
    private List<End> beyond(End start, Predicate<End> passes, BitSet left) {
        List<End> found = new ArrayList<>();
        for (Optional<End> next = next(start, passes, left);
                next.isPresent();
                next = next(next.get().opposite(), passes, left)) {
            left.clear(next.get().element);
            found.add(next.get());
        }
        return found;
    }

    private Optional<End> next(End end, Predicate<End> passes, BitSet left) {
        return others(end)
                .filter(other -> left.get(other.element)
                        && inward(other).dotProduct(inward(end)) < -IN_LINE
                        && passes.test(end)
                        && passes.test(other))
                .findFirst();
    }

    /** A rigid floor holds a column that passes through it, but leaves a beam within it free to bend. */
    private boolean isPlain(End end) {
        int node = node(end);
        return others(end).count() == 1
                && !isReleased(end, Freedom.RZ)
                && !isReleased(end, Freedom.RY)
                && frame.space().freedoms().stream()
                        .noneMatch(freedom -> frame.topology().isHeld(node, freedom))
                && ties.freedomsAt(node).stream().allMatch(freedom -> isLevel(end.element) && isInFloor(freedom));
    }

    private boolean isInFloor(Freedom freedom) {
        return frame.space().horizontal().contains(freedom) || frame.space() != Space.PLANE && freedom == Freedom.RZ;
    }

    /** Whether anything resists the end's rotation about the section's z. */
    private boolean carriesMoment(End end) {
        int node = node(end);
        Vector3D axis = frame.axes(end.element).get(2);
        boolean isHeld = Stream.of(Freedom.RX, Freedom.RY, Freedom.RZ)
                .filter(rotation -> Math.abs(axis.toArray()[rotation.axis()]) > SLIGHT)
                .anyMatch(rotation -> frame.topology().isHeld(node, rotation)
                        || ties.freedomsAt(node).contains(rotation));
        return !isReleased(end, Freedom.RZ) && (isHeld || others(end).anyMatch(other -> resists(other, axis)));
    }

    private boolean resists(End end, Vector3D axis) {
        return end.element < frame.members().size()
                ? !frame.members().get(end.element).isTruss() && !isReleased(end, Freedom.RZ)
                : frame.otherElement(end.element).resistedRotations(frame, end.element, end.side).stream()
                        .anyMatch(resisted -> Math.abs(resisted.dotProduct(axis)) > SLIGHT);
    }

    /**
     * Marks the beams of a line that a rigid floor would keep from growing longer. Between two nodes of one floor it marks only
     * the last, so that the others still hold the nodes between them.
     */
    private void findRestrained(List<End> line, BitSet restrained) {
        double[] along = inward(line.get(0)).toArray();
        List<Freedom> freedoms = frame.space().horizontal().stream()
                .filter(freedom -> Math.abs(along[freedom.axis()]) > SLIGHT)
                .toList();
        Set<List<Integer>> floorsBehind = new HashSet<>();
        for (End near : line) {
            floorsBehind.add(ties.groups(node(near), freedoms));
            if (isReleased(near, Freedom.UX) || isReleased(near.opposite(), Freedom.UX)) {
                floorsBehind.clear();
            } else if (isLevel(near.element) && floorsBehind.contains(ties.groups(node(near.opposite()), freedoms))) {
                restrained.set(near.element);
            }
        }
    }

    private Stream<End> others(End end) {
        return endsAt.get(node(end)).stream().filter(other -> !other.equals(end));
    }

    private boolean isReleased(End end, Freedom freedom) {
        return frame.members().get(end.element).joint(end.side).releases().contains(freedom);
    }

    private boolean isLevel(int member) {
        return Math.abs(rise(frame.span(member).normalize())) < SLIGHT;
    }

    private double rise(Vector3D vector) {
        return vector.toArray()[frame.space().up().axis()];
    }

    /** The unit vector from an end into its member. */
    private Vector3D inward(End end) {
        return place(end.opposite()).subtract(place(end)).normalize();
    }

    private Vector3D place(End end) {
        return frame.endPoint(end.element, end.side);
    }

    private int node(End end) {
        return frame.topology().nodes(end.element)[end.side];
    }
}
