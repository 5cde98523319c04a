package dev.ortho.sweep.space;

import dev.ortho.builtins.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as tables spell them, whatever the locale. */
public final class Numbers {
    private static final int PLAIN_DIGITS = 15;

    private Numbers() {}

    /** With as many digits as tell it from every other double. */
    public static String exact(double number) {
        return Double.isFinite(number) ? spell(Decimals.of(number)) : Decimals.text(number);
    }

    /** For people: to so many digits, but with all of the whole part. */
    public static String rounded(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Decimals.text(number);
        }
        BigDecimal value = Decimals.of(number);
        int whole = value.precision() - value.scale();
        return spell(value.round(new MathContext(whole > PLAIN_DIGITS ? digits : Math.max(digits, whole))));
    }

    static String spell(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.precision() - bare.scale()) <= PLAIN_DIGITS ? bare.toPlainString() : bare.toString();
    }
}
