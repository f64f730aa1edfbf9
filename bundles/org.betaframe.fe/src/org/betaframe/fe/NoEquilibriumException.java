package org.betaframe.fe;

/** An analysis that could not go on after every remedy. It has no result. */
public final class NoEquilibriumException extends Exception {
    private static final long serialVersionUID = 1;

    public NoEquilibriumException(String reason) {
        super(reason);
    }
}
