package org.betaframe.study.internal.plausibility;

import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.model.Analysis;
import org.betaframe.model.CyclicAnalysis;
import org.betaframe.model.PushdownAnalysis;
import org.betaframe.model.PushoverAnalysis;
import org.betaframe.model.StaticAnalysis;
import org.betaframe.model.TimeHistoryAnalysis;
import org.eclipse.emf.ecore.EObject;

/** Checks the targets, limits and damping ratios of analyses. */
record AnalysisChecks(Inspection inspection, FrameAtMeans frame) {
    private static final Range DRIFT_LIMIT = Range.ofRatio("a drift limit", 1e-4, 0.001, 0.025, 0.1);
    private static final Range COLLAPSE_DRIFT = Range.ofRatio("a drift ratio at collapse", 0.003, 0.02, 0.2, 1);
    private static final Range AMPLIFICATION = Range.ofRatio("the amplification of a drift", 1, 1.3, 6, 12);

    /** A push of fewer steps is a test of stiffness, for which any small target serves. */
    private static final int STEPS_OF_A_CURVE = 5;

    /** Checks those keys that the analysis has. */
    void checkSettings(Analysis analysis) {
        inspection.check(analysis, "driftLimit", DRIFT_LIMIT);
        inspection.check(analysis, "amplification", AMPLIFICATION);
        inspection.check(analysis, "collapseDrift", COLLAPSE_DRIFT);
        if (analysis instanceof TimeHistoryAnalysis history && history.getDamping() != null) {
            Stream.concat(Stream.of(history.getDamping()), history.getDamping().getGroups().stream())
                    .forEach(terms ->
                            inspection.check(terms, "ratio", VibrationChecks.DAMPING, ratio -> ratio.value() == 0));
            inspection.check(history.getDamping(), "modal", VibrationChecks.DAMPING, ratio -> ratio.value() == 0);
        }
    }

    void checkTargets(Analysis analysis) {
        if (frame.draft.members.isEmpty()) {
            // The places of the nodes of springs alone say nothing of a size.
            return;
        }
        if (analysis instanceof PushoverAnalysis pushover && pushover.getControl() != null) {
            checkDisplacement(pushover.getControl(), frame.height() > 0 ? frame.height() : frame.size(), 0.3);
            checkStep(pushover.getControl(), frame.height() > 0 ? frame.height() : frame.size());
            checkLateralForce(pushover.getControl(), "baseShear");
        }
        if (analysis instanceof CyclicAnalysis cyclic) {
            checkReach(cyclic.getControl(), frame.height() > 0 ? frame.height() : frame.size());
        }
        if (analysis instanceof PushdownAnalysis pushdown) {
            checkDisplacement(pushdown.getControl(), frame.size(), 0.5);
        }
        if (analysis instanceof StaticAnalysis loading) {
            loading.getLoads().forEach(load -> checkLateralForce(load, "value"));
            checkLateralForce(loading, "floorLoads");
        }
        checkLateralForce(analysis, "levels");
    }

    private void checkDisplacement(EObject control, double size, double largestShare) {
        boolean isCurve = inspection.value(control, "steps", Dimension.NONE) >= STEPS_OF_A_CURVE;
        inspection.check(
                control,
                "displacement",
                Range.ofLength(
                        "the push of a frame that measures " + inspection.show(size, Dimension.LENGTH),
                        isCurve ? 1e-4 * size : 0,
                        0.004 * size,
                        0.1 * size,
                        largestShare * size));
    }

    private void checkStep(EObject control, double size) {
        inspection.check(
                control,
                "step",
                Range.ofLength(
                        "a step of a push of a frame that measures " + inspection.show(size, Dimension.LENGTH),
                        0,
                        5e-5 * size,
                        0.001 * size,
                        0.02 * size));
    }

    /** A test may go far beyond failure, so only a displacement beyond the frame's own size is doubted. */
    private void checkReach(EObject control, double size) {
        inspection.readAll(control, "displacements", Dimension.LENGTH).stream()
                .filter(displacement -> size > 0 && Math.abs(displacement.value()) > size)
                .findFirst()
                .ifPresent(displacement -> inspection.warn(
                        displacement,
                        "is more than the frame measures, which is " + inspection.show(size, Dimension.LENGTH)
                                + "; check its unit"));
    }

    private void checkLateralForce(EObject owner, String key) {
        double squash = LoadChecks.SQUASH_STRAIN * frame.axialStiffnessAtSupports();
        inspection.readAll(owner, key, Dimension.FORCE).stream()
                .filter(force -> squash > 0 && force.value() > squash)
                .findFirst()
                .ifPresent(force -> inspection.warn(
                        force,
                        "is a lateral force that the members at the supports could not carry even along their axes; "
                                + LikelyUnit.advice(force, meant -> meant > 1e-4 * squash && meant < 0.1 * squash)));
    }
}
