package org.betaframe.fe.material;

/**
 * Concrete with no tensile strength. From its envelope it unloads and reloads along one straight line to the plastic
 * strain of Karsan and Jirsa, εp / ε₀ = 0.145 η² + 0.13 η for η &lt; 2 and 0.707 (η − 2) + 0.834 beyond. Here η is that of
 * the largest compression so far, at most the crushing strain's, and the line is never steeper than the initial modulus.
 */
public record Concrete01(CompressionEnvelope envelope) implements MaterialLaw {
    public Concrete01(double strength, double peakStrain, double crushingStrength, double crushingStrain) {
        this(new CompressionEnvelope(strength, peakStrain, crushingStrength, crushingStrain));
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

    private double plasticShortening(double largestShortening) {
        double eta = Math.min(largestShortening, envelope.crushingStrain()) / envelope.peakStrain();
        return envelope.peakStrain() * (eta < 2 ? (0.145 * eta + 0.13) * eta : 0.707 * (eta - 2) + 0.834);
    }

    /** Works in shortening, the negative of strain, as the law is published. */
    private static final class Block implements FibreBlock {
        private final Concrete01 law;
        private final CompressionEnvelope.Curve curve;
        private final double[] largestShortening;
        private final double[] closingShortening;
        private final double[] reloadingModulus;

        Block(Concrete01 law, int size) {
            this.law = law;
            curve = law.envelope.curve();
            largestShortening = new double[size];
            closingShortening = new double[size];
            reloadingModulus = new double[size];
        }

        @Override
        public void respond(double[] strain, double[] stress, double[] tangent) {
            for (int fibre = 0; fibre < largestShortening.length; fibre++) {
                double shortening = -strain[fibre];
                if (shortening < closingShortening[fibre]) {
                    stress[fibre] = 0;
                    tangent[fibre] = 0;
                } else if (shortening < largestShortening[fibre]) {
                    stress[fibre] = reloadingModulus[fibre] * (closingShortening[fibre] - shortening);
                    tangent[fibre] = reloadingModulus[fibre];
                } else {
                    curve.respond(shortening, fibre, stress, tangent);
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
