package dev.ortho.builtins;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * The pure native functions of {@code ortho.lang}, which is where they are documented. Each is found by its name and
 * its JVM parameter types. A bad argument is a {@link ModelFailure}, and no result shares memory with an argument.
 *
 * <p>{@link StrictMath} stands wherever {@link Math} may differ between hosts, or between interpreter and JIT.
 */
public final class Builtins {
    private static final double LOG_OF_2 = StrictMath.log(2);

    /** More digits, decimals or padding than this is a mistake, which should not end as a lack of memory. */
    private static final int MAX_WIDTH = 1 << 20;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final VarHandle HALF_WORDS =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private Builtins() {}

    public static int min(int a, int b) {
        return Math.min(a, b);
    }

    public static long min(long a, long b) {
        return Math.min(a, b);
    }

    public static float min(float a, float b) {
        return Math.min(a, b);
    }

    public static double min(double a, double b) {
        return Math.min(a, b);
    }

    public static int max(int a, int b) {
        return Math.max(a, b);
    }

    public static long max(long a, long b) {
        return Math.max(a, b);
    }

    public static float max(float a, float b) {
        return Math.max(a, b);
    }

    public static double max(double a, double b) {
        return Math.max(a, b);
    }

    public static int abs(int x) {
        return Math.abs(x);
    }

    public static long abs(long x) {
        return Math.abs(x);
    }

    public static float abs(float x) {
        return Math.abs(x);
    }

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static int clamp(int x, int low, int high) {
        if (low > high) {
            throw emptyRange(low, high);
        }
        return Math.min(Math.max(x, low), high);
    }

    public static long clamp(long x, long low, long high) {
        if (low > high) {
            throw emptyRange(low, high);
        }
        return Math.min(Math.max(x, low), high);
    }

    public static float clamp(float x, float low, float high) {
        if (low > high) {
            throw emptyRange(low, high);
        }
        return Math.min(Math.max(x, low), high);
    }

    public static double clamp(double x, double low, double high) {
        if (low > high) {
            throw emptyRange(low, high);
        }
        return Math.min(Math.max(x, low), high);
    }

    public static int floorDiv(int a, int b) {
        checkDivisor(b);
        return Math.floorDiv(a, b);
    }

    public static long floorDiv(long a, long b) {
        checkDivisor(b);
        return Math.floorDiv(a, b);
    }

    public static int floorMod(int a, int b) {
        checkDivisor(b);
        return Math.floorMod(a, b);
    }

    public static long floorMod(long a, long b) {
        checkDivisor(b);
        return Math.floorMod(a, b);
    }

    public static double floor(double x) {
        return Math.floor(x);
    }

    public static double ceil(double x) {
        return Math.ceil(x);
    }

