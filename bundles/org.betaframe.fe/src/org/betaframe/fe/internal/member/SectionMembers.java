package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Integration;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.internal.element.YieldPoint;
import org.betaframe.fe.section.CrossSection;

/** Members whose state lies in sections at their integration points. Those are of fibres, of laws, or linear. */
abstract class SectionMembers extends MemberBlock {
    final Interpolation interpolation;
    final Sections sections;

    /** One for a section's axial force and 1 / L for its moments, so that they add up as forces. */
    private final VectorBlock toForce;

    private final double[] imbalances;
    private final HingeFailure[] hinges;

    /** @param integration of each member, all with the same number of points */
    SectionMembers(
            Frame frame,
            int[] members,
            CoordinateTransformation transformation,
            Interpolation.Shape shape,
            Function<FrameMember, Integration> integration) {
        super(frame, members, transformation);
        interpolation = new Interpolation(
                shape,
                lengths,
                IntStream.range(0, members.length)
                        .mapToObj(index -> integration
                                .apply(frame.members().get(members[index]))
                                .rule(lengths[index]))
                        .toList());
        int count = interpolation.positions.length;
        SectionContents contents = new SectionContents(sectionOrder, count);
        for (int index = 0; index < members.length; index++) {
            for (int section = index; section < count; section += members.length) {
                CrossSection given = given(section);
                contents.put(section, staysLinear(section) ? given.initialStiffness() : given, lengths[index]);
            }
        }
        sections = new Sections(contents);
        toForce = new VectorBlock(sectionOrder, count);
        Arrays.fill(toForce.component(0), 1);
        for (int plane = 1; plane < sectionOrder; plane++) {
            Arrays.setAll(toForce.component(plane), section -> 1 / lengths[section % members.length]);
        }
        imbalances = new double[count];
        hinges = HingeFailure.of(this);
    }

    /** The section that its member has at a place in the block's arrays. */
    final CrossSection given(int section) {
        return frame.members().get(members[section % members.length]).sectionAt(section / members.length);
    }

    /** A section that stands for no length stays linear too. It could limit its force, but not deform its member. */
    final boolean staysLinear(int section) {
        return frame.members()
                                .get(members[section % members.length])
                                .formulation()
                                .kind()
                        == Formulation.Kind.ELASTIC
                || interpolation.weights[section] == 0;
    }

    /** The largest sum, over the sections of one member, of these unbalanced forces. */
    final double largestImbalance(VectorBlock unbalanced) {
        unbalanced.measure(toForce, imbalances);
        double largest = 0;
        for (int member = 0; member < members.length; member++) {
            double sum = 0;
            for (int section = member; section < imbalances.length; section += members.length) {
                sum += imbalances[section];
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    @Override
    public void advance(double part) {
        sections.advance(part);
    }

    @Override
    public double work() {
        return sections.work(interpolation.weights);
    }

    @Override
    public double expectedWorkGain() {
        return sections.expectedWorkGain(interpolation.weights);
    }

    @Override
    public double stepRatio() {
        return sections.stepRatio();
    }

    @Override
    public void commit() {
        sections.commit();
        for (HingeFailure hinge : hinges) {
            hinge.observe();
        }
    }

    @Override
    public List<FailurePoint> failurePoints() {
        return List.of(hinges);
    }

    @Override
    public void revert() {
        sections.revert();
    }

    boolean canYield(int section) {
        return sections.isInelastic(section);
    }

    double yieldRatio(int section) {
        return sections.yieldRatio(section);
    }

    double plasticRotation(int section) {
        return interpolation.weights[section] * sections.plasticCurvature(section);
    }

    @Override
    public final List<YieldPoint> yieldPoints() {
        return IntStream.range(0, imbalances.length)
                .filter(this::canYield)
                .<YieldPoint>mapToObj(section ->
                        new Point(members[section % members.length], interpolation.positions[section], this, section))
                .toList();
    }

    private record Point(int element, double position, SectionMembers block, int section) implements YieldPoint {
        @Override
        public double yieldRatio() {
            return block.yieldRatio(section);
        }

        @Override
        public double plasticRotation() {
            return block.plasticRotation(section);
        }
    }
}
