package org.betaframe.fe.internal.member;

import java.util.Arrays;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.internal.SmallMatrix;

/**
 * Equilibrium gives the section forces exactly: N = q₀ + wₓ L (½ − ξ) and, in each plane,
 * M = (ξ − 1) q₁ + ξ q₂ + w L² ξ (ξ − 1) / 2, or s = b q + s_w. Compatibility is v = ∫ bᵀ e dx.
 *
 * <p>The section deformations e are unknowns of the frame's own Newton iteration, condensed out here, so there is no
 * loop inside the member and each iteration evaluates each fibre once.
 */
final class ForceBasedMember extends MemberState {
    private final Sections sections;
    private final double[] positions;
    private final int first;
    private final double[] flexibility;

    /** What each section's forces lack for equilibrium with the ends. */
    private final double[] missing;

    private final double[] gap;
    private final double[] forceChange;
    private final double[] wanted;

    ForceBasedMember(Chord chord, FrameMember member, Sections sections, double[] positions, int first) {
        super(chord, member);
        this.sections = sections;
        this.positions = positions;
        this.first = first;
        flexibility = new double[positions.length * components * components];
        missing = new double[positions.length * components];
        gap = new double[order];
        forceChange = new double[order];
        wanted = new double[components];
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        double[] forces = sections.trial.force;
        int head = first * components;
        int tail = head + missing.length - components;
        // Any first guess of q gives the same result; that of the end sections leaves the least round-off.
        force[0] = (forces[head] + forces[tail]) / 2;
        for (int plane = 1; plane < components; plane++) {
            force[2 * plane - 1] = -forces[head + plane];
            force[2 * plane] = forces[tail + plane];
        }
        Arrays.fill(stiffness, 0);
        System.arraycopy(deformation, 0, gap, 0, order);
        System.arraycopy(sections.stiffness, head * components, flexibility, 0, flexibility.length);
        for (int index = 0; index < positions.length; index++) {
            integrate(index, gravity);
        }
        invert();
        for (int row = 0; row < order; row++) {
            forceChange[row] = stiffnessTimes(row, gap);
            force[row] += forceChange[row];
        }
        double imbalance = 0;
        for (int component = 0; component < components; component++) {
            double sum = 0;
            for (int index = 0; index < positions.length; index++) {
                missing[index * components + component] +=
                        spread(forceChange, component, positions[index] - 1, positions[index]);
                sum += Math.abs(missing[index * components + component]);
            }
            imbalance += asForce(component, sum);
        }
        return imbalance;
    }

    /** Adds one section to the flexibility, and takes its deformation, once in balance, from the gap. */
    private void integrate(int index, double gravity) {
        int own = index * components;
        int shared = (first + index) * components;
        double end = positions[index];
        double start = end - 1;
        for (int component = 0; component < components; component++) {
            double span = component == 0 ? length * (0.5 - end) : length * length * start * end / 2;
            missing[own + component] = spread(force, component, start, end)
                    + gravity * load(component) * span
                    - sections.trial.force[shared + component];
        }
        SmallMatrix.invert(flexibility, own * components, components);
        double weight = sections.weight[first + index];
        for (int component = 0; component < components; component++) {
            double balanced = sections.trial.deformation[shared + component]
                    + SmallMatrix.times(flexibility, (own + component) * components, missing, own, components);
            gather(gap, component, -weight * balanced, start, end);
        }
        accumulate(flexibility, own * components, weight, start, end);
    }

    @Override
    double propose(double[] change) {
        for (int row = 0; row < order; row++) {
            forceChange[row] = stiffnessTimes(row, change);
        }
        for (int index = 0; index < positions.length; index++) {
            int own = index * components;
            for (int component = 0; component < components; component++) {
                wanted[component] = missing[own + component]
                        + spread(forceChange, component, positions[index] - 1, positions[index]);
            }
            for (int component = 0; component < components; component++) {
                sections.step[first * components + own + component] =
                        SmallMatrix.times(flexibility, (own + component) * components, wanted, 0, components);
            }
        }
        return 0;
    }
}
