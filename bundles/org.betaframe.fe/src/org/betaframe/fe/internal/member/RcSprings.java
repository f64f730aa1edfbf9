package org.betaframe.fe.internal.member;

import java.util.function.ToDoubleFunction;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;

/** The springs in series with the sections of concrete members: a tie for each member's axial force, and a spring for its shear in each plane. */
final class RcSprings {
    /** A tie adds only this part to its member's axial flexibility. */
    private static final double TIE_FLEXIBILITY = 0.02;

    /** The tie of a member that is free to lengthen has this part of its member's axial stiffness. */
    private static final double SLACK_STIFFNESS = 1e-4;

    /** The shear strain, or the opening over the length, that one step may add. */
    private static final double LONGEST_STEP = 0.004;

    private final double[] lengths;
    private final TensionTie[] ties;

    /** By row of a section's forces, and by member. */
    private final SeriesSpring[][] springs;

    RcSprings(MemberBlock block, RcDamage[] damage) {
        lengths = block.lengths;
        ties = new TensionTie[lengths.length];
        springs = new SeriesSpring[block.sectionOrder][lengths.length];
        for (int member = 0; member < lengths.length; member++) {
            RcBehaviour behaviour = damage[member].behaviour;
            double axial = block.frame
                            .members()
                            .get(block.members[member])
                            .section()
                            .initialStiffness()
                            .entry(0, 0)
                    / lengths[member];
            ties[member] = new TensionTie(
                    behaviour.isFreeToLengthen() ? SLACK_STIFFNESS * axial : axial / TIE_FLEXIBILITY,
                    damage[member].fractures[0].fullStrength());
            springs[0][member] = ties[member];
            for (int plane = 1; plane < springs.length; plane++) {
                springs[plane][member] = new ShearSpring(
                        behaviour.shearRigidity(plane) / lengths[member],
                        behaviour.shearStrength(plane, 0),
                        behaviour.deterioration().pinching());
            }
        }
    }

    TensionTie tie(int member) {
        return ties[member];
    }

    SeriesSpring shear(int member, int plane) {
        return springs[plane][member];
    }

    /** The force that some basic forces put on a spring: q₀ on a tie, and (q₁ + q₂) / L on that of a plane. */
    double demand(VectorBlock basic, int row, int member) {
        return row == 0
                ? basic.component(0)[member]
                : (basic.component(2 * row - 1)[member] + basic.component(2 * row)[member]) / lengths[member];
    }

    void linearise(Tangent kind) {
        for (SeriesSpring[] row : springs) {
            for (SeriesSpring spring : row) {
                spring.stiffness = kind.regularise(spring.tangent, spring.initialStiffness);
            }
        }
    }

    void addFlexibility(MatrixBlock basic, boolean initial) {
        for (int member = 0; member < lengths.length; member++) {
            basic.entry(0, 0)[member] += 1 / (initial ? ties[member].initialStiffness : ties[member].stiffness);
            for (int plane = 1; plane < springs.length; plane++) {
                SeriesSpring spring = springs[plane][member];
                double added = 1
                        / ((initial ? spring.initialStiffness : spring.stiffness) * lengths[member] * lengths[member]);
                basic.entry(2 * plane - 1, 2 * plane - 1)[member] += added;
                basic.entry(2 * plane, 2 * plane - 1)[member] += added;
                basic.entry(2 * plane, 2 * plane)[member] += added;
            }
        }
    }

    /** Subtracts the basic deformations that the springs would give once in balance with these basic forces. */
    void subtractDeformations(VectorBlock force, VectorBlock basic) {
        for (int row = 0; row < springs.length; row++) {
            for (int member = 0; member < lengths.length; member++) {
                SeriesSpring spring = springs[row][member];
                double deformation =
                        spring.deformation + (demand(force, row, member) - spring.force) / spring.stiffness;
                if (row == 0) {
                    basic.component(0)[member] -= deformation;
                } else {
                    basic.component(2 * row - 1)[member] -= deformation / lengths[member];
                    basic.component(2 * row)[member] -= deformation / lengths[member];
                }
            }
        }
    }

    double largestImbalance(VectorBlock force) {
        double largest = 0;
        for (int row = 0; row < springs.length; row++) {
            for (int member = 0; member < lengths.length; member++) {
                largest = Peak.of(largest, Math.abs(demand(force, row, member) - springs[row][member].force));
            }
        }
        return largest;
    }

    void propose(VectorBlock force, VectorBlock forceChange) {
        for (int row = 0; row < springs.length; row++) {
            for (int member = 0; member < lengths.length; member++) {
                SeriesSpring spring = springs[row][member];
                spring.proposedChange = (demand(force, row, member) - spring.force + demand(forceChange, row, member))
                        / spring.stiffness;
            }
        }
    }

    void advance(double part) {
        for (SeriesSpring[] row : springs) {
            for (SeriesSpring spring : row) {
                spring.advance(part);
            }
        }
    }

    double work() {
        return sum(spring -> spring.force * spring.proposedChange);
    }

    double expectedWorkGain() {
        return sum(spring -> spring.stiffness * spring.proposedChange * spring.proposedChange);
    }

    private double sum(ToDoubleFunction<SeriesSpring> term) {
        double sum = 0;
        for (SeriesSpring[] row : springs) {
            for (SeriesSpring spring : row) {
                sum += term.applyAsDouble(spring);
            }
        }
        return sum;
    }

    double stepRatio() {
        double largest = 0;
        for (SeriesSpring[] row : springs) {
            for (int member = 0; member < lengths.length; member++) {
                largest = Peak.of(largest, row[member].sinceCommit() / (LONGEST_STEP * lengths[member]));
            }
        }
        return largest;
    }

    void commit() {
        for (SeriesSpring[] row : springs) {
            for (SeriesSpring spring : row) {
                spring.commit();
            }
        }
    }

    void revert() {
        for (SeriesSpring[] row : springs) {
            for (SeriesSpring spring : row) {
                spring.revert();
            }
        }
    }
}
