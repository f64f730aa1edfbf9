package org.betaframe.fe.internal.member;

import org.betaframe.fe.FrameMember;

/**
 * Equilibrium gives the section forces exactly: N = q₀ + wₓ L (½ − ξ) and, in each plane,
 * M = (ξ − 1) q₁ + ξ q₂ + w L² ξ (ξ − 1) / 2, or s = b q + s_w. Compatibility is v = ∫ bᵀ e dx.
 *
 * <p>The section deformations e are unknowns of the frame's own Newton iteration, condensed out here, so there is no
 * loop inside the member and each iteration evaluates each fibre once.
 */
final class ForceBasedMember extends MemberState {
    private final Section[] sections;
    private final double[] gap = new double[ORDER];
    private final double[] forceChange = new double[ORDER];

    ForceBasedMember(Chord chord, FrameMember member, Section[] sections) {
        super(chord, member);
        this.sections = sections;
    }

    @Override
    double linearise(double[] deformation, double gravity, Tangent tangent) {
        // Any first guess of q gives the same result; that of the end sections leaves the least round-off.
        Triple head = sections[0].force;
        Triple tail = sections[sections.length - 1].force;
        force[0] = (head.axial + tail.axial) / 2;
        force[1] = -head.bending;
        force[2] = tail.bending;
        force[3] = -head.sideways;
        force[4] = tail.sideways;
        for (int row = 0; row < ORDER; row++) {
            gap[row] = deformation[row];
        }
        stiffness.clear();
        for (Section section : sections) {
            section.linearise(tangent, inSpace);
            section.matrix.invert(inSpace);
        }
        integrate(gravity);
        stiffness.takeInverse();
        stiffness.times(gap, forceChange);
        for (int row = 0; row < ORDER; row++) {
            force[row] += forceChange[row];
        }
        double imbalance = 0;
        for (Section section : sections) {
            section.missing.addSpread(forceChange, 1, section.position - 1, section.position, inSpace);
            imbalance += section.missing.asForce(perLength);
        }
        return imbalance;
    }

    /** Adds up the sections' flexibility, and takes their deformations, once in balance, from the gap. */
    private void integrate(double gravity) {
        double along = gravity * load(0) * length;
        double across = gravity * load(1) * length * length / 2;
        double aside = gravity * load(2) * length * length / 2;
        for (Section section : sections) {
            double end = section.position;
            double start = end - 1;
            Triple missing = section.missing;
            missing.axial = along * (0.5 - end) - section.force.axial;
            missing.bending = across * (start * end) - section.force.bending;
            missing.sideways = aside * (start * end) - section.force.sideways;
            missing.addSpread(force, 1, start, end, inSpace);

            Triple balanced = new Triple();
            balanced.copy(missing);
            balanced.multiply(section.matrix, inSpace);
            balanced.add(1, section.deformation);
            balanced.gather(gap, -section.weight, -section.weight * start, -section.weight * end, inSpace);
            stiffness.add(section.matrix, section.weight, start, end);
        }
    }

    @Override
    double propose(double[] change) {
        stiffness.times(change, forceChange);
        for (Section section : sections) {
            section.step.copy(section.missing);
            section.step.addSpread(forceChange, 1, section.position - 1, section.position, inSpace);
            section.step.multiply(section.matrix, inSpace);
        }
        return 0;
    }
}
