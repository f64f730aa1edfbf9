package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Integration;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;

/**
 * Force-based members whose sections deform in shear too, as in Timoshenko's beam (Marini and Spacone 2006). In each plane
 * the shear force is V = (q₁ + q₂) / L + w L (ξ − ½), and the shear strain γ adds ∫ γ dx / L to both end rotations.
 */
final class ShearFlexibleMembers extends ForceBasedMembers {
    /** One for each section and plane that has a law of shear. */
    private final Sections shears;

    /** For each of those: its section, its plane, and the length that it stands for. */
    private final int[] owners;

    private final int[] planes;
    private final double[] weights;

    /** For each plane, the shear of each section, or −1. */
    private final int[][] shearOf;

    ShearFlexibleMembers(
            Frame frame,
            int[] members,
            CoordinateTransformation transformation,
            Function<FrameMember, Integration> integration) {
        super(frame, members, transformation, integration);
        int count = interpolation.positions.length;
        int[] places = IntStream.range(count, sectionOrder * count)
                .filter(place -> given(place % count).shear(place / count).isPresent())
                .toArray();
        owners = Arrays.stream(places).map(place -> place % count).toArray();
        planes = Arrays.stream(places).map(place -> place / count).toArray();
        weights = Arrays.stream(owners)
                .mapToDouble(section -> interpolation.weights[section])
                .toArray();
        shearOf = new int[sectionOrder - 1][count];
        Arrays.stream(shearOf).forEach(ofPlane -> Arrays.fill(ofPlane, -1));
        SectionContents contents = new SectionContents(1, places.length);
        for (int shear = 0; shear < places.length; shear++) {
            MaterialLaw law = given(owners[shear]).shear(planes[shear]).orElseThrow();
            // Each law's force is the slope of the moment that the right-hand rule makes positive.
            contents.putShear(
                    shear,
                    staysLinear(owners[shear]) ? new LinearElastic(law.initialModulus()) : law,
                    planes[shear] == 1 ? 1 : -1);
            shearOf[planes[shear] - 1][owners[shear]] = shear;
        }
        shears = new Sections(contents);
    }

    @Override
    double respond(Tangent tangent) {
        shears.linearise(tangent);
        double largest = super.respond(tangent);
        for (int shear = 0; shear < owners.length; shear++) {
            largest = Math.max(largest, Math.abs(unbalanced(shear)));
        }
        return largest;
    }

    /** The shear force that equilibrium asks of a section, less the one that it has. */
    private double unbalanced(int shear) {
        int member = owners[shear] % members.length;
        return ofEndMoments(force, shear)
                + load.component(planes[shear])[member]
                        * lengths[member]
                        * (interpolation.positions[owners[shear]] - 0.5)
                - shears.force.component(0)[shear];
    }

    private double ofEndMoments(VectorBlock basic, int shear) {
        int member = owners[shear] % members.length;
        return (basic.component(2 * planes[shear] - 1)[member] + basic.component(2 * planes[shear])[member])
                / lengths[member];
    }

    @Override
    void addSeriesFlexibility(MatrixBlock basic, boolean initial) {
        double[] rigidity = (initial ? shears.initialStiffness : shears.stiffness).entry(0, 0);
        for (int shear = 0; shear < owners.length; shear++) {
            int member = owners[shear] % members.length;
            int end = 2 * planes[shear];
            double added = weights[shear] / (rigidity[shear] * lengths[member] * lengths[member]);
            basic.entry(end - 1, end - 1)[member] += added;
            basic.entry(end, end - 1)[member] += added;
            basic.entry(end, end)[member] += added;
        }
    }

    @Override
    void subtractSeriesDeformations(VectorBlock basic) {
        for (int shear = 0; shear < owners.length; shear++) {
            int member = owners[shear] % members.length;
            double strain = shears.deformation.component(0)[shear]
                    + unbalanced(shear) / shears.stiffness.entry(0, 0)[shear];
            double rotation = weights[shear] * strain / lengths[member];
            basic.component(2 * planes[shear] - 1)[member] -= rotation;
            basic.component(2 * planes[shear])[member] -= rotation;
        }
    }

    @Override
    void followProposal() {
        super.followProposal();
        for (int shear = 0; shear < owners.length; shear++) {
            shears.proposedChange.component(0)[shear] = (unbalanced(shear) + ofEndMoments(forceChange, shear))
                    / shears.stiffness.entry(0, 0)[shear];
        }
    }

    @Override
    public void advance(double part) {
        super.advance(part);
        shears.advance(part);
    }

    @Override
    public double work() {
        return super.work() + shears.work(weights);
    }

    @Override
    public double expectedWorkGain() {
        return super.expectedWorkGain() + shears.expectedWorkGain(weights);
    }

    @Override
    public double stepRatio() {
        return Math.max(super.stepRatio(), shears.stepRatio());
    }

    @Override
    public void commit() {
        super.commit();
        shears.commit();
    }

    @Override
    public void revert() {
        super.revert();
        shears.revert();
    }

    @Override
    boolean canYield(int section) {
        return super.canYield(section)
                || Arrays.stream(shearOf)
                        .anyMatch(ofPlane -> ofPlane[section] >= 0 && shears.isInelastic(ofPlane[section]));
    }

    @Override
    double yieldRatio(int section) {
        double largest = super.yieldRatio(section);
        for (int[] ofPlane : shearOf) {
            largest = ofPlane[section] < 0 ? largest : Math.max(largest, shears.yieldRatio(ofPlane[section]));
        }
        return largest;
    }
}