    public static long round(double x) {
        return Math.round(x);
    }

    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    public static double pow(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    public static double exp(double x) {
        return StrictMath.exp(x);
    }

    public static double log(double x) {
        return StrictMath.log(x);
    }

    public static double log10(double x) {
        return StrictMath.log10(x);
    }

    public static double sin(double x) {
        return StrictMath.sin(x);
    }

    public static double cos(double x) {
        return StrictMath.cos(x);
    }

    public static double tan(double x) {
        return StrictMath.tan(x);
    }

    public static double asin(double x) {
        return StrictMath.asin(x);
    }

    public static double acos(double x) {
        return StrictMath.acos(x);
    }

    public static double atan(double x) {
        return StrictMath.atan(x);
    }

    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x);
    }

    public static double log2(double x) {
        double estimate = StrictMath.log(x) / LOG_OF_2;
        double whole = Math.rint(estimate);
        return Math.scalb(1.0, (int) whole) == x ? whole : estimate;
    }

    public static int bitCount(int x) {
        return Integer.bitCount(x);
    }

    public static int bitCount(long x) {
        return Long.bitCount(x);
    }

    public static int leadingZeros(int x) {
        return Integer.numberOfLeadingZeros(x);
    }

    public static int leadingZeros(long x) {
        return Long.numberOfLeadingZeros(x);
    }

    public static int trailingZeros(int x) {
        return Integer.numberOfTrailingZeros(x);
    }

    public static int trailingZeros(long x) {
        return Long.numberOfTrailingZeros(x);
    }

    public static int reverseBits(int x) {
        return Integer.reverse(x);
    }

    public static long reverseBits(long x) {
        return Long.reverse(x);
    }

    public static int rotateLeft(int x, int distance) {
        return Integer.rotateLeft(x, distance);
    }

    public static long rotateLeft(long x, int distance) {
        return Long.rotateLeft(x, distance);
    }

    public static int rotateRight(int x, int distance) {
        return Integer.rotateRight(x, distance);
    }

    public static long rotateRight(long x, int distance) {
        return Long.rotateRight(x, distance);
    }

    public static int reverseBytes(int x) {
        return Integer.reverseBytes(x);
    }

    public static long reverseBytes(long x) {
        return Long.reverseBytes(x);
    }

    @SuppressWarnings("DoNotCallSuggester") // Throwing is what a model calls it for.
    public static void refuseInput(String text) {
        throw ModelFailure.ofInput(text);
    }

    public static long longAt(byte[] data, int index) {
        try {
            return (long) WORDS.get(data, index);
        } catch (IndexOutOfBoundsException e) {
            throw noWordAt(data, index, Long.BYTES);
        }
    }

    public static void setLongAt(byte[] data, int index, long value) {
        try {
            WORDS.set(data, index, value);
        } catch (IndexOutOfBoundsException e) {
            throw noWordAt(data, index, Long.BYTES);
        }
    }

    public static int intAt(byte[] data, int index) {
        try {
            return (int) HALF_WORDS.get(data, index);
        } catch (IndexOutOfBoundsException e) {
            throw noWordAt(data, index, Integer.BYTES);
        }
    }

    public static void setIntAt(byte[] data, int index, int value) {
        try {
            HALF_WORDS.set(data, index, value);
        } catch (IndexOutOfBoundsException e) {
            throw noWordAt(data, index, Integer.BYTES);
        }
    }

    public static String substring(String text, int from, int to) {
        if (from < 0 || from > to || to > text.length()) {
            throw new ModelFailure("the characters from " + from + " up to " + to + " do not lie in a string of length "
                    + text.length());
        }
        return text.substring(from, to);
    }

    public static int indexOf(String text, String part) {
        return text.indexOf(part);
    }

    public static int indexOf(String text, String part, int from) {
        return from > text.length() ? -1 : text.indexOf(part, from);
    }

    public static int charAt(String text, int index) {
        if (index < 0 || index >= text.length()) {
            throw new ModelFailure("index " + index + " is outside a string of length " + text.length());
        }
        return text.charAt(index);
    }

    public static boolean startsWith(String text, String part) {
        return text.startsWith(part);
    }

    public static boolean endsWith(String text, String part) {
        return text.endsWith(part);
    }

    public static String trim(String text) {
        return text.strip();
    }

    public static String[] split(String text, String separator) {
        if (separator.isEmpty()) {
            throw new ModelFailure("a string cannot be split at an empty separator");
        }
        return text.split(Pattern.quote(separator), -1);
    }

    public static int parseInt(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw notA("an int", text);
        }
    }

    public static long parseLong(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw notA("a long", text);
        }
    }

    /** Reads decimals, and everything that a double prints as; not Java's suffixes or hexadecimal form. */
    public static double parseDouble(String text) {
        if (!text.matches("NaN|[-+]?(Infinity|([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?)")) {
            throw notA("a double", text);
        }
        return Double.parseDouble(text);
    }

    public static String hex(int value, int digits) {
        return hex(Integer.toUnsignedLong(value), digits);
    }

    public static String hex(long value, int digits) {
        String text = Long.toHexString(value);
        return padding("0", text, digits) + text;
    }

    /** Rounds the decimal that the number prints as, so that 1.005 gives 1.01. */
    public static String fixed(double x, int decimals) {
        if (decimals < 0 || decimals > MAX_WIDTH) {
            throw new ModelFailure("a number cannot be written with " + decimals + " decimals");
        }
        return Double.isFinite(x)
                ? Decimals.of(x).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : Decimals.text(x);
    }

    public static String padLeft(String text, int width) {
        return padding(" ", text, width) + text;
    }

    public static String padRight(String text, int width) {
        return text + padding(" ", text, width);
    }

    public static byte[] toBytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static String fromBytes(byte[] data, int index, int count) {
        ModelFailure.checkRange(index, count, data.length);
        return new String(data, index, count, StandardCharsets.UTF_8);
    }

    private static String padding(String filler, String text, int width) {
        if (width > MAX_WIDTH) {
            throw new ModelFailure("a text cannot be padded to " + width + " characters");
        }
        return width > text.length() ? filler.repeat(width - text.length()) : "";
    }

    private static void checkDivisor(long divisor) {
        if (divisor == 0) {
            throw ModelFailure.divisionByZero();
        }
    }

    private static ModelFailure noWordAt(byte[] data, int index, int bytes) {
        return new ModelFailure(
                bytes + " bytes from index " + index + " do not lie in an array of length " + data.length);
    }

    private static ModelFailure emptyRange(Number low, Number high) {
        return new ModelFailure("cannot clamp: the low end " + text(low) + " is above the high end " + text(high));
    }

    private static String text(Number number) {
        if (number instanceof Float real) {
            return Decimals.text(real);
        }
        return number instanceof Double real ? Decimals.text(real) : number.toString();
    }

    private static ModelFailure notA(String type, String text) {
        return new ModelFailure("'" + text + "' is not " + type);
    }
}
