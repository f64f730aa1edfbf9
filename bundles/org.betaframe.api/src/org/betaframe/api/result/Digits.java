package org.betaframe.api.result;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Digits {
    private static final MathContext SHOWN = new MathContext(5);

    private Digits() {}

    /** Every digit, for programs; a whole number has no decimal point. */
    public static String exact(double value) {
        return isCount(value) ? Long.toString((long) value) : Double.toString(value);
    }

    private static boolean isCount(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e13;
    }

    /** For people: five significant digits without trailing zeros; a count is written in full. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : (value < 0 ? "-" : "") + "inf";
        }
        if (isCount(value)) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = new BigDecimal(value).round(SHOWN).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
