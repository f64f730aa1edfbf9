package org.betaframe.fe.material;

/** The committed state of fibres whose stress follows a branch from their last reversal. */
abstract class Reversals implements FibreBlock {
    final double[] lastStrain;
    final double[] lastStress;

    /** Of the present branch: 1 towards tension, −1 towards compression, and 0 before any. */
    final double[] sense;

    final double[] originStrain;
    final double[] originStress;

    Reversals(int size) {
        lastStrain = new double[size];
        lastStress = new double[size];
        sense = new double[size];
        originStrain = new double[size];
        originStress = new double[size];
    }

    /** Whether a strain starts a new branch from the committed state. */
    final boolean turns(int fibre, double strain) {
        return sense[fibre] == 0 || (strain - lastStrain[fibre]) * sense[fibre] < 0;
    }

    final double senseOf(int fibre, double strain) {
        return turns(fibre, strain) ? Math.copySign(1, strain - lastStrain[fibre]) : sense[fibre];
    }

    /** Called before a new branch becomes history. */
    abstract void turn(int fibre, double newSense);

    @Override
    public final void commit(double[] strain, double[] stress) {
        for (int fibre = 0; fibre < sense.length; fibre++) {
            if (turns(fibre, strain[fibre]) && strain[fibre] != lastStrain[fibre]) {
                double newSense = senseOf(fibre, strain[fibre]);
                turn(fibre, newSense);
                sense[fibre] = newSense;
                originStrain[fibre] = lastStrain[fibre];
                originStress[fibre] = lastStress[fibre];
            }
            lastStrain[fibre] = strain[fibre];
            lastStress[fibre] = stress[fibre];
        }
    }
}
