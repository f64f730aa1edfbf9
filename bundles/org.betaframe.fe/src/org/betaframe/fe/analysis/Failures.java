package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.fe.Failure;
import org.betaframe.fe.FailureMode;
import org.betaframe.fe.Frame;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.solver.Elements;

/**
 * What failed in an analysis, and how close the rest came to it. The array must not be changed.
 *
 * @param events in the order in which they happened
 * @param modes by element, for the concrete members
 * @param ratios for each element, its largest demand as a multiple of its capacity; zero for one that cannot fail
 * @param gravityCollapse whether the frame collapsed before it carried all of its gravity load
 */
public record Failures(List<Event> events, Map<Integer, FailureMode> modes, double[] ratios, boolean gravityCollapse) {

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
        return Arrays.stream(new Elements(frame).failurePoints())
                .mapToInt(FailurePoint::element)
                .distinct()
                .toArray();
    }

    /** The first failure of a kind. */
    public Optional<Event> first(Failure failure) {
        return events.stream().filter(event -> event.failure == failure).findFirst();
    }

    /** Whether a column has lost its axial capacity, or the frame did not carry its gravity load. */
    public boolean isCollapse() {
        return gravityCollapse || first(Failure.AXIAL).isPresent();
    }
}
