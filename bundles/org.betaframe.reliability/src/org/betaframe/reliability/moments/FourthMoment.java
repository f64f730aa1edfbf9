package org.betaframe.reliability.moments;

import org.betaframe.api.NoAnswerException;
import org.betaframe.api.result.Digits;

/** High-order moment standardisation: β = (3 (α₄ − 1) β₂ + α₃ (β₂² − 1)) / √((9 α₄ − 5 α₃² − 9) (α₄ − 1)). */
public final class FourthMoment extends MomentMethod {
    @Override
    double index(Shape shape) throws NoAnswerException {
        double skewness = shape.skewness();
        double spread = shape.kurtosis() - 1;
        double second = shape.index();
        if (3 * spread + 2 * skewness * second <= 0) {
            throw new NoAnswerException("with the skewness " + Digits.of(skewness)
                    + " the formula holds only for a mean within " + Digits.of(Math.abs(1.5 * spread / skewness))
                    + " deviations of zero; beyond, a safer margin would get a lower index");
        }
        return (3 * spread * second + skewness * (second * second - 1))
                / Math.sqrt((9 * spread - 5 * skewness * skewness) * spread);
    }
}
