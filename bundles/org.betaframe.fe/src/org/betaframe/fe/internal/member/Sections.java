package org.betaframe.fe.internal.member;

import java.util.stream.IntStream;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;

/**
 * The trial and the committed state of the sections of a block of members, laid out as in an {@link Interpolation}. A
 * section's deformations are the strain on its axis and its curvature in each plane, and its forces are the axial force and
 * the moments. Shear and torsion have sections of their own, with one deformation each.
 */
final class Sections {

    final VectorBlock deformation;
    final VectorBlock force;

    /** The change of the deformations that the present iteration proposes. */
    final VectorBlock proposedChange;

    /** The stiffness that the present iteration solves with. */
    final MatrixBlock stiffness;

    final MatrixBlock initialStiffness;

    private final MatrixBlock tangent;

    /** The stiffness of which an iteration adds a trace: the initial one, or more where a law has been stiffer. */
    private final MatrixBlock stiffest;

    private final VectorBlock committedDeformation;
    private final VectorBlock committedForce;
    private final MatrixBlock committedTangent;

    /** The largest strain of a fibre under a unit of each deformation, as a multiple of what one step may take. */
    private final VectorBlock toStepRatio;

    private final VectorBlock sinceCommit;
    private final VectorBlock expectedForceChange;
    private final double[] stepRatios;
    private final FibreSections[] groups;
    private final boolean[] followsTangent;
    private final LawGroup[] laws;
    private final boolean[] isInelastic;
    private final boolean someAreLinear;
    private final VectorBlock perPositiveYield;
    private final VectorBlock perNegativeYield;

    private final double[] yieldRatios;
    private boolean hasYieldRatios;

    Sections(SectionContents contents) {
        initialStiffness = contents.initialStiffness;
        int order = initialStiffness.order();
        int count = initialStiffness.count();
        deformation = new VectorBlock(order, count);
        force = new VectorBlock(order, count);
        proposedChange = new VectorBlock(order, count);
        stiffness = new MatrixBlock(order, count);
        tangent = new MatrixBlock(order, count);
        committedDeformation = new VectorBlock(order, count);
        committedForce = new VectorBlock(order, count);
        committedTangent = new MatrixBlock(order, count);
        toStepRatio = contents.toStepRatio;
        sinceCommit = new VectorBlock(order, count);
        expectedForceChange = new VectorBlock(order, count);
        stepRatios = new double[count];
        yieldRatios = new double[count];

        perPositiveYield = contents.perPositiveYield;
        perNegativeYield = contents.perNegativeYield;
        isInelastic = contents.isInelastic;
        someAreLinear = IntStream.range(0, count).anyMatch(section -> !isInelastic[section]);
        groups = contents.fibreGroups();
        followsTangent = new boolean[groups.length];
        laws = contents.lawGroups();
        stiffest = initialStiffness.scaled(1);
        tangent.copy(initialStiffness);
        advance(0);
        keepState();
    }

    boolean isInelastic(int section) {
        return isInelastic[section];
    }

    /** The true slope of a section's moment against its curvature in the first plane. */
    double bendingTangent(int section) {
        return tangent.entry(1, 1)[section];
    }

    void linearise(Tangent kind) {
        kind.regularise(tangent, stiffest, stiffness);
        for (LawGroup law : laws) {
            law.regularise(kind, tangent, stiffest, stiffness);
        }
    }

    /** Moves by a part of the proposed change, and finds the forces and the tangents there. */
    void advance(double part) {
        deformation.add(part, proposedChange);
        proposedChange.measure(toStepRatio, stepRatios);
        boolean someFollow = someAreLinear;
        for (int group = 0; group < groups.length; group++) {
            followsTangent[group] = groups[group].staysLinear(Math.abs(part), stepRatios);
            someFollow |= followsTangent[group];
        }
        if (someFollow) {
            tangent.addTimes(part, proposedChange, force);
        }
        deformation.measure(toStepRatio, stepRatios);
        for (int group = 0; group < groups.length; group++) {
            if (!followsTangent[group]) {
                groups[group].evaluate(deformation, stepRatios, force, tangent);
                hasYieldRatios = false;
            }
        }
        for (LawGroup law : laws) {
            law.evaluate(deformation, force, tangent);
        }
    }

    /** The virtual work of the forces on the proposed change, with each section standing for a length. */
    double work(double[] lengths) {
        return force.dot(proposedChange, lengths);
    }

    /** How much the stiffness expects {@link #work} to grow over the proposed change. */
    double expectedWorkGain(double[] lengths) {
        expectedForceChange.clear();
        stiffness.addTimes(1, proposedChange, expectedForceChange);
        return expectedForceChange.dot(proposedChange, lengths);
    }

    /** The largest change of a fibre's strain since the last commit, as a multiple of what one step may take. */
    double stepRatio() {
        sinceCommit.copy(deformation);
        sinceCommit.add(-1, committedDeformation);
        sinceCommit.measure(toStepRatio, stepRatios);
        for (FibreSections group : groups) {
            group.excuseBroken(stepRatios);
        }
        double largest = 0;
        for (double ratio : stepRatios) {
            if (ratio > largest) {
                largest = ratio;
            }
        }
        return largest;
    }

    /** The largest ratio of a fibre's or a law's strain to its yield strain in one section, in a state that has just converged. */
    double yieldRatio(int section) {
        double largest = 0;
        for (int row = 0; row < deformation.order(); row++) {
            largest = Math.max(largest, yieldRatio(section, row));
        }
        return largest;
    }

    /** Fibres yield for all of a section's deformations, and a law only for its own. */
    private double yieldRatio(int section, int row) {
        if (!hasYieldRatios) {
            for (FibreSections group : groups) {
                group.findYieldRatios(yieldRatios);
            }
            hasYieldRatios = true;
        }
        double value = deformation.component(row)[section];
        return Math.max(
                yieldRatios[section],
                value * (value > 0 ? perPositiveYield : perNegativeYield).component(row)[section]);
    }

    /** The magnitude of one section's curvature beyond that at first yield, over both planes. */
    double plasticCurvature(int section) {
        double square = 0;
        for (int plane = 1; plane < deformation.order(); plane++) {
            double ratio = yieldRatio(section, plane);
            double plastic = ratio <= 1 ? 0 : (1 - 1 / ratio) * deformation.component(plane)[section];
            square += plastic * plastic;
        }
        return Math.sqrt(square);
    }

    void commit() {
        for (FibreSections group : groups) {
            group.commit();
        }
        for (LawGroup law : laws) {
            law.commit(stiffest);
        }
        keepState();
    }

    private void keepState() {
        committedDeformation.copy(deformation);
        committedForce.copy(force);
        committedTangent.copy(tangent);
    }

    void revert() {
        deformation.copy(committedDeformation);
        force.copy(committedForce);
        tangent.copy(committedTangent);
        for (FibreSections group : groups) {
            group.requireEvaluation();
        }
    }
}
