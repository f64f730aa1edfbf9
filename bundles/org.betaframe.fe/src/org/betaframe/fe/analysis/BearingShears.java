package org.betaframe.fe.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.betaframe.fe.internal.element.Bearing;
import org.betaframe.fe.internal.member.MemberForces;

/** The shears at the ends of the columns on which infill panels bear: their own, and the struts' part. */
final class BearingShears {
    /** The bearings of each end of a member that has any. */
    private final Bearing[][] byEnd;

    BearingShears(List<Bearing> bearings) {
        byEnd =
                bearings.stream()
                        .collect(Collectors.groupingBy(bearing -> 2 * bearing.member() + bearing.side()))
                        .values()
                        .stream()
                        .map(ofEnd -> ofEnd.toArray(Bearing[]::new))
                        .toArray(Bearing[][]::new);
    }

    /** Raises the members' largest shears to those of a state that has just converged. */
    void raise(MemberForces forces, double[] largest) {
        for (Bearing[] ofEnd : byEnd) {
            double square = 0;
            for (int plane = 1; plane <= ofEnd[0].unitShear().length; plane++) {
                double shear = forces.shear(ofEnd[0].member(), plane, ofEnd[0].side());
                for (Bearing bearing : ofEnd) {
                    shear += bearing.shear(plane);
                }
                square += shear * shear;
            }
            largest[ofEnd[0].member()] = Math.max(largest[ofEnd[0].member()], Math.sqrt(square));
        }
    }

    /**
     * The same for forces that are combined from modes, and have no signs. Of the panels on both sides of a column, one bears at a time.
     *
     * @param strutForce by the strut's number in the frame
     */
    void raiseCombined(MemberForces forces, IntToDoubleFunction strutForce, double[] largest) {
        for (Bearing[] ofEnd : byEnd) {
            double square = 0;
            for (int plane = 1; plane <= ofEnd[0].unitShear().length; plane++) {
                double added = 0;
                for (Bearing bearing : ofEnd) {
                    added = Math.max(
                            added,
                            Math.abs(bearing.unitShear()[plane - 1]) * strutForce.applyAsDouble(bearing.strut()));
                }
                square += Math.pow(forces.shear(ofEnd[0].member(), plane, ofEnd[0].side()) + added, 2);
            }
            largest[ofEnd[0].member()] = Math.max(largest[ofEnd[0].member()], Math.sqrt(square));
        }
    }
}
