package org.betaframe.reliability.moments;

import org.betaframe.api.NoAnswerException;
import org.betaframe.probability.CubicNormal;

/** The index of the cubic of a normal variable that has the margin's four moments. */
public final class CubicTransformation extends MomentMethod {
    @Override
    double index(Shape shape) throws NoAnswerException {
        try {
            return indexOf(new CubicNormal(0, 1, shape.skewness(), shape.kurtosis()), shape);
        } catch (IllegalArgumentException noCubic) {
            throw new NoAnswerException("the margin's " + noCubic.getMessage());
        }
    }
}
