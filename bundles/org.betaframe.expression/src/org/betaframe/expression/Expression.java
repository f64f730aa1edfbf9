package org.betaframe.expression;

import java.util.List;

/** The syntax tree of an expression. */
public sealed interface Expression {
    /** A bare number. */
    record Literal(double value) implements Expression {}

    /** A number with its own unit. */
    record Quantity(double value, Unit unit) implements Expression {}

    /** A constant, a variable, or a response such as {@code push.storeyDrift[2]}. */
    record Name(String text) implements Expression {}

    /** An operator by its symbol, or a function by its name. A minus with one argument negates. */
    record Call(String function, List<Expression> arguments) implements Expression {}

    static Expression parse(String text) throws ExpressionException {
        return new Parser(text).parseAll();
    }

    /** Whether an expression can refer to something by this name. */
    static boolean isIdentifier(String name) {
        return name.matches(Parser.IDENTIFIER) && !name.equals("pi");
    }
}
