package org.betaframe.fe.material;

import org.betaframe.fe.internal.Require;

/**
 * Hot-rolled steel. Its skeleton is elastic, stays at fy until εsh, hardens as σ = fu − (fu − fy) ((εu − ε) / (εu − εsh))ᵖ,
 * and stays at fu. The skeleton in each sense starts from the farthest plastic strain in the other. After the first
 * yield, each reversal starts a curve of Menegotto and Pinto from the elastic line to that skeleton.
 *
 * @param hardeningModulus the slope at εsh, which gives p
 */
public record ReinforcingSteel(
        double yieldStress,
        double modulus,
        double ultimateStress,
        double hardeningStrain,
        double ultimateStrain,
        double hardeningModulus)
        implements MaterialLaw {
    public ReinforcingSteel {
        Require.positive("E", modulus);
        Require.that(
                Require.finite("fu", ultimateStress) > Require.positive("fy", yieldStress), "fu", "must exceed fy");
        Require.that(hardeningStrain >= yieldStress / modulus, "epsh", "must be at least the yield strain fy / E");
        Require.that(Require.finite("epsu", ultimateStrain) > hardeningStrain, "epsu", "must exceed epsh");
        Require.that(
                hardeningModulus >= (1 - 1e-12) * (ultimateStress - yieldStress) / (ultimateStrain - hardeningStrain)
                        && hardeningModulus < modulus,
                "Esh",
                "must be below E, and at least the mean slope from epsh to epsu");
    }

    @Override
    public double initialModulus() {
        return modulus;
    }

    @Override
    public double yieldStrain() {
        return yieldStress / modulus;
    }

    @Override
    public FibreBlock newBlock(int size) {
        return new Block(this, size);
    }

    private static final class Block extends Reversals {
        /** A plastic strain below this many yield strains is round-off. */
        private static final double VIRGIN = 1e-9;

        private final ReinforcingSteel law;
        private final double hardeningPower;

        /** The extreme plastic strains at the reversals so far. */
        private final double[] largestSet;

        private final double[] leastSet;

        Block(ReinforcingSteel law, int size) {
            super(size);
            this.law = law;
            hardeningPower = law.hardeningModulus
                    * (law.ultimateStrain - law.hardeningStrain)
                    / (law.ultimateStress - law.yieldStress);
            largestSet = new double[size];
            leastSet = new double[size];
        }

        @Override
        public void respond(double[] strain, double[] stress, double[] tangent) {
            for (int fibre = 0; fibre < leastSet.length; fibre++) {
                boolean turns = turns(fibre, strain[fibre]);
                double way = senseOf(fibre, strain[fibre]);
                double fromStrain = turns ? lastStrain[fibre] : originStrain[fibre];
                double fromStress = turns ? lastStress[fibre] : originStress[fibre];
                double set = fromStrain - fromStress / law.modulus;
                double largest = Math.max(largestSet[fibre], set);
                double least = Math.min(leastSet[fibre], set);
                skeleton(way > 0 ? strain[fibre] - least : largest - strain[fibre], fibre, stress, tangent);
                double elastic = law.modulus * Math.abs(strain[fibre] - fromStrain);
                double room = Math.max(stress[fibre] - way * fromStress, Double.MIN_NORMAL);
                if (largest - least < VIRGIN * law.yieldStrain()) {
                    stress[fibre] = fromStress + way * Math.min(elastic, room);
                    tangent[fibre] = elastic <= room ? law.modulus : tangent[fibre];
                } else {
                    double exponent =
                            Transition.USUAL.exponent((way > 0 ? largest - set : set - least) / law.yieldStrain());
                    double ratio = Math.min(elastic / room, 1e100);
                    double power = Transition.power(ratio, exponent);
                    double rounding = Transition.rounding(ratio, power, exponent);
                    stress[fibre] = fromStress + way * elastic * rounding;
                    tangent[fibre] =
                            rounding * (law.modulus / (1 + power) + tangent[fibre] * ratio * (power / (1 + power)));
                }
            }
        }

        /** Without its elastic part, and as magnitudes. */
        private void skeleton(double strain, int fibre, double[] stress, double[] tangent) {
            double left = (law.ultimateStrain - strain) / (law.ultimateStrain - law.hardeningStrain);
            boolean hardens = left > 0 && left < 1;
            double share = hardens ? Math.pow(left, hardeningPower) : Math.max(0, Math.min(left, 1));
            stress[fibre] = law.ultimateStress - (law.ultimateStress - law.yieldStress) * share;
            tangent[fibre] = hardens ? law.hardeningModulus * share / left : 0;
        }

        @Override
        void turn(int fibre, double newSense) {
            double set = lastStrain[fibre] - lastStress[fibre] / law.modulus;
            largestSet[fibre] = Math.max(largestSet[fibre], set);
            leastSet[fibre] = Math.min(leastSet[fibre], set);
        }
    }
}
