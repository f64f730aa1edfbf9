package org.betaframe.reliability.moments;

import org.betaframe.api.NoAnswerException;
import org.betaframe.probability.ShiftedLognormal;

/** The index of the shifted lognormal margin with the same three moments. */
public final class ThirdMoment extends MomentMethod {
    @Override
    double index(Shape shape) throws NoAnswerException {
        return indexOf(new ShiftedLognormal(0, 1, shape.skewness()), shape);
    }
}
