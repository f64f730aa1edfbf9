package org.betaframe.reliability.moments;

import java.util.Optional;

/** β = μ / σ, which is exact for a normal margin. */
public final class SecondMoment extends MomentMethod {

    @Override
    double index(Shape shape) {
        return shape.index();
    }

    @Override
    Optional<String> doubt(Shape shape) {
        // The first term of the Cornish-Fisher expansion.
        double shift = shape.moments().skewness().orElse(0) * (shape.index() * shape.index() - 1) / 6;
        return Math.abs(shift) > NOTICEABLE
                ? Optional.of("The margin is skewed, which this formula ignores, so the index is probably too "
                        + (shift < 0 ? "high." : "low."))
                : Optional.empty();
    }
}
