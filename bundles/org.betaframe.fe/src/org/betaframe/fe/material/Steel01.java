package org.betaframe.fe.material;

import org.betaframe.fe.internal.Require;

/**
 * Bilinear steel with kinematic hardening: the stress moves with slope E between the two lines
 * σ = b E ε ± (1 − b) fy, and along them.
 *
 * @param hardening b, the ratio of the slope after yield to E
 */
public record Steel01(double yieldStress, double modulus, double hardening) implements MaterialLaw {
    public Steel01 {
        Require.positive("fy", yieldStress);
        Require.positive("E", modulus);
        Require.that(hardening >= 0 && hardening < 1, "b", "must be at least 0 and below 1");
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
        return new Block(this, new double[size]);
    }

    private record Block(Steel01 law, double[] plasticStrain) implements FibreBlock {
        @Override
        public void respond(double[] strain, double[] stress, double[] tangent) {
            double modulus = law.modulus;
            double hardeningModulus = law.hardening * modulus;
            double reach = (1 - law.hardening) * law.yieldStress;
            for (int fibre = 0; fibre < plasticStrain.length; fibre++) {
                double centre = hardeningModulus * strain[fibre];
                double elastic = modulus * (strain[fibre] - plasticStrain[fibre]);
                boolean yields = Math.abs(elastic - centre) > reach;
                stress[fibre] = yields ? centre + Math.copySign(reach, elastic - centre) : elastic;
                tangent[fibre] = yields ? hardeningModulus : modulus;
            }
        }

        @Override
        public void commit(double[] strain, double[] stress) {
            double compliance = 1 / law.modulus;
            for (int fibre = 0; fibre < plasticStrain.length; fibre++) {
                plasticStrain[fibre] = strain[fibre] - stress[fibre] * compliance;
            }
        }
    }
}
