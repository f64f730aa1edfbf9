package org.betaframe.fe.internal.member;

import java.util.Arrays;

/**
 * Constant axial strain and linear curvature: ε₀ = v₀ / L and κ = ((6ξ − 4) v₁ + (6ξ − 2) v₂) / L. An iteration moves
 * the sections linearly, so under a corotational chord they lag behind v, and the next one makes that up.
 */
final class DisplacementBasedMember extends MemberState {
    private final Sections sections;
    private final double[] positions;
    private final int first;
    private final double[] missingStrain;
    private final double[] missingCurvature;

    DisplacementBasedMember(Chord chord, double gravityLoad, Sections sections, double[] positions, int first) {
        super(chord, gravityLoad);
        this.sections = sections;
        this.positions = positions;
        this.first = first;
        missingStrain = new double[positions.length];
        missingCurvature = new double[positions.length];
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        setFixedEndForces(gravity);
        Arrays.fill(stiffness, 0);
        double imbalance = 0;
        for (int index = 0; index < positions.length; index++) {
            int point = first + index;
            double start = 6 * positions[index] - 4;
            double end = start + 2;
            missingStrain[index] = deformation[0] / length - sections.trial.strain[point];
            missingCurvature[index] =
                    (start * deformation[1] + end * deformation[2]) / length - sections.trial.curvature[point];
            double missingForce =
                    sections.axial[point] * missingStrain[index] + sections.coupling[point] * missingCurvature[index];
            double missingMoment =
                    sections.coupling[point] * missingStrain[index] + sections.bending[point] * missingCurvature[index];
            imbalance = Math.max(imbalance, Math.abs(missingForce) + Math.abs(missingMoment) / length);
            double share = sections.weight[point] / length;
            double moment = sections.trial.moment[point] + missingMoment;
            force[0] += share * (sections.trial.axialForce[point] + missingForce);
            force[1] += share * start * moment;
            force[2] += share * end * moment;
            double scale = share / length;
            accumulate(
                    scale * sections.axial[point],
                    scale * sections.coupling[point],
                    scale * sections.bending[point],
                    start,
                    end);
        }
        return imbalance;
    }

    @Override
    double propose(double[] change) {
        for (int index = 0; index < positions.length; index++) {
            double start = 6 * positions[index] - 4;
            sections.strainStep[first + index] = missingStrain[index] + change[0] / length;
            sections.curvatureStep[first + index] =
                    missingCurvature[index] + (start * change[1] + (start + 2) * change[2]) / length;
        }
        return 0;
    }
}
