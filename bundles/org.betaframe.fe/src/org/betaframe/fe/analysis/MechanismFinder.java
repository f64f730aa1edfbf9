package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Topology;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.internal.element.YieldPoint;

/** Names a frame's {@link SwayMechanism} by its failures, and else by where its plastic rotation has gathered. */
record MechanismFinder(Frame frame, Floors floors) {

    /** A hinge counts from this part of the largest plastic rotation on. */
    private static final double ACTIVE = 0.2;

    /** Beams or columns with less than this share of all plastic rotation do not shape the mechanism. */
    private static final double MINOR = 0.15;

    /** A member is a column if it rises by more than this part of its length. */
    private static final double STEEP = 0.7;

    /** @param storey a column's own, and the one below a beam, counted from 0 */
    private record Hinge(boolean inColumn, int storey, boolean atFoot, double rotation) {}

    /** @param points in the last state of the push */
    SwayMechanism find(YieldPoint[] points, Failures failures) {
        int[] sheared = columnStoreys(failures, Set.of(Failure.SHEAR, Failure.FLEXURE_SHEAR));
        if (sheared.length > 0) {
            return named(SwayMechanism.Kind.COLUMN_SHEAR, Arrays.stream(sheared));
        }
        List<Hinge> all = Arrays.stream(points)
                .filter(point -> point.plasticRotation() > 0)
                .flatMap(point -> hinge(point).stream())
                .toList();
        double largest = all.stream().mapToDouble(Hinge::rotation).max().orElse(0);
        List<Hinge> active =
                all.stream().filter(hinge -> hinge.rotation >= ACTIVE * largest).toList();
        if (!active.isEmpty()) {
            return ofHinges(active);
        }
        int[] crushed = columnStoreys(failures, Set.of(Failure.AXIAL));
        return named(
                crushed.length > 0 ? SwayMechanism.Kind.COLUMN_AXIAL : SwayMechanism.Kind.NONE, Arrays.stream(crushed));
    }

    private SwayMechanism ofHinges(List<Hinge> hinges) {
        Predicate<Hinge> atBase = hinge -> hinge.inColumn && hinge.storey == 0 && hinge.atFoot;
        if (hinges.stream().allMatch(atBase)) {
            return named(SwayMechanism.Kind.BASE, IntStream.of(0));
        }
        double minor = MINOR * rotation(hinges, hinge -> true);
        if (rotation(hinges, hinge -> !hinge.inColumn) < minor) {
            return named(
                    SwayMechanism.Kind.STOREY,
                    hinges.stream().filter(Hinge::inColumn).mapToInt(Hinge::storey));
        }
        IntSummaryStatistics range = hinges.stream().mapToInt(Hinge::storey).summaryStatistics();
        Predicate<Hinge> bounds = hinge -> hinge.atFoot
                ? hinge.storey == range.getMin()
                : hinge.storey == range.getMax() && range.getMax() > range.getMin();
        return named(
                rotation(hinges, hinge -> hinge.inColumn && !bounds.test(hinge)) < minor
                        ? SwayMechanism.Kind.BEAM
                        : SwayMechanism.Kind.MIXED,
                IntStream.rangeClosed(range.getMin(), range.getMax()));
    }

    private static double rotation(List<Hinge> hinges, Predicate<Hinge> which) {
        return hinges.stream().filter(which).mapToDouble(Hinge::rotation).sum();
    }

    private SwayMechanism named(SwayMechanism.Kind kind, IntStream storeys) {
        return new SwayMechanism(
                kind,
                floors.storeys() == 0
                        ? List.of()
                        : storeys.distinct()
                                .sorted()
                                .mapToObj(storey -> storey + 1)
                                .toList());
    }

    private int[] columnStoreys(Failures failures, Set<Failure> kinds) {
        return failures.events().stream()
                .filter(event -> kinds.contains(event.failure()) && isColumn(event.element()))
                .mapToInt(event -> floors.storeyOf(event.element(), frame))
                .toArray();
    }

    private boolean isColumn(int element) {
        return element < frame.members().size()
                && Math.abs(height(element, 1) - height(element, 0)) > STEEP * frame.length(element);
    }

    private double height(int element, double position) {
        Topology topology = frame.topology();
        return (1 - position) * frame.height(topology.startNode(element))
                + position * frame.height(topology.endNode(element));
    }

    /** Empty for a spring that is no member's hinge. */
    private Optional<Hinge> hinge(YieldPoint point) {
        double height = height(point.element(), point.position());
        return owner(point.element()).map(member -> {
            boolean inColumn = isColumn(member);
            // The nudge puts a hinge at a floor into its own column's storey, and a beam into the storey below it.
            double inside =
                    inColumn ? height + 0.01 * (height(member, 0.5) - height) : height - 0.01 * frame.length(member);
            int storey = floors.storeyAt(inside, frame);
            double middle = floors.storeys() == 0
                    ? height(member, 0.5)
                    : frame.height(floors.nodes()[storey]) + floors.storeyHeight(storey, frame) / 2;
            return new Hinge(inColumn, storey, height < middle, point.plasticRotation());
        });
    }

    /** A member itself, and for a spring the only member at its second node, or else at its first. */
    private Optional<Integer> owner(int element) {
        Topology topology = frame.topology();
        if (element < topology.memberCount()) {
            return Optional.of(element);
        }
        return IntStream.of(topology.endNode(element), topology.startNode(element))
                .mapToObj(node -> IntStream.range(0, topology.memberCount())
                        .filter(member -> topology.startNode(member) == node || topology.endNode(member) == node)
                        .toArray())
                .filter(joined -> joined.length == 1)
                .map(joined -> joined[0])
                .findFirst();
    }
}
