package org.betaframe.expression;

/** A compiled expression. It holds no state, so threads can share it. */
public interface Evaluator {
    /** @param slots the values of the variables and responses, where the {@link Scope} placed them */
    double at(double[] slots);

    /** An expression that depends on nothing. */
    record Fixed(double value) implements Evaluator {
        @Override
        public double at(double[] slots) {
            return value;
        }
    }

    /** This value times a factor. */
    default Evaluator times(double factor) {
        if (this instanceof Fixed fixed) {
            return new Fixed(fixed.value * factor);
        }
        return factor == 1 ? this : slots -> at(slots) * factor;
    }
}
