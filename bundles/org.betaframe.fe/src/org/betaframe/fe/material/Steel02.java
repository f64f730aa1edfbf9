package org.betaframe.fe.material;

import java.util.Arrays;

/**
 * The steel of Menegotto and Pinto. From each reversal the stress follows σ* = b ε* + (1 − b) ε* / (1 + ε*ᴿ)^(1/R), in
 * coordinates that are 1 where the elastic line meets the hardening line of the bilinear law. ξ is the distance from
 * there to the farthest strain so far in that sense, which is at least the yield strain.
 */
public record Steel02(Steel01 asymptotes, Transition transition) implements MaterialLaw {
    @Override
    public double initialModulus() {
        return asymptotes.modulus();
    }

    @Override
    public double yieldStrain() {
        return asymptotes.yieldStrain();
    }

    @Override
    public FibreBlock newBlock(int size) {
        return new Block(this, size);
    }

    private static final class Block extends Reversals {
        private final Transition transition;
        private final double modulus;
        private final double hardening;
        private final double yieldStrain;
        private final double[] largestStrain;
        private final double[] leastStrain;

        /** From the branch's origin to the meeting of its two lines. */
        private final double[] reach;

        private final double[] exponent;

        Block(Steel02 law, int size) {
            super(size);
            transition = law.transition;
            modulus = law.initialModulus();
            hardening = law.asymptotes.hardening();
            yieldStrain = law.yieldStrain();
            largestStrain = new double[size];
            leastStrain = new double[size];
            reach = new double[size];
            exponent = new double[size];
            Arrays.fill(largestStrain, yieldStrain);
            Arrays.fill(leastStrain, -yieldStrain);
        }

        private double newReach(int fibre, double newSense) {
            return newSense * yieldStrain
                    - (lastStress[fibre] / modulus - hardening * lastStrain[fibre]) / (1 - hardening);
        }

        private double newExponent(int fibre, double newSense, double newReach) {
            double farthest = newSense > 0 ? largestStrain[fibre] : leastStrain[fibre];
            return transition.exponent(Math.abs(farthest - lastStrain[fibre] - newReach) / yieldStrain);
        }

        @Override
        public void respond(double[] strain, double[] stress, double[] tangent) {
            for (int fibre = 0; fibre < reach.length; fibre++) {
                boolean turns = turns(fibre, strain[fibre]);
                double way = senseOf(fibre, strain[fibre]);
                double span = turns ? newReach(fibre, way) : reach[fibre];
                double sharpness = turns ? newExponent(fibre, way, span) : exponent[fibre];
                double travel = strain[fibre] - (turns ? lastStrain[fibre] : originStrain[fibre]);
                double ratio = travel == 0 ? 0 : Math.abs(travel / span);
                double power = Transition.power(ratio, sharpness);
                double rounded = (1 - hardening) * Transition.rounding(ratio, power, sharpness);
                stress[fibre] =
                        (turns ? lastStress[fibre] : originStress[fibre]) + modulus * travel * (hardening + rounded);
                tangent[fibre] = modulus * (hardening + rounded / (1 + power));
            }
        }

        @Override
        void turn(int fibre, double newSense) {
            reach[fibre] = newReach(fibre, newSense);
            exponent[fibre] = newExponent(fibre, newSense, reach[fibre]);
            if (newSense > 0) {
                leastStrain[fibre] = Math.min(leastStrain[fibre], lastStrain[fibre]);
            } else {
                largestStrain[fibre] = Math.max(largestStrain[fibre], lastStrain[fibre]);
            }
        }
    }
}
