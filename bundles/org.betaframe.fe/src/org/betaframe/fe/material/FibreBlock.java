package org.betaframe.fe.material;

/**
 * The history of many fibres of one material, in flat arrays. A trial reads the committed history and never writes
 * it, so a failed try leaves nothing to restore.
 */
public interface FibreBlock {
    /** Fills stress and tangent for the strains, each reached straight from the committed state. The arrays may be longer than the block. */
    void respond(double[] strain, double[] stress, double[] tangent);

    /** Makes history of the last trial. */
    void commit(double[] strain, double[] stress);
}
