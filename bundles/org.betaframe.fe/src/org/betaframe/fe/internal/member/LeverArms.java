package org.betaframe.fe.internal.member;

import java.util.stream.IntStream;
import org.betaframe.fe.internal.element.VectorBlock;

/**
 * The damage of the sections of concrete members. It shortens the lever arms of a section's fibres, and the length that the section
 * stands for, to one share s. The section then has s times its moment under any axial force, and s times its stiffness in bending.
 * It keeps its axial strength, and its tangent stays symmetric.
 */
final class LeverArms {
    private final ForceBasedMembers block;

    /** For each member, the factor on the lever arms of its whole sections. */
    private final double[] strengthFactors;

    /** For each section, the length that it stands for while it is whole, and its share s. */
    private final double[] wholeLengths;

    private final double[] shares;
    private final double[] committedShares;

    /** For each member, the elongation of the lengths that its sections no longer stand for. */
    private final double[] lockedElongations;

    private final double[] committedElongations;

    LeverArms(ForceBasedMembers block, double[] strengthFactors) {
        this.block = block;
        this.strengthFactors = strengthFactors;
        wholeLengths = block.interpolation.weights.clone();
        shares = new double[wholeLengths.length];
        IntStream.range(0, shares.length).forEach(section -> setShare(section, 1));
        committedShares = shares.clone();
        lockedElongations = new double[strengthFactors.length];
        committedElongations = lockedElongations.clone();
    }

    private void setShare(int section, double share) {
        shares[section] = share;
        block.interpolation.weights[section] = share * wholeLengths[section];
        block.scaleMoments(section, 1 / (share * strengthFactors[section % strengthFactors.length]));
    }

    double share(int section) {
        return shares[section];
    }

    double wholeLength(int section) {
        return wholeLengths[section];
    }

    void setWholeLength(int section, double length) {
        wholeLengths[section] = length;
        setShare(section, shares[section]);
    }

    /** The rotation for a unit of the fibres' curvature, which damage does not change. */
    double rotationLength(int section) {
        return wholeLengths[section] / strengthFactors[section % strengthFactors.length];
    }

    void shorten(int section, double share) {
        lockedElongations[section % strengthFactors.length] += (shares[section] - share)
                * wholeLengths[section]
                * block.sections.deformation.component(0)[section];
        setShare(section, share);
    }

    void subtractElongations(VectorBlock basic) {
        for (int member = 0; member < lockedElongations.length; member++) {
            basic.component(0)[member] -= lockedElongations[member];
        }
    }

    void commit() {
        System.arraycopy(shares, 0, committedShares, 0, shares.length);
        System.arraycopy(lockedElongations, 0, committedElongations, 0, lockedElongations.length);
    }

    void revert() {
        System.arraycopy(committedElongations, 0, lockedElongations, 0, lockedElongations.length);
        for (int section = 0; section < shares.length; section++) {
            if (shares[section] != committedShares[section]) {
                setShare(section, committedShares[section]);
            }
        }
    }
}
