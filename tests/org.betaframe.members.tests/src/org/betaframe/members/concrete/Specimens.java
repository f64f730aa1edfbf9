package org.betaframe.members.concrete;

import java.util.Arrays;
import java.util.List;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Space;
import org.betaframe.fe.Topology;
import org.betaframe.fe.analysis.Cyclic;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.LateralLoad;
import org.betaframe.fe.analysis.LoadPath;
import org.betaframe.members.ModelError;
import org.betaframe.members.Overrides;

/** Single members, and the analyses that load them. */
final class Specimens {
    private Specimens() {}

    static RcMember cantilever(RcSection section, double length, Overrides overrides, ModelError error) {
        return RcMember.of(section, new RcMember.Placement(length, length, true, true, true, false), overrides, error);
    }

    /** A column that is clamped at the node 0, and carries a weight on the node 1, where more may be held. */
    static Frame column(RcMember member, double weight, Freedom... heldAtTop) {
        Space space = member.section().planes() == 1 ? Space.PLANE : Space.THREE_D;
        boolean[][] held = new boolean[2][Freedom.PER_NODE];
        space.freedoms().forEach(freedom -> held[0][freedom.ordinal()] = true);
        Arrays.stream(heldAtTop).forEach(freedom -> held[1][freedom.ordinal()] = true);
        double[][] coordinates = new double[2][space.dimension()];
        coordinates[1][space.dimension() - 1] = member.placement().clearLength();
        return new Frame(
                new Topology(space, held, new int[][] {{0, 1}}),
                coordinates,
                List.of(new FrameMember(member.section().fibres(), member.formulation(), Kinematics.LINEAR, 0)),
                new double[] {0, weight});
    }

    static LoadPath cycle(Frame column, Freedom direction, double step, double... displacements)
            throws NoEquilibriumException {
        LateralLoad load = new LateralLoad(direction, new double[] {0, 1}, 1, new Floors(new int[0]));
        return new Cyclic(load, displacements, Cyclic.stepsOf(displacements, step))
                .run(column, Detail.OVERALL)
                .path();
    }
}
