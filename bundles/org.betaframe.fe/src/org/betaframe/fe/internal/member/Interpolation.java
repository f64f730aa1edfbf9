package org.betaframe.fe.internal.member;

import java.util.List;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.VectorBlock;

/**
 * A matrix B(ξ) that takes a member's basic quantities to its sections, and the integrals along the member that take them
 * back. A section has an axial component and one for each plane of bending. The axial one follows the first basic quantity
 * alone, and that of a plane follows the two at its ends.
 *
 * <p>An array of sections holds the first point of every member, then the second, and so on. So a vector spans members.
 */
final class Interpolation {
    /** Each section's place, from 0 at its member's start to 1 at its end. */
    final double[] positions;

    /** The length of member that each section stands for. */
    final double[] weights;

    /** For each section, its member's place in the block. */
    private final int[] owners;

    /** The entries of B at every section: on the axial quantity, and on those at the start and at the end of a plane. */
    private final double[] ofAxis;

    private final double[] ofStart;
    private final double[] ofEnd;

    /** The entries of B at one section. */
    interface Shape {
        /** Returns the factors on the axial quantity, on the one at the start, and on the one at the end. */
        double[] at(double position, double length);
    }

    /** From the basic forces to the section forces, by equilibrium: N = q₀ and M = (ξ − 1) q₁ + ξ q₂. */
    static final Shape EQUILIBRIUM = (position, length) -> new double[] {1, position - 1, position};

    /**
     * From the basic deformations to the section's, by a cubic deflection: ε₀ = v₀ / L and κ = ((6ξ − 4) v₁ + (6ξ − 2)
     * v₂) / L.
     */
    static final Shape CUBIC =
            (position, length) -> new double[] {1 / length, (6 * position - 4) / length, (6 * position - 2) / length};

    /** From the basic deformations to the section's, for a bar that only stretches: ε₀ = v₀ / L. */
    static final Shape AXIAL = (position, length) -> new double[] {1 / length, 0, 0};

    /** @param rules for each member, all with the same number of points */
    Interpolation(Shape shape, double[] lengths, List<IntegrationRule> rules) {
        int members = lengths.length;
        int count = members * rules.get(0).size();
        positions = new double[count];
        weights = new double[count];
        owners = new int[count];
        ofAxis = new double[count];
        ofStart = new double[count];
        ofEnd = new double[count];
        for (int section = 0; section < count; section++) {
            int member = section % members;
            owners[section] = member;
            positions[section] = rules.get(member).positions()[section / members];
            weights[section] = rules.get(member).weights()[section / members] * lengths[member];
            double[] entries = shape.at(positions[section], lengths[member]);
            ofAxis[section] = entries[0];
            ofStart[section] = entries[1];
            ofEnd[section] = entries[2];
        }
    }

    /** Makes one section of an {@link #EQUILIBRIUM} take a multiple of the moments at its place. */
    void scaleMoments(int section, double factor) {
        ofStart[section] = factor * (positions[section] - 1);
        ofEnd[section] = factor * positions[section];
    }

    /** Adds B times each member's vector to the vectors of its sections. */
    void addInterpolated(VectorBlock basic, VectorBlock sections) {
        spread(ofAxis, basic.component(0), sections.component(0));
        for (int plane = 1; plane < sections.order(); plane++) {
            double[] atStart = basic.component(2 * plane - 1);
            double[] atEnd = basic.component(2 * plane);
            double[] bending = sections.component(plane);
            for (int section = 0; section < owners.length; section++) {
                int member = owners[section];
                bending[section] += ofStart[section] * atStart[member] + ofEnd[section] * atEnd[member];
            }
        }
    }

    /** Adds to each section's sum its own factor times its member's value. */
    void spread(double[] factors, double[] ofMembers, double[] sums) {
        for (int section = 0; section < owners.length; section++) {
            sums[section] += factors[section] * ofMembers[owners[section]];
        }
    }

    /** Adds a multiple of ∫ Bᵀ s dx to each member's vector, for the vectors s of its sections. */
    void addIntegral(double factor, VectorBlock sections, VectorBlock basic) {
        addIntegral(factor, ofAxis, sections.component(0), basic.component(0));
        for (int plane = 1; plane < sections.order(); plane++) {
            double[] bending = sections.component(plane);
            addIntegral(factor, ofStart, bending, basic.component(2 * plane - 1));
            addIntegral(factor, ofEnd, bending, basic.component(2 * plane));
        }
    }

    private void addIntegral(double factor, double[] entries, double[] values, double[] sums) {
        for (int section = 0; section < owners.length; section++) {
            sums[owners[section]] += factor * weights[section] * entries[section] * values[section];
        }
    }

    /** Sets each member's matrix to ∫ Bᵀ k B dx, for the matrices k of its sections. */
    void integrate(MatrixBlock sections, MatrixBlock basic) {
        for (int plane = 1; plane < sections.order(); plane++) {
            integratePlane(plane, sections, basic);
        }
        if (sections.order() == 3) {
            integrateBetweenPlanes(sections.entry(2, 1), basic);
        }
    }

    /** The entries among the axial quantity and the two of one plane. */
    private void integratePlane(int plane, MatrixBlock sections, MatrixBlock basic) {
        double[] axial = sections.entry(0, 0);
        double[] coupling = sections.entry(plane, 0);
        double[] bending = sections.entry(plane, plane);
        int start = 2 * plane - 1;
        int end = 2 * plane;
        int members = basic.count();
        for (int member = 0; member < members; member++) {
            double axisAxis = 0;
            double startAxis = 0;
            double endAxis = 0;
            double startStart = 0;
            double endStart = 0;
            double endEnd = 0;
            for (int section = member; section < owners.length; section += members) {
                double axisWeight = weights[section] * ofAxis[section];
                double weightedBending = weights[section] * bending[section];
                axisAxis += axisWeight * ofAxis[section] * axial[section];
                startAxis += axisWeight * coupling[section] * ofStart[section];
                endAxis += axisWeight * coupling[section] * ofEnd[section];
                startStart += weightedBending * ofStart[section] * ofStart[section];
                endStart += weightedBending * ofStart[section] * ofEnd[section];
                endEnd += weightedBending * ofEnd[section] * ofEnd[section];
            }
            basic.entry(0, 0)[member] = axisAxis;
            basic.entry(start, 0)[member] = startAxis;
            basic.entry(end, 0)[member] = endAxis;
            basic.entry(start, start)[member] = startStart;
            basic.entry(end, start)[member] = endStart;
            basic.entry(end, end)[member] = endEnd;
        }
    }

    /** The entries that couple the two planes of a space member. */
    private void integrateBetweenPlanes(double[] coupling, MatrixBlock basic) {
        int members = basic.count();
        for (int member = 0; member < members; member++) {
            double startStart = 0;
            double endStart = 0;
            double endEnd = 0;
            for (int section = member; section < owners.length; section += members) {
                double weighted = weights[section] * coupling[section];
                startStart += weighted * ofStart[section] * ofStart[section];
                endStart += weighted * ofStart[section] * ofEnd[section];
                endEnd += weighted * ofEnd[section] * ofEnd[section];
            }
            basic.entry(3, 1)[member] = startStart;
            basic.entry(3, 2)[member] = endStart;
            basic.entry(4, 1)[member] = endStart;
            basic.entry(4, 2)[member] = endEnd;
        }
    }
}
