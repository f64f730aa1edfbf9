package org.betaframe.fe.internal.member;

import java.util.Arrays;

/**
 * Equilibrium gives the section forces exactly: N = q₀ + wₓ L (½ − ξ) and M = (ξ − 1) q₁ + ξ q₂ + w_y L² ξ (ξ − 1) / 2,
 * or s = b q + s_w. Compatibility is v = ∫ bᵀ e dx.
 *
 * <p>The section deformations e are unknowns of the frame's own Newton iteration, condensed out here, so there is no
 * loop inside the member and each iteration evaluates each fibre once.
 */
final class ForceBasedMember extends MemberState {
    private final Sections sections;
    private final double[] positions;
    private final int first;
    private final double[] axialFlexibility;
    private final double[] couplingFlexibility;
    private final double[] bendingFlexibility;
    private final double[] missingAxialForce;
    private final double[] missingMoment;
    private final double[] gap = new double[ORDER];

    ForceBasedMember(Chord chord, double gravityLoad, Sections sections, double[] positions, int first) {
        super(chord, gravityLoad);
        this.sections = sections;
        this.positions = positions;
        this.first = first;
        axialFlexibility = new double[positions.length];
        couplingFlexibility = new double[positions.length];
        bendingFlexibility = new double[positions.length];
        missingAxialForce = new double[positions.length];
        missingMoment = new double[positions.length];
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        SectionValues state = sections.trial;
        int last = first + positions.length - 1;
        // Any first guess of q gives the same result; that of the end sections leaves the least round-off.
        force[0] = (state.axialForce[first] + state.axialForce[last]) / 2;
        force[1] = -state.moment[first];
        force[2] = state.moment[last];
        Arrays.fill(stiffness, 0);
        System.arraycopy(deformation, 0, gap, 0, ORDER);
        for (int index = 0; index < positions.length; index++) {
            integrate(index, gravity);
        }
        invert();
        double axialChange = stiffnessTimes(0, gap);
        double startChange = stiffnessTimes(1, gap);
        double endChange = stiffnessTimes(2, gap);
        force[0] += axialChange;
        force[1] += startChange;
        force[2] += endChange;
        double axialImbalance = 0;
        double momentImbalance = 0;
        for (int index = 0; index < positions.length; index++) {
            missingAxialForce[index] += axialChange;
            missingMoment[index] += (positions[index] - 1) * startChange + positions[index] * endChange;
            axialImbalance += Math.abs(missingAxialForce[index]);
            momentImbalance += Math.abs(missingMoment[index]);
        }
        return axialImbalance + momentImbalance / length;
    }

    /** Adds one section to the flexibility, and takes its deformation, once in balance, from the gap. */
    private void integrate(int index, double gravity) {
        SectionValues state = sections.trial;
        int point = first + index;
        double end = positions[index];
        double start = end - 1;
        double axialForce = force[0] + gravity * axialLoad() * length * (0.5 - end) - state.axialForce[point];
        double moment = start * force[1]
                + end * force[2]
                + gravity * transverseLoad() * length * length * start * end / 2
                - state.moment[point];
        double scale = 1
                / (sections.axial[point] * sections.bending[point]
                        - sections.coupling[point] * sections.coupling[point]);
        double axial = sections.bending[point] * scale;
        double coupling = -sections.coupling[point] * scale;
        double bending = sections.axial[point] * scale;
        double weight = sections.weight[point];
        double rotation = weight * (state.curvature[point] + coupling * axialForce + bending * moment);
        gap[0] -= weight * (state.strain[point] + axial * axialForce + coupling * moment);
        gap[1] -= start * rotation;
        gap[2] -= end * rotation;
        accumulate(weight * axial, weight * coupling, weight * bending, start, end);
        axialFlexibility[index] = axial;
        couplingFlexibility[index] = coupling;
        bendingFlexibility[index] = bending;
        missingAxialForce[index] = axialForce;
        missingMoment[index] = moment;
    }

    @Override
    double propose(double[] change) {
        double axialChange = stiffnessTimes(0, change);
        double startChange = stiffnessTimes(1, change);
        double endChange = stiffnessTimes(2, change);
        for (int index = 0; index < positions.length; index++) {
            double axialForce = missingAxialForce[index] + axialChange;
            double moment = missingMoment[index] + (positions[index] - 1) * startChange + positions[index] * endChange;
            sections.strainStep[first + index] =
                    axialFlexibility[index] * axialForce + couplingFlexibility[index] * moment;
            sections.curvatureStep[first + index] =
                    couplingFlexibility[index] * axialForce + bendingFlexibility[index] * moment;
        }
        return 0;
    }
}
