package dev.ortho.builtins;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Arithmetic on times, which are picoseconds in 64 bits. It fails on overflow and never wraps. */
public final class Times {
    private static final List<String> UNITS = List.of("ps", "ns", "us", "ms", "s");
    private static final Pattern LITERAL =
            Pattern.compile("([\"']?)(-?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]{1,3})?)\\s*([a-z]+)\\1");

    /** Below this, a double has ten bits or more after the point. */
    private static final double PRECISE = 0x1p42;

    private Times() {}

    public static long add(long a, long b) {
        long sum = a + b;
        if (((a ^ sum) & (b ^ sum)) < 0) {
            throw overflow();
        }
        return sum;
    }

    public static long subtract(long a, long b) {
        long difference = a - b;
        if (((a ^ b) & (a ^ difference)) < 0) {
            throw overflow();
        }
        return difference;
    }

    public static long negate(long time) {
        return subtract(0, time);
    }

    public static long multiply(long time, long factor) {
        long product = time * factor;
        if (Math.multiplyHigh(time, factor) != product >> 63) {
            throw overflow();
        }
        return product;
    }

    /** Rounds up. The factor counts as the decimal that it prints as, so {@code 100 ps * 1.1} is 110 ps. */
    public static long multiply(long time, double factor) {
        double product = time * finite(factor);
        return clearlyFractional(product)
                ? (long) Math.ceil(product)
                : exact(BigDecimal.valueOf(time).multiply(Decimals.of(factor)).setScale(0, RoundingMode.CEILING));
    }

    /** Rounds up. */
    public static long divide(long time, long divisor) {
        long floor = ratio(time, divisor);
        return floor * divisor == time ? floor : floor + 1;
    }

    /** Rounds up. The divisor counts as the decimal that it prints as. */
    public static long divide(long time, double divisor) {
        if (finite(divisor) == 0) {
            throw ModelFailure.divisionByZero();
        }
        double quotient = time / divisor;
        return clearlyFractional(quotient)
                ? (long) Math.ceil(quotient)
                : exact(BigDecimal.valueOf(time).divide(Decimals.of(divisor), 0, RoundingMode.CEILING));
    }

    /** {@code time / time}, rounded down. */
    public static long ratio(long a, long b) {
        if (b == 0) {
            throw ModelFailure.divisionByZero();
        }
        return b == -1 ? negate(a) : Math.floorDiv(a, b);
    }

    /** What {@link #ratio} leaves over. */
    public static long remainder(long a, long b) {
        if (b == 0) {
            throw ModelFailure.divisionByZero();
        }
        return Math.floorMod(a, b);
    }

    /** In the largest unit that keeps it whole. */
    public static String format(long time) {
        long amount = time;
        int unit = 0;
        while (unit < UNITS.size() - 1 && amount % 1000 == 0) {
            amount /= 1000;
            unit++;
        }
        return amount + " " + UNITS.get(unit);
    }

    /** Exact too, but in the largest unit that it is at least one of, so that its size can be seen: {@code 1.25 ms}. */
    public static String decimal(long time) {
        int unit = UNITS.size() - 1;
        BigDecimal amount = BigDecimal.valueOf(time, 3 * unit);
        while (time != 0 && amount.abs().compareTo(BigDecimal.ONE) < 0) {
            amount = amount.movePointRight(3);
            unit--;
        }
        return amount.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
    }

    public static boolean isUnit(String word) {
        return UNITS.contains(word);
    }

    /** The value of a literal. */
    public static long of(BigDecimal amount, String unit) {
        BigDecimal picoseconds = amount.scaleByPowerOfTen(3 * UNITS.indexOf(unit));
        if (picoseconds.stripTrailingZeros().scale() > 0) {
            throw new ModelFailure("a time cannot be finer than 1 ps");
        }
        return exact(picoseconds);
    }

    /** Reads {@code 5ns} or {@code 33.3 ms}, also in the quotes that not every shell removes. */
    public static long parse(String text) {
        String plain = text.strip().replace('µ', 'u').replace('μ', 'u');
        Matcher literal =
                LITERAL.matcher(plain.indexOf('_') < 0 ? plain : plain.replaceAll("(?<=[0-9])_+(?=[0-9])", ""));
        if (!literal.matches() || !isUnit(literal.group(3))) {
            throw new ModelFailure("'" + text + "' is not a time; write a number and one of ps, ns, us, ms and s");
        }
        return of(new BigDecimal(literal.group(2)), literal.group(3));
    }

    /** Whether the error of one floating-point operation cannot have changed the value's ceiling. */
    private static boolean clearlyFractional(double value) {
        return Math.abs(value) < PRECISE && Math.abs(value - Math.rint(value)) > 0.01;
    }

    private static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new ModelFailure("a time cannot be scaled by " + number);
        }
        return number;
    }

    private static long exact(BigDecimal whole) {
        try {
            return whole.longValueExact();
        } catch (ArithmeticException e) {
            throw overflow();
        }
    }

    private static ModelFailure overflow() {
        return new ModelFailure("time overflow: a time holds about 106 days at most");
    }
}
