package org.betaframe.fe.internal.member;

import java.util.function.Function;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Integration;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;

/**
 * The force-based member of Spacone, Filippou and Taucer (1996). Equilibrium gives the section forces exactly:
 * N = q₀ + wₓ L (½ − ξ) and, in each plane, M = (ξ − 1) q₁ + ξ q₂ + w L² ξ (ξ − 1) / 2, or s = b q + s_w. Compatibility is
 * v = ∫ bᵀ e dx, for the section deformations e.
 *
 * <p>As in Neuenhofer and Filippou (1997) there is no loop inside a member. The section deformations are unknowns of the
 * frame's own Newton iteration, condensed out here, so each iteration evaluates each fibre once.
 */
class ForceBasedMembers extends SectionMembers {
    /** The section forces s_w under unit loads along the member and across it. */
    private final VectorBlock loadShape;

    private final double[] momentFactors;
    private final MatrixBlock flexibility;

    /** The forces that equilibrium asks of each section, less those that it has. */
    private final VectorBlock unbalanced;

    /** The basic deformations, less those that the sections would give once in balance. */
    private final VectorBlock gap;

    /** The change of the basic forces in the last response, or in the last proposal. */
    final VectorBlock forceChange;

    private final VectorBlock scratch;

    ForceBasedMembers(
            Frame frame,
            int[] members,
            CoordinateTransformation transformation,
            Function<FrameMember, Integration> integration) {
        super(frame, members, transformation, Interpolation.EQUILIBRIUM, integration);
        int count = interpolation.positions.length;
        loadShape = new VectorBlock(sectionOrder, count);
        momentFactors = new double[count];
        for (int section = 0; section < count; section++) {
            loadShape.component(0)[section] =
                    lengths[section % members.length] * (0.5 - interpolation.positions[section]);
            scaleMoments(section, 1);
        }
        flexibility = new MatrixBlock(sectionOrder, count);
        unbalanced = new VectorBlock(sectionOrder, count);
        scratch = new VectorBlock(sectionOrder, count);
        gap = new VectorBlock(basicOrder, members.length);
        forceChange = new VectorBlock(basicOrder, members.length);
    }

    @Override
    double respond(Tangent tangent) {
        sections.linearise(tangent);
        guessForces();
        condense();
        unbalanced.clear();
        for (int row = 0; row < sectionOrder; row++) {
            interpolation.spread(loadShape.component(row), load.component(row), unbalanced.component(row));
        }
        unbalanced.add(-1, sections.force);
        interpolation.addInterpolated(force, unbalanced);
        addBowingMoments(unbalanced);

        scratch.copy(sections.deformation);
        addDeformations(unbalanced, scratch);
        gap.copy(deformation);
        interpolation.addIntegral(-1, scratch, gap);
        subtractSeriesDeformations(gap);

        forceChange.clear();
        stiffness.addTimes(1, gap, forceChange);
        force.add(1, forceChange);
        interpolation.addInterpolated(forceChange, unbalanced);
        return largestImbalance(unbalanced);
    }

    /** Sets the basic stiffness from the sections' stiffness, and prepares {@link #addDeformations}. */
    void condense() {
        flexibility.copy(sections.stiffness);
        condense(flexibility, stiffness, false);
    }

    /** Adds the section deformations that small section forces give. */
    void addDeformations(VectorBlock sectionForces, VectorBlock sum) {
        flexibility.addTimes(1, sectionForces, sum);
    }

    /** Adds the moments of the axial force on each section's deflection from the chord, if those count. */
    void addBowingMoments(VectorBlock sectionForces) {
        // In first-order theory a section's forces do not depend on the deflection.
    }

    /** Subtracts the basic deformations that parts in series with the sections, such as shear strains, would give once in balance. */
    void subtractSeriesDeformations(VectorBlock basic) {
        // An Euler-Bernoulli member is rigid in shear.
    }

    /** Adds the flexibility of the parts in series with the sections to the basic one. */
    void addSeriesFlexibility(MatrixBlock basic, boolean initial) {
        // An Euler-Bernoulli member is rigid in shear.
    }

    /**
     * Turns the sections' stiffness into their flexibility f, and sets the basic stiffness to the inverse of ∫ bᵀ f b
     * dx.
     */
    private void condense(MatrixBlock ofSections, MatrixBlock basic, boolean initial) {
        ofSections.invert();
        interpolation.integrate(ofSections, basic);
        addSeriesFlexibility(basic, initial);
        basic.invert();
    }

    /** Makes one section take a multiple of the moments that equilibrium gives at its place. */
    final void scaleMoments(int section, double factor) {
        double position = interpolation.positions[section];
        double length = lengths[section % members.length];
        momentFactors[section] = factor;
        interpolation.scaleMoments(section, factor);
        for (int plane = 1; plane < sectionOrder; plane++) {
            loadShape.component(plane)[section] = factor * length * length * position * (position - 1) / 2;
        }
    }

    /** Any first guess of the basic forces gives the same result; that which balances the outermost sections leaves the least round-off. */
    private void guessForces() {
        int last = interpolation.positions.length - members.length;
        double[] axial = sections.force.component(0);
        for (int member = 0; member < members.length; member++) {
            force.component(0)[member] = (axial[member] + axial[last + member]) / 2;
        }
        for (int plane = 1; plane < sectionOrder; plane++) {
            double[] moment = sections.force.component(plane);
            double[] ofLoad = loadShape.component(plane);
            double[] across = load.component(plane);
            double[] atStart = force.component(2 * plane - 1);
            double[] atEnd = force.component(2 * plane);
            for (int member = 0; member < members.length; member++) {
                double first = (moment[member] - ofLoad[member] * across[member]) / momentFactors[member];
                double second =
                        (moment[last + member] - ofLoad[last + member] * across[member]) / momentFactors[last + member];
                double from = interpolation.positions[member];
                double to = interpolation.positions[last + member];
                double slope = to > from ? (second - first) / (to - from) : 0;
                atStart[member] = slope * from - first;
                atEnd[member] = second + slope * (1 - to);
            }
        }
    }

    @Override
    MatrixBlock initialStiffness() {
        MatrixBlock initial = new MatrixBlock(basicOrder, members.length);
        condense(sections.initialStiffness.scaled(1), initial, true);
        return initial;
    }

    @Override
    void followProposal() {
        forceChange.clear();
        stiffness.addTimes(1, proposedChange, forceChange);
        scratch.copy(unbalanced);
        interpolation.addInterpolated(forceChange, scratch);
        sections.proposedChange.clear();
        addDeformations(scratch, sections.proposedChange);
    }
}
