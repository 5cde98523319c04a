package dev.ortho.builtins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For a longer search, set the property {@code ortho.decimals.samples}. */
class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "2e23, 2.0E23",
        "1e23, 1.0E23",
        "2.82879384806159E17, 2.82879384806159E17",
        "4.9e-324, 4.9E-324",
        "1e-323, 9.9E-324",
        "1.7976931348623157e308, 1.7976931348623157E308",
        "0.001, 0.001",
        "-0.00099, -9.9E-4",
        "9999999, 9999999.0",
        "1e7, 1.0E7",
        "100, 100.0",
        "-0.0, -0.0",
        "NaN, NaN",
        "-Infinity, -Infinity"
    })
    void aDoubleIsSpeltAsJava19Specifies(double number, String text) {
        assertEquals(text, Decimals.text(number));
    }

    @Test
    void whatIsDefinedByTheDecimalIsTheSameOnEveryJava() {
        assertEquals("200000000000000000000000", Builtins.fixed(Double.parseDouble("2e23"), 0));
        assertEquals(282_879_384_806_159_000L, Times.multiply(1, Double.parseDouble("2.82879384806159E17")));
    }

    @Test
    void theDigitsAreTheFewestThatReadBackAndTheNearestOfThose() {
        samples().forEach(x -> {
            assertEquals(
                    0,
                    byDefinition(x, decimal -> Double.parseDouble(decimal) == x)
                            .compareTo(new BigDecimal(Decimals.text(x))),
                    () -> Double.toHexString(x));
            float y = (float) x;
            if (Float.isFinite(y)) {
                assertEquals(
                        0,
                        byDefinition(y, decimal -> Float.parseFloat(decimal) == y)
                                .compareTo(new BigDecimal(Decimals.text(y))),
                        () -> Float.toHexString(y));
            }
        });
    }

    @Test
    void aLaterJavaAgrees() {
        assumeTrue(Runtime.version().feature() >= 19, "this Java prints other digits");
        samples().forEach(x -> {
            assertEquals(Double.toString(x), Decimals.text(x));
            assertEquals(Float.toString((float) x), Decimals.text((float) x));
        });
    }

    /** Powers of two and of ten with their neighbours, any bits, and numbers of the kinds that people use. */
    private static DoubleStream samples() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleStream edges = DoubleStream.concat(
                        IntStream.rangeClosed(-1074, 1023).mapToDouble(n -> Math.scalb(1.0, n)),
                        IntStream.rangeClosed(-323, 308).mapToDouble(n -> Double.parseDouble("1e" + n)))
                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
        DoubleStream drawn = DoubleStream.generate(() -> switch (random.nextInt(5)) {
                    case 0 -> Double.longBitsToDouble(random.nextLong());
                    case 1 -> Float.intBitsToFloat(random.nextInt());
                    case 2 -> Math.scalb(random.nextDouble(), random.nextInt(-45, 70));
                    case 3 ->
                        Math.scalb(
                                (double) random.nextInt(5000), random.nextBoolean() ? -1074 : random.nextInt(-160, 70));
                    default -> random.nextInt(1_000_000) / 1000.0;
                })
                .limit(Long.getLong("ortho.decimals.samples", 2000));
        return DoubleStream.concat(edges, drawn).filter(Double::isFinite);
    }

    private static BigDecimal byDefinition(double x, Predicate<String> readsBack) {
        BigDecimal exact = new BigDecimal(x);
        for (int digits = 2; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
                BigDecimal decimal = exact.round(new MathContext(digits, mode));
                if (readsBack.test(decimal.toString())) {
                    return decimal;
                }
            }
        }
    }
}
