package org.betaframe.fe.failure;

/** What governs the lateral failure of a concrete member, in the classes of Berry, Parrish and Eberhard (2004). */
public enum FailureMode {
    FLEXURE,
    /** It fails in shear after its bars have yielded. */
    FLEXURE_SHEAR,
    /** It fails in shear before its bars yield. */
    SHEAR
}
