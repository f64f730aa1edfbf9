package org.betaframe.fe;

/** The freedoms of a node in a plane frame, in the order of their equations. */
public enum Freedom {
    UX,
    UY,
    RZ;

    public static final int PER_NODE = 3;
}
