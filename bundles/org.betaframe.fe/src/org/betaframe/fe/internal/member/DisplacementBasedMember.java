package org.betaframe.fe.internal.member;

import java.util.Arrays;

/** Constant axial strain and linear curvature: ε₀ = v₀ / L and κ = ((6ξ − 4) v₁ + (6ξ − 2) v₂) / L. */
final class DisplacementBasedMember extends MemberState {
    private final Sections sections;
    private final double[] positions;
    private final int first;

    DisplacementBasedMember(Chord chord, double gravityLoad, Sections sections, double[] positions, int first) {
        super(chord, gravityLoad);
        this.sections = sections;
        this.positions = positions;
        this.first = first;
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        setFixedEndForces(gravity);
        Arrays.fill(stiffness, 0);
        for (int index = 0; index < positions.length; index++) {
            int point = first + index;
            double start = 6 * positions[index] - 4;
            double end = start + 2;
            double share = sections.weight[point] / length;
            force[0] += share * sections.trial.axialForce[point];
            force[1] += share * start * sections.trial.moment[point];
            force[2] += share * end * sections.trial.moment[point];
            double scale = share / length;
            accumulate(
                    scale * sections.axial[point],
                    scale * sections.coupling[point],
                    scale * sections.bending[point],
                    start,
                    end);
        }
        return 0;
    }

    @Override
    double propose(double[] change) {
        for (int index = 0; index < positions.length; index++) {
            double start = 6 * positions[index] - 4;
            sections.strainStep[first + index] = change[0] / length;
            sections.curvatureStep[first + index] = (start * change[1] + (start + 2) * change[2]) / length;
        }
        return 0;
    }
}
