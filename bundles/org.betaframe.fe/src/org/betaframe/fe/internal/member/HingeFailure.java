package org.betaframe.fe.internal.member;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.material.Imk;
import org.betaframe.fe.material.ImkBackbone;
import org.betaframe.fe.section.MomentCurvature;

/** How near a steel hinge has come to its capping point, or else to its fracture. */
final class HingeFailure implements FailurePoint {
    /** A level branch reports a trace of stiffness, which is below this part of the initial one. */
    private static final double LEVEL = 1e-3;

    /** A growing load can only come close to the cap, and an overloaded member must be seen to fail. */
    private static final double AT_CAP = 0.999;

    private final SectionMembers block;
    private final int section;
    private final Failure failure;

    /** The curvature at which the hinge fails if no cycles have weakened it. */
    private final double capacity;

    private double largest;

    private HingeFailure(SectionMembers block, int section, Failure failure, double capacity) {
        this.block = block;
        this.section = section;
        this.failure = failure;
        this.capacity = capacity;
    }

    /** The points of all hinges of a block, if its members are of steel. */
    static HingeFailure[] of(SectionMembers block) {
        List<HingeFailure> points = new ArrayList<>();
        boolean isSteel =
                block.properties().allMatch(member -> member.formulation().kind() == Formulation.Kind.STEEL);
        for (int section = 0; isSteel && section < block.interpolation.positions.length; section++) {
            if (block.given(section).flexural() instanceof MomentCurvature laws
                    && laws.laws().get(1) instanceof Imk law) {
                ImkBackbone backbone = law.hinge().positive();
                points.add(new HingeFailure(
                        block,
                        section,
                        Failure.LOCAL_BUCKLING,
                        AT_CAP * (law.yieldStrain() + backbone.plasticRotation())));
                points.add(new HingeFailure(block, section, Failure.HINGE_FRACTURE, backbone.ultimateRotation()));
            }
        }
        return points.toArray(HingeFailure[]::new);
    }

    /** Sees a committed state. Cycles bring the falling branch nearer, and can use a hinge up at any rotation. */
    void observe() {
        Sections sections = block.sections;
        double tangent = sections.bendingTangent(section);
        boolean hasFailed = failure == Failure.LOCAL_BUCKLING && tangent < 0
                || sections.force.component(1)[section] == 0
                        && tangent < LEVEL * sections.initialStiffness.entry(1, 1)[section];
        largest = Math.max(
                Math.max(largest, hasFailed ? 1 : 0),
                Math.abs(sections.deformation.component(1)[section]) / capacity);
    }

    @Override
    public int element() {
        return block.members[section % block.members.length];
    }

    @Override
    public double position() {
        return block.interpolation.positions[section];
    }

    @Override
    public Failure failure() {
        return failure;
    }

    @Override
    public double failureRatio() {
        return largest;
    }
}
