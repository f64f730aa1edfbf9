package org.betaframe.expression;

/** The names that an expression may use. */
public interface Scope {
    boolean defines(String name);

    /** @throws ExpressionException if the name is unknown or may not be used here */
    Value resolve(String name) throws ExpressionException;
}
