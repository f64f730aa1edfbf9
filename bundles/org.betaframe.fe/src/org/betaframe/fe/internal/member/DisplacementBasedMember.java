package org.betaframe.fe.internal.member;

import java.util.Arrays;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.internal.SmallMatrix;

/**
 * Constant axial strain and linear curvature: ε₀ = v₀ / L and κ = ((6ξ − 4) v₁ + (6ξ − 2) v₂) / L. An iteration moves
 * the sections linearly, so under a corotational chord they lag behind v, and the next one makes that up.
 */
final class DisplacementBasedMember extends MemberState {
    private final Sections sections;
    private final double[] positions;
    private final int first;
    private final double[] lag;

    DisplacementBasedMember(Chord chord, FrameMember member, Sections sections, double[] positions, int first) {
        super(chord, member);
        this.sections = sections;
        this.positions = positions;
        this.first = first;
        lag = new double[positions.length * components];
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        setFixedEndForces(gravity);
        Arrays.fill(stiffness, 0);
        double imbalance = 0;
        for (int index = 0; index < positions.length; index++) {
            int own = index * components;
            int shared = (first + index) * components;
            double start = 6 * positions[index] - 4;
            double share = sections.weight[first + index] / length;
            for (int component = 0; component < components; component++) {
                lag[own + component] = spread(deformation, component, start, start + 2) / length
                        - sections.trial.deformation[shared + component];
            }
            for (int component = 0; component < components; component++) {
                double missing =
                        SmallMatrix.times(sections.stiffness, (shared + component) * components, lag, own, components);
                imbalance = Math.max(imbalance, asForce(component, missing));
                gather(
                        force,
                        component,
                        share * (sections.trial.force[shared + component] + missing),
                        start,
                        start + 2);
            }
            accumulate(sections.stiffness, shared * components, share / length, start, start + 2);
        }
        mirror();
        return imbalance;
    }

    @Override
    double propose(double[] change) {
        for (int entry = 0; entry < lag.length; entry++) {
            double start = 6 * positions[entry / components] - 4;
            sections.step[first * components + entry] =
                    lag[entry] + spread(change, entry % components, start, start + 2) / length;
        }
        return 0;
    }
}
