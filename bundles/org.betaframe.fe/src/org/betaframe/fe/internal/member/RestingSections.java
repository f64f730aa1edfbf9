package org.betaframe.fe.internal.member;

import java.util.stream.IntStream;
import org.betaframe.fe.RcBehaviour;

/**
 * The sections of concrete members that gravity leaves without strain, as in a beam without a load. Round-off would decide which of their
 * fibres are cracked, and so the frame's periods. Any moment at all cracks them, so they take the stiffness of a cracked section.
 */
final class RestingSections {
    /** A strain below this is round-off. */
    private static final double NO_STRAIN = 1e-11;

    private final SectionMembers block;

    /** For each member that has such sections, its cracked rigidity in each plane. The others have none. */
    private final double[][] rigidities;

    RestingSections(SectionMembers block) {
        this.block = block;
        rigidities = new double[block.members.length][0];
    }

    /** Looks at one member in a state under gravity. */
    void find(int member, RcBehaviour behaviour) {
        if (IntStream.iterate(
                        member,
                        section -> section < block.interpolation.positions.length,
                        section -> section + rigidities.length)
                .anyMatch(this::isAtRest)) {
            rigidities[member] = IntStream.range(1, block.sectionOrder)
                    .mapToDouble(behaviour::crackedRigidity)
                    .toArray();
        }
    }

    /** Replaces the stiffness that the present iteration solves with, in those that are still at rest. */
    void crack() {
        Sections sections = block.sections;
        for (int member = 0; member < rigidities.length; member++) {
            double[] cracked = rigidities[member];
            for (int section = member;
                    cracked.length > 0 && section < block.interpolation.positions.length;
                    section += rigidities.length) {
                if (isAtRest(section)) {
                    sections.stiffness.entry(0, 0)[section] =
                            sections.initialStiffness.entry(0, 0)[section];
                    for (int row = 1; row < block.sectionOrder; row++) {
                        for (int column = 0; column <= row; column++) {
                            sections.stiffness.entry(row, column)[section] = column == row ? cracked[row - 1] : 0;
                        }
                    }
                }
            }
        }
    }

    private boolean isAtRest(int section) {
        double strain = Math.abs(block.sections.deformation.component(0)[section]);
        for (int plane = 1; plane < block.sectionOrder; plane++) {
            // No section is deeper than its member is long.
            strain += Math.abs(block.sections.deformation.component(plane)[section])
                    * block.lengths[section % rigidities.length];
        }
        return strain < NO_STRAIN;
    }
}
