package org.betaframe.study.internal.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.api.result.Digits;
import org.betaframe.fe.DampingFactors;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Damping;
import org.betaframe.fe.analysis.Modes;
import org.betaframe.fe.analysis.ResolvedDamping;
import org.betaframe.fe.analysis.TimeHistory;
import org.betaframe.model.DampingGroup;
import org.betaframe.model.Rayleigh;
import org.betaframe.structural.AnalysedFrame;
import org.eclipse.emf.ecore.EObject;

/** Warns where damping by groups or by modes does not amount to what it seems to. */
record DampingWarnings(AnalysisDraft draft, Rayleigh given, TimeHistory atMeans) {
    /** Few people can tell what Rayleigh's factors amount to, so this much damping of the first mode is doubted. */
    private static final double MOST_DAMPING = 0.35;

    /** The part of the mass that the damped modes should have, as in a response spectrum analysis. */
    private static final double ENOUGH_MASS = 0.9;

    void warn() {
        if (given.getGroups().isEmpty() && given.getModal().isEmpty()) {
            return;
        }
        Optional<Modes> found = draft.modesAtMeans(
                        Math.max(1, atMeans.damping().modalRatios().size()))
                .filter(modes -> modes.count() > 0);
        if (found.isEmpty()) {
            return;
        }
        AnalysedFrame subject = draft.subject().orElseThrow();
        try {
            ResolvedDamping resolved =
                    ResolvedDamping.of(atMeans.damping(), subject.frame(subject.means()), subject::modesAtMeans);
            IntStream.range(0, given.getGroups().size()).forEach(index -> warnOfIdleFactors(index, resolved));
            double ratio = resolved.ratios(found.get())[0];
            if (ratio > MOST_DAMPING) {
                warn(
                        given,
                        "its parts add up to " + Digits.of(Math.rint(100 * ratio))
                                + "% of critical damping in the first mode; the factors on mass and stiffness may be swapped, or be meant as a 'ratio'");
            }
            if (resolved.groups().stream().allMatch(factors -> factors.mass() + factors.stiffness() == 0)
                    && !resolved.modalRatios().isEmpty()) {
                warnOfUndampedMass(found.get());
            }
        } catch (NoEquilibriumException noModes) {
            // The run reports this, with its cause.
        }
    }

    /** A factor that reaches nothing is doubted only if no other group has one of its kind, since two groups often share a ratio. */
    private void warnOfIdleFactors(int index, ResolvedDamping resolved) {
        DampingGroup group = given.getGroups().get(index);
        Damping.Factors own = resolved.groups().get(index + 1);
        DampingFactors all = resolved.factors();
        if (own.mass() > 0 && all.uniformMass() == 0 && isZero(all.mass())) {
            warn(
                    group,
                    "its factor of " + Digits.of(own.mass())
                            + " on the mass reaches nothing, since it lists no 'nodes'; list them, or give only 'stiffness'");
        }
        if (own.stiffness() > 0 && isZero(all.initial()) && isZero(all.committed()) && isZero(all.current())) {
            warn(
                    group,
                    "its factor of " + Digits.of(own.stiffness())
                            + " on the stiffness reaches nothing, since it lists no 'members' or 'springs'; list them, or give only 'mass'");
        }
    }

    private static boolean isZero(double[] factors) {
        return Arrays.stream(factors).allMatch(factor -> factor == 0);
    }

    private void warnOfUndampedMass(Modes modes) {
        for (Freedom direction : atMeans.ground().keySet()) {
            double share = Arrays.stream(modes.massRatios(direction)).sum();
            if (share < ENOUGH_MASS) {
                warn(
                        given,
                        "the damped modes have only " + Digits.of(Math.floor(100 * share)) + "% of the mass along "
                                + direction.axisName() + ", and the others have no damping at all; raise 'count'");
            }
        }
    }

    private void warn(EObject part, String message) {
        draft.fields().symbols.diagnostics.warning(part, message);
    }
}
