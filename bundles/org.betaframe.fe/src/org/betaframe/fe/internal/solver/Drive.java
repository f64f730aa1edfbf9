package org.betaframe.fe.internal.solver;

/** What a static step prescribes. */
public enum Drive {
    /** The part of the gravity load that is applied. */
    GRAVITY,
    /** The factor on the lateral pattern. */
    LOAD,
    /** The displacement of the control freedom; the factor on the pattern is then an unknown. */
    DISPLACEMENT,
    /** Likewise, with the factor on the gravity load as the unknown. */
    SINKING,
    /** The time of a shaking ground. */
    TIME;

    boolean prescribesDisplacement() {
        return this == DISPLACEMENT || this == SINKING;
    }
}
