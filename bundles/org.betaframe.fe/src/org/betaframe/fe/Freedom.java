package org.betaframe.fe;

import java.util.Locale;

/** The freedoms of a node in a plane frame, in the order of their equations. */
public enum Freedom {
    UX,
    UY,
    RZ;

    public static final int PER_NODE = 3;

    /** As a study writes it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
