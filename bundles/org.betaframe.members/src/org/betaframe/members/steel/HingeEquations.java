package org.betaframe.members.steel;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.members.OutOfRange;

/** The regressions for the hinges of wide-flange members: Lignos and Krawinkler (2011) for beams, and Lignos, Hartloper et al. (2019) for columns. */
enum HingeEquations {
    SHALLOW_BEAM,
    DEEP_BEAM,
    REDUCED_BEAM,
    COLUMN;

    private static final String WEB = "h/tw";
    private static final String FLANGE = "bf/2tf";
    private static final String UNBRACED = "the unbraced length over ry";
    private static final String SPAN = "the shear span over the depth";
    private static final String DEPTH = "the depth in mm";
    private static final String STRESS = "fy in MPa";

    /**
     * A hinge's monotonic backbone, and its capacity for cycles.
     *
     * @param overstrength the effective yield moment over the plastic one
     * @param lambda Λ of the strength
     * @param lambdaShare Λ of the cap and of the unloading stiffness, over that
     */
    record Hinge(
            double overstrength,
            double capRatio,
            double thetaP,
            double thetaPc,
            double residualRatio,
            double thetaU,
            double lambda,
            double lambdaShare) {
        static Hinge ofBeam(double overstrength, double capRatio, double thetaP, double thetaPc, double lambda) {
            return new Hinge(overstrength, capRatio, thetaP, thetaPc, 0.4, 0.2, lambda, 1);
        }
    }

    Hinge hinge(Proportions of) {
        return switch (this) {
            case SHALLOW_BEAM ->
                Hinge.ofBeam(
                        1.17,
                        1.11,
                        0.0865 * of.toPowers(-0.365, -0.14, 0, 0.34, -0.721, -0.23),
                        5.63 * of.toPowers(-0.565, -0.8, 0, 0, -0.28, -0.43),
                        495 * of.toPowers(-1.34, -0.595, 0, 0, 0, -0.36));
            case DEEP_BEAM ->
                Hinge.ofBeam(
                        1.17,
                        1.11,
                        0.318 * of.toPowers(-0.55, -0.345, -0.023, 0.09, -0.33, -0.13),
                        7.5 * of.toPowers(-0.61, -0.71, -0.11, 0, -0.161, -0.32),
                        536 * of.toPowers(-1.26, -0.525, -0.13, 0, 0, -0.291));
            case REDUCED_BEAM ->
                Hinge.ofBeam(
                        1.06,
                        1.09,
                        0.19 * of.toPowers(-0.314, -0.1, -0.185, 0.113, -0.76, -0.07),
                        9.52 * of.toPowers(-0.513, -0.863, -0.108, 0, 0, -0.36),
                        585 * of.toPowers(-1.14, -0.632, -0.205, 0, 0, -0.391));
            case COLUMN ->
                new Hinge(
                        1.15,
                        Math.max(1, Math.min(1.3, 12.5 * of.toColumnPowers(-0.2, -0.4, 0.4))),
                        Math.min(0.2, 294 * of.toColumnPowers(-1.7, -0.7, 1.6)),
                        Math.min(0.3, 90 * of.toColumnPowers(-0.8, -0.8, 2.5)),
                        0.5 - 0.4 * of.axialRatio(),
                        0.15,
                        Math.min(
                                3,
                                of.axialRatio() <= 0.35
                                        ? 25_000 * of.toColumnPowers(-2.14, -0.53, 4.92)
                                        : 268_000 * of.toColumnPowers(-2.3, -1.3, 1.19)),
                        0.9);
        };
    }

    /** The share of the plastic moment that an axial force of P / Py leaves, as in AISC 360-16, H1. */
    static double momentLeft(double axialRatio) {
        return axialRatio <= 0.2 ? 1 - axialRatio / 2 : 9.0 / 8 * (1 - axialRatio);
    }

    /** Where a member lies outside the tests and simulations that were fitted. */
    List<OutOfRange> outsideValidity(Proportions of) {
        List<Stream<OutOfRange>> ranges =
                switch (this) {
                    case SHALLOW_BEAM, DEEP_BEAM ->
                        List.of(
                                OutOfRange.of(WEB, of.web(), 20, 55),
                                OutOfRange.of(FLANGE, of.flange(), 4, 8),
                                OutOfRange.of(UNBRACED, of.unbraced(), 20, 80),
                                OutOfRange.of(SPAN, of.span(), 2.5, 7),
                                OutOfRange.of(DEPTH, of.depth(), 102, 914),
                                OutOfRange.of(STRESS, of.yieldStress(), 240, 450));
                    case REDUCED_BEAM ->
                        List.of(
                                OutOfRange.of(WEB, of.web(), 21, 55),
                                OutOfRange.of(FLANGE, of.flange(), 4.5, 7.5),
                                OutOfRange.of(UNBRACED, of.unbraced(), 20, 65),
                                OutOfRange.of(SPAN, of.span(), 2.3, 6.3),
                                OutOfRange.of(DEPTH, of.depth(), 533, 914),
                                OutOfRange.of(STRESS, of.yieldStress(), 262, 435));
                    case COLUMN ->
                        List.of(
                                OutOfRange.of(WEB, of.web(), 3.71, 57.5),
                                OutOfRange.of(FLANGE, of.flange(), 1.82, 8.52),
                                OutOfRange.of(UNBRACED, of.unbraced(), 38.4, 120),
                                OutOfRange.of("the axial load ratio", of.axialRatio(), 0, 0.75));
                };
        return ranges.stream().flatMap(Function.identity()).toList();
    }
}
