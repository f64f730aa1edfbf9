package org.betaframe.fe.analysis;

import java.util.List;

/**
 * How a frame gives way under a lateral load.
 *
 * @param storeys those that take part, counted from 1 and ascending; empty for a frame without floors
 */
public record SwayMechanism(Kind kind, List<Integer> storeys) {

    /** The kinds of mechanism. */
    public enum Kind {
        /** The curve has not turned, or no hinge of a beam or a column explains why it has. */
        NONE,
        /** Hinges only at the feet of the lowest columns, as in a cantilever. */
        BASE,
        /** Hinges in the columns, with beams that take almost no plastic rotation. */
        STOREY,
        /** Hinges in the beams, with columns that hinge only below and above the storeys that sway. */
        BEAM,
        MIXED,
        /** Columns have failed in shear, before or after yielding. */
        COLUMN_SHEAR,
        /** A column has lost its axial capacity before any other mechanism formed. */
        COLUMN_AXIAL
    }
}
