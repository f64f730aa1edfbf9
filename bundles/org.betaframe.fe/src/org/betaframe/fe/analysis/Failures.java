package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.solver.Elements;
import org.betaframe.fe.spring.DamperElement;
import org.betaframe.fe.spring.SpringElement;

/**
 * What failed in an analysis, and how close the rest came to it. The array must not be changed.
 *
 * @param events in the order in which they happened
 * @param modeFinder behind {@link #modes}; a sampling run never asks, and so saves the section analyses that this takes
 * @param ratios for each element, its largest demand as a multiple of its capacity; zero for one that cannot fail
 * @param collapse present if the frame could no longer carry its weight
 */
public record Failures(
        List<Event> events,
        Supplier<Map<Integer, FailureMode>> modeFinder,
        double[] ratios,
        Optional<Collapse> collapse) {

    /** How a frame came down. */
    public enum Collapse {
        /** It failed before it carried all of its gravity load. */
        GRAVITY,
        /** A column lost its axial capacity. */
        AXIAL,
        /** Members failed or the frame turned unstable, and no equilibrium was left. */
        GAVE_WAY
    }

    /**
     * The failure of one place in one way, interpolated within its step.
     *
     * @param position from 0 at the element's start to 1 at its end
     * @param step 0 for gravity
     * @param load the base shear or the load factor, or in a time history the time
     */
    public record Event(int element, double position, Failure failure, int step, double load, double displacement) {}

    /** The elements of a frame that can fail, in ascending order. */
    public static int[] possibleIn(Frame frame) {
        // Checking a study should not allocate the state of a large fibre frame.
        boolean isPlain = frame.members().stream().noneMatch(Failures::canFail)
                && frame.otherElements().stream()
                        .allMatch(element -> element instanceof SpringElement || element instanceof DamperElement);
        return isPlain
                ? new int[0]
                : Arrays.stream(new Elements(frame).failurePoints())
                        .mapToInt(FailurePoint::element)
                        .distinct()
                        .toArray();
    }

    private static boolean canFail(FrameMember member) {
        return switch (member.formulation().kind()) {
            case RC, STEEL -> true;
            case ELASTIC, FORCE_BASED, DISPLACEMENT_BASED, TRUSS -> false;
        };
    }

    /** The first failure of a kind. */
    public Optional<Event> first(Failure failure) {
        return events.stream().filter(event -> event.failure == failure).findFirst();
    }

    /** The failure that brought the frame down: a column's axial one, or else the last. An instability may come before any. */
    public Optional<Event> cause() {
        return collapse.flatMap(
                any -> first(Failure.AXIAL).or(() -> events.stream().reduce((earlier, later) -> later)));
    }

    /** The element with which a collapse began, which without a failure is the one that was nearest to it. */
    public Optional<Integer> collapsedElement() {
        return cause().map(Event::element)
                .or(() -> collapse.flatMap(any -> IntStream.range(0, ratios.length)
                        .boxed()
                        .max(Comparator.comparingDouble(element -> ratios[element]))));
    }

    /** By element, the mode that governs each concrete member. It is worked out anew for each call. */
    public Map<Integer, FailureMode> modes() {
        return modeFinder.get();
    }
}
