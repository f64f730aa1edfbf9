package org.betaframe.study.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Demands;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.InternalForces;
import org.betaframe.fe.analysis.StaticLoading;

/**
 * The forces that gravity asks of a frame's rc members. These are kept elastic and all geometry linear, so that a member which cannot
 * carry its load shows by how much.
 *
 * @param forces empty if even that frame has no equilibrium
 */
record GravityForces(Frame frame, Optional<InternalForces> forces) {
    /** The part of the frame's weight that counts as no force. */
    private static final double ROUND_OFF = 1e-9;

    static GravityForces of(Frame frame) {
        Frame elastic = frame.with(frame.members().stream()
                .map(member -> new FrameMember(
                        member.section(),
                        member.formulation().concrete().isPresent() ? Formulation.elastic() : member.formulation(),
                        Kinematics.LINEAR,
                        member.gravityLoad(),
                        member.yAxis(),
                        member.start(),
                        member.end()))
                .toList());
        try {
            StaticLoading gravity = new StaticLoading(Freedom.UX, List.of(), 1, new Floors(new int[0]));
            return new GravityForces(
                    frame, gravity.run(elastic, Detail.MEMBERS).path().demands().map(Demands::drawn));
        } catch (NoEquilibriumException unknown) {
            return new GravityForces(frame, Optional.empty());
        }
    }

    boolean isKnown() {
        return forces.isPresent();
    }

    /** At the member's middle. */
    double compression(int member) {
        return forces.map(known -> -(known.axial(member, 0) + known.axial(member, 1)) / 2)
                .filter(force -> Math.abs(force) > ROUND_OFF * Math.abs(frame.weight()))
                .orElse(0.0);
    }

    /** The larger of those at the ends, for each plane. */
    List<Double> shears(int member) {
        return IntStream.range(1, frame.space().dimension())
                .mapToObj(plane -> forces.map(known -> Math.max(
                                Math.abs(known.shear(member, plane, 0)), Math.abs(known.shear(member, plane, 1))))
                        .orElse(0.0))
                .toList();
    }

    /** The shear along y that the member's own load gives at some distance from an end. */
    double loadShear(int member, double distance) {
        double across = frame.axes(member).get(1).toArray()[frame.space().up().axis()];
        return Math.abs(across * frame.members().get(member).gravityLoad())
                * Math.max(frame.clearLength(member) / 2 - distance, 0);
    }
}
