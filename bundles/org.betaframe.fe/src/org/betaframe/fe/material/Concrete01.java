package org.betaframe.fe.material;

import org.betaframe.fe.internal.Require;

/**
 * Concrete with no tensile strength. In compression it follows the Kent-Scott-Park envelope: the parabola
 * σ = fc (2η − η²), η = ε / ε₀, then a straight line to the crushing point, then a plateau. It unloads and reloads
 * along one straight line to the plastic strain of Karsan and Jirsa, εp / ε₀ = 0.145 η² + 0.13 η for η &lt; 2 and
 * 0.707 (η − 2) + 0.834 beyond. Here η is that of the largest compression so far, at most the crushing strain's,
 * and the line is never steeper than the initial modulus 2 fc / ε₀.
 */
public record Concrete01(double strength, double peakStrain, double crushingStrength, double crushingStrain)
        implements MaterialLaw {
    public Concrete01 {
        Require.positive("fc", strength);
        Require.positive("epsc0", peakStrain);
        Require.that(Require.finite("fcu", crushingStrength) >= 0, "fcu", "must not be negative");
        Require.that(Require.finite("epscu", crushingStrain) > peakStrain, "epscu", "must exceed epsc0");
    }

    @Override
    public double initialModulus() {
        return 2 * strength / peakStrain;
    }

    @Override
    public double strainScale() {
        return peakStrain;
    }

    @Override
    public FibreBlock newBlock(int size) {
        return new Block(this, size);
    }

    private double plasticShortening(double largestShortening) {
        double eta = Math.min(largestShortening, crushingStrain) / peakStrain;
        return peakStrain * (eta < 2 ? (0.145 * eta + 0.13) * eta : 0.707 * (eta - 2) + 0.834);
    }

    /** Works in shortening, the negative of strain, as the law is published. */
    private static final class Block implements FibreBlock {
        private final Concrete01 law;
        private final double[] largestShortening;
        private final double[] closingShortening;
        private final double[] reloadingModulus;

        Block(Concrete01 law, int size) {
            this.law = law;
            largestShortening = new double[size];
            closingShortening = new double[size];
            reloadingModulus = new double[size];
        }

        @Override
        public void respond(double[] strain, double[] stress, double[] tangent) {
            double initial = law.initialModulus();
            double bend = initial / law.peakStrain;
            double falling = (law.crushingStrength - law.strength) / (law.crushingStrain - law.peakStrain);
            for (int fibre = 0; fibre < largestShortening.length; fibre++) {
                double shortening = -strain[fibre];
                if (shortening < closingShortening[fibre]) {
                    stress[fibre] = 0;
                    tangent[fibre] = 0;
                } else if (shortening < largestShortening[fibre]) {
                    stress[fibre] = reloadingModulus[fibre] * (closingShortening[fibre] - shortening);
                    tangent[fibre] = reloadingModulus[fibre];
                } else if (shortening < law.peakStrain) {
                    stress[fibre] = (0.5 * bend * shortening - initial) * shortening;
                    tangent[fibre] = initial - bend * shortening;
                } else if (shortening < law.crushingStrain) {
                    stress[fibre] = falling * (law.peakStrain - shortening) - law.strength;
                    tangent[fibre] = falling;
                } else {
                    stress[fibre] = -law.crushingStrength;
                    tangent[fibre] = 0;
                }
            }
        }

        @Override
        public void commit(double[] strain, double[] stress) {
            double compliance = 1 / law.initialModulus();
            for (int fibre = 0; fibre < largestShortening.length; fibre++) {
                double shortening = -strain[fibre];
                if (shortening > largestShortening[fibre]) {
                    double compression = -stress[fibre];
                    double recovery =
                            Math.max(shortening - law.plasticShortening(shortening), compression * compliance);
                    largestShortening[fibre] = shortening;
                    closingShortening[fibre] = shortening - recovery;
                    reloadingModulus[fibre] = compression / recovery;
                }
            }
        }
    }
}
