package org.betaframe.expression;

/** An expression or a unit that cannot be used. The message names the cause, for the user. */
public final class ExpressionException extends Exception {
    private static final long serialVersionUID = 1;

    public ExpressionException(String message) {
        super(message);
    }
}
