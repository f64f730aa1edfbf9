package org.betaframe.fe.material;

import org.betaframe.fe.internal.Require;

/**
 * Yassin's concrete, with linear softening in tension. All reloading lines in compression pass through one point R on
 * the initial tangent, which is placed so that the line from the crushing point has λ times the initial slope. Between
 * that line and one of half its slope, the stress moves elastically. Tension starts where the lines meet zero stress,
 * and unloads and reloads along its secant.
 *
 * @param unloadingRatio λ
 * @param softeningModulus the falling slope in tension, as a magnitude
 */
public record Concrete02(
        CompressionEnvelope envelope, double unloadingRatio, double tensileStrength, double softeningModulus)
        implements MaterialLaw {
    public Concrete02 {
        Require.that(unloadingRatio > 0 && unloadingRatio < 1, "lambda", "must lie between 0 and 1");
        Require.that(Require.finite("ft", tensileStrength) >= 0, "ft", "must not be negative");
        Require.that(
                tensileStrength == 0
                        ? softeningModulus >= 0
                        : softeningModulus > 0 && Double.isFinite(softeningModulus),
                "Ets",
                "must be positive");
    }

    @Override
    public double initialModulus() {
        return envelope.initialModulus();
    }

    @Override
    public double strainScale() {
        return envelope.peakStrain();
    }

    @Override
    public FibreBlock newBlock(int size) {
        return new Block(this, size);
    }

    private static final class Block implements FibreBlock {
        private final CompressionEnvelope.Curve curve;
        private final double modulus;
        private final double crackingStrain;
        private final double softening;
        private final double strength;

        /** The strain at R. */
        private final double focus;

        private final double[] leastStrain;
        private final double[] reloadingModulus;
        private final double[] closingStrain;
        private final double[] largestOpening;
        private final double[] secantModulus;

        /** Where the elastic line through the committed state meets zero strain. */
        private final double[] intercept;

        Block(Concrete02 law, int size) {
            curve = law.envelope.curve();
            modulus = law.initialModulus();
            strength = law.tensileStrength;
            crackingStrain = strength / modulus;
            softening = law.softeningModulus;
            focus = (law.unloadingRatio * law.envelope.crushingStrain() - law.envelope.crushingStrength() / modulus)
                    / (1 - law.unloadingRatio);
            leastStrain = new double[size];
            reloadingModulus = new double[size];
            closingStrain = new double[size];
            largestOpening = new double[size];
            secantModulus = new double[size];
            intercept = new double[size];
        }

        @Override
        public void respond(double[] strain, double[] stress, double[] tangent) {
            for (int fibre = 0; fibre < intercept.length; fibre++) {
                double opening = strain[fibre] - closingStrain[fibre];
                if (strain[fibre] <= leastStrain[fibre]) {
                    curve.respond(-strain[fibre], fibre, stress, tangent);
                } else if (opening <= 0) {
                    double reloading = reloadingModulus[fibre] * opening;
                    double elastic = intercept[fibre] + modulus * strain[fibre];
                    stress[fibre] = elastic <= reloading ? reloading : Math.min(elastic, reloading / 2);
                    double upper = elastic >= reloading / 2 ? reloadingModulus[fibre] / 2 : modulus;
                    tangent[fibre] = elastic <= reloading ? reloadingModulus[fibre] : upper;
                } else if (opening <= largestOpening[fibre]) {
                    stress[fibre] = secantModulus[fibre] * opening;
                    tangent[fibre] = secantModulus[fibre];
                } else if (opening <= crackingStrain) {
                    stress[fibre] = modulus * opening;
                    tangent[fibre] = modulus;
                } else {
                    double left = strength - softening * (opening - crackingStrain);
                    stress[fibre] = left > 0 ? left : 0;
                    tangent[fibre] = left > 0 ? -softening : 0;
                }
            }
        }

        @Override
        public void commit(double[] strain, double[] stress) {
            for (int fibre = 0; fibre < intercept.length; fibre++) {
                intercept[fibre] = stress[fibre] - modulus * strain[fibre];
                double opening = strain[fibre] - closingStrain[fibre];
                if (strain[fibre] < leastStrain[fibre]) {
                    leastStrain[fibre] = strain[fibre];
                    // A small λ can put R in compression, and a line through it then need not be one that unloads.
                    double slope = (stress[fibre] - modulus * focus) / (strain[fibre] - focus);
                    reloadingModulus[fibre] = slope >= 0 && slope < modulus ? slope : modulus;
                    closingStrain[fibre] =
                            strain[fibre] - (stress[fibre] == 0 ? 0 : stress[fibre] / reloadingModulus[fibre]);
                } else if (opening > largestOpening[fibre]) {
                    largestOpening[fibre] = opening;
                    secantModulus[fibre] = stress[fibre] / opening;
                }
            }
        }
    }
}
