package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.internal.element.BasicSystem;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.internal.equations.SymmetricMatrix;

/**
 * Members of one formulation and one kind of {@link CoordinateTransformation}, which also defines their
 * basic system. A subclass gives the basic forces q for the basic deformations v.
 */
abstract class MemberBlock implements ElementBlock {
    final Frame frame;

    /** The members' numbers in their frame. */
    final int[] members;

    final double[] lengths;

    /** The number of a member's basic deformations, and that of a section's deformations. */
    final int basicOrder;

    final int sectionOrder;

    /** The basic deformations v, their proposed change, the basic forces q, and the basic stiffness dq/dv. */
    final VectorBlock deformation;

    final VectorBlock proposedChange;
    final VectorBlock force;
    final MatrixBlock stiffness;

    /** The applied gravity load for each unit of length: along the member, and across it in each plane. */
    final VectorBlock load;

    final CoordinateTransformation transformation;
    /** Whether any of the members has a load of its own. */
    final boolean isLoaded;

    private final double[] gravityLoads;
    private final double largestLoadShear;

    /** The factor on the gravity loads in the last linearisation. */
    double appliedGravity;

    MemberBlock(Frame frame, int[] members, CoordinateTransformation transformation) {
        this.frame = frame;
        this.members = members;
        this.transformation = transformation;
        lengths = Arrays.stream(members).mapToDouble(frame::clearLength).toArray();
        // A truss hands its whole load to its nodes.
        gravityLoads = properties()
                .mapToDouble(member -> member.isTruss() ? 0 : member.gravityLoad())
                .toArray();
        isLoaded = Arrays.stream(gravityLoads).anyMatch(each -> each != 0);
        largestLoadShear = IntStream.range(0, members.length)
                .mapToDouble(index -> Math.abs(gravityLoads[index]) * lengths[index] / 2)
                .max()
                .orElse(0);
        sectionOrder = frame.space().dimension();
        basicOrder = 2 * sectionOrder - 1;
        deformation = new VectorBlock(basicOrder, members.length);
        proposedChange = new VectorBlock(basicOrder, members.length);
        force = new VectorBlock(basicOrder, members.length);
        stiffness = new MatrixBlock(basicOrder, members.length);
        load = new VectorBlock(sectionOrder, members.length);
    }

    final Stream<FrameMember> properties() {
        return Arrays.stream(members).mapToObj(frame.members()::get);
    }

    /**
     * Sets the basic forces and stiffness for the present basic deformations and loads.
     *
     * @return the largest force by which a member's sections are out of balance with its ends
     */
    abstract double respond(Tangent tangent);

    /** The basic stiffness of the unloaded members. */
    abstract MatrixBlock initialStiffness();

    /** Sets the basic forces to those of prismatic members that are clamped at both ends. */
    final void setFixedEndForces() {
        force.clear();
        for (int plane = 1; isLoaded && plane < sectionOrder; plane++) {
            double[] across = load.component(plane);
            double[] atStart = force.component(2 * plane - 1);
            double[] atEnd = force.component(2 * plane);
            for (int member = 0; member < lengths.length; member++) {
                atEnd[member] = across[member] * lengths[member] * lengths[member] / 12;
                atStart[member] = -atEnd[member];
            }
        }
    }

    @Override
    public final double linearise(double[] displacements, double gravity, Tangent tangent, double[] residual) {
        appliedGravity = gravity;
        transformation.follow(displacements, deformation);
        for (int axis = 0; isLoaded && axis < sectionOrder; axis++) {
            double[] upward = transformation.upward().component(axis);
            double[] component = load.component(axis);
            for (int member = 0; member < component.length; member++) {
                component[member] = -gravity * gravityLoads[member] * upward[member];
            }
        }
        double imbalance = respond(tangent);
        transformation.subtractForces(force, residual);
        return imbalance;
    }

    @Override
    public final double largestForce() {
        double[] axial = force.component(0);
        double largest = 0;
        for (int plane = 1; plane < sectionOrder; plane++) {
            double[] atStart = force.component(2 * plane - 1);
            double[] atEnd = force.component(2 * plane);
            for (int member = 0; member < lengths.length; member++) {
                largest = Peak.of(largest, Math.abs(axial[member]));
                largest = Peak.of(largest, Math.abs(atStart[member]) / lengths[member]);
                largest = Peak.of(largest, Math.abs(atEnd[member]) / lengths[member]);
            }
        }
        // A simple beam has no basic forces at all, so the shear of its load must count too.
        return Math.max(largest, Math.abs(appliedGravity) * largestLoadShear);
    }

    @Override
    public void addTangent(SymmetricMatrix matrix) {
        transformation.addStiffness(stiffness, force, matrix);
    }

    @Override
    public final List<BasicSystem> basicSystems() {
        CoordinateTransformation undeformed = new LinearTransformation(frame, members);
        int[] yieldingRows = frame.members().get(members[0]).isTruss()
                ? new int[] {0}
                : IntStream.range(1, basicOrder).toArray();
        return List.of(new BasicSystem(
                members,
                initialStiffness(),
                stiffness,
                force,
                yieldingRows,
                transformation.assembly(undeformed, force)));
    }

    @Override
    public final void propose(double[] change) {
        transformation.project(change, proposedChange);
        followProposal();
    }

    /**
     * A member's deflection from its chord, where the axial force acts on that.
     *
     * @param index the member's place in the block
     * @param station from 0 to {@link MemberForces#INTERVALS}
     */
    double bowing(int index, int plane, int station) {
        return 0;
    }

    /** Works out what follows inside the members from the proposed change of their basic deformations. */
    abstract void followProposal();
}
