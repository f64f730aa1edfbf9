package org.betaframe.fe.internal.member;

/** What a concrete member remembers of its loading. A ratio is the largest demand so far over its capacity. */
final class RcHistory {
    /** For each point: its drift over the buckling drift, alone and with the work done on it. */
    final double[] driftRatios;

    final double[] bucklingRatios;

    /** For each end moment among the basic forces: its value, its rotation and the work that it has done. */
    final double[] moments;

    final double[] rotations;
    final double[] work;

    /** For each plane, the largest end moment. */
    final double[] largestMoments;

    /** The drift over the shear drift, alone and with the work done. */
    double shearDriftRatio;

    double shearDamage;

    /** The shear force over the strength in the plane where that is larger, and over the degraded strength in both together. */
    double shearLevel;

    double degradedShearRatio;
    double shearRatio;
    double axialRatio;

    /** Once it has failed in shear: the share of its shear strength that it kept, and the shear damage from which that falls. */
    double keptShear = 1;

    double onsetOfShearLoss = Double.POSITIVE_INFINITY;
    boolean yieldedBeforeShear;
    boolean buckledBeforeShear;

    RcHistory(int points, int basicOrder) {
        driftRatios = new double[points];
        bucklingRatios = new double[points];
        moments = new double[basicOrder];
        rotations = new double[basicOrder];
        work = new double[basicOrder];
        largestMoments = new double[(basicOrder + 1) / 2];
    }

    boolean hasFailedInShear() {
        return onsetOfShearLoss < Double.POSITIVE_INFINITY;
    }

    void copy(RcHistory other) {
        System.arraycopy(other.driftRatios, 0, driftRatios, 0, driftRatios.length);
        System.arraycopy(other.bucklingRatios, 0, bucklingRatios, 0, driftRatios.length);
        System.arraycopy(other.moments, 0, moments, 0, moments.length);
        System.arraycopy(other.rotations, 0, rotations, 0, moments.length);
        System.arraycopy(other.work, 0, work, 0, moments.length);
        System.arraycopy(other.largestMoments, 0, largestMoments, 0, largestMoments.length);
        shearDriftRatio = other.shearDriftRatio;
        shearDamage = other.shearDamage;
        shearLevel = other.shearLevel;
        degradedShearRatio = other.degradedShearRatio;
        shearRatio = other.shearRatio;
        axialRatio = other.axialRatio;
        keptShear = other.keptShear;
        onsetOfShearLoss = other.onsetOfShearLoss;
        yieldedBeforeShear = other.yieldedBeforeShear;
        buckledBeforeShear = other.buckledBeforeShear;
    }
}
