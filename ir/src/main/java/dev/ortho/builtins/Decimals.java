package dev.ortho.builtins;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The decimal that a floating-point number stands for: the shortest of two digits or more that reads back as the
 * number, and the nearest of those. Java defines it so from release 19 on, and gave other digits before, which a
 * model's results must not depend on.
 */
public final class Decimals {
    private static final double LOG10_OF_2 = 0.30102999566398120;

    /** The greatest that fits in a long. */
    private static final int MOST_FIVES = 27;

    private static final int LEAST_PLAIN_EXPONENT = -3;
    private static final int MOST_PLAIN_EXPONENT = 6;

    private Decimals() {}

    /** As {@link Double#toString(double)} of Java 19. */
    public static String text(double x) {
        return x == 0 || !Double.isFinite(x) ? Double.toString(x) : spell(of(x));
    }

    public static String text(float x) {
        return x == 0 || !Float.isFinite(x) ? Float.toString(x) : spell(shortest(x, Float.MIN_EXPONENT, 24));
    }

    /** In place of {@link BigDecimal#valueOf(double)}, for a finite number. */
    public static BigDecimal of(double x) {
        return x == 0 ? BigDecimal.ZERO : shortest(x, Double.MIN_EXPONENT, 53);
    }

    /** The format is given by the exponent of its least normal number, and the bits of its significand. */
    private static BigDecimal shortest(double x, int leastExponent, int bits) {
        int top = Math.max(Math.getExponent(x), leastExponent);
        int twos = top - (bits - 1);
        long significand = (long) Math.scalb(Math.abs(x), -twos);

        // In quarters of a unit that is 10 to 100 times finer than the gap to the next number.
        int tens = (int) Math.floor(twos * LOG10_OF_2) - 1;
        boolean nearerBelow = significand == 1L << (bits - 1) && top > leastExponent;
        long value = scaled(4 * significand, twos, tens);
        long low = scaled(4 * significand - (nearerBelow ? 1 : 2), twos, tens);
        long high = scaled(4 * significand + 2, twos, tens);

        // A decimal halfway between two numbers reads as the even one.
        long open = significand & 1;
        long first = (low + open + 3) >> 2;
        long last = (high - open) >> 2;
        long digits = value >> 2;
        long unit = 4;
        while (digits >= 100 && (first + 9) / 10 <= last / 10) {
            first = (first + 9) / 10;
            last /= 10;
            digits /= 10;
            unit *= 10;
            tens++;
        }
        long rest = value - digits * unit;
        boolean up = rest > unit / 2 || (rest == unit / 2 && (digits & 1) == 1);
        long nearest = Math.max(first, Math.min(last, up ? digits + 1 : digits));
        return BigDecimal.valueOf(x < 0 ? -nearest : nearest, -tens);
    }

    /** {@code n * 2^twos / 10^tens}, made odd if it is not whole, so that it compares with even numbers exactly. */
    private static long scaled(long n, int twos, int tens) {
        int shift = tens - twos;
        if (tens <= 0 && -tens <= MOST_FIVES && shift > 0 && shift < Long.SIZE) {
            long fives = 1;
            for (int i = tens; i < 0; i++) {
                fives *= 5;
            }
            long lower = n * fives;
            long whole = Math.multiplyHigh(n, fives) << (Long.SIZE - shift) | lower >>> shift;
            return lower << (Long.SIZE - shift) == 0 ? whole : whole | 1;
        }
        BigInteger[] parts = BigInteger.TEN
                .pow(Math.max(-tens, 0))
                .multiply(BigInteger.valueOf(n))
                .shiftLeft(Math.max(twos, 0))
                .divideAndRemainder(BigInteger.TEN.pow(Math.max(tens, 0)).shiftLeft(Math.max(-twos, 0)));
        return parts[0].longValueExact() | parts[1].signum();
    }

    private static String spell(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        boolean plain = exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT;
        BigDecimal shown = plain ? bare : bare.scaleByPowerOfTen(-exponent);
        String text = shown.setScale(Math.max(1, shown.scale())).toPlainString();
        return plain ? text : text + "E" + exponent;
    }
}
