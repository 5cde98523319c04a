package dev.ortho.builtins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BuiltinsTest {
    @Test
    void log2IsExactForEveryPowerOfTwo() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            assertEquals(exponent, Builtins.log2(Math.scalb(1.0, exponent)));
        }
        assertEquals(3.321928094887362, Builtins.log2(10), 1e-15);
        assertEquals(Double.NEGATIVE_INFINITY, Builtins.log2(0));
    }

    @Test
    void splitKeepsEmptyPiecesAndTakesItsSeparatorLiterally() {
        assertArrayEquals(new String[] {"", "a", "", "b", ""}, Builtins.split(".a..b.", "."));
        assertArrayEquals(new String[] {""}, Builtins.split("", ","));
    }

    @Test
    void hexShowsTheBitsOfItsTypeAndNeverCutsThem() {
        assertEquals("ffffffff", Builtins.hex(-1, 2));
        assertEquals("ffffffffffffffff", Builtins.hex(-1L, 2));
        assertEquals("00ab", Builtins.hex(0xAB, 4));
    }

    @Test
    void fixedRoundsHalvesAwayFromZero() {
        assertEquals("1.01", Builtins.fixed(1.005, 2));
        assertEquals("-3", Builtins.fixed(-2.5, 0));
        assertEquals("100000000000000000000.0", Builtins.fixed(1e20, 1));
        assertEquals("NaN", Builtins.fixed(Double.NaN, 2));
    }

    @Test
    void parseDoubleReadsWhatADoublePrintsAs() {
        for (double x : new double[] {0, -1.5, 1e-300, 6.02e23, Double.NaN, Double.NEGATIVE_INFINITY}) {
            assertEquals(x, Builtins.parseDouble(Double.toString(x)));
        }
    }

    @Test
    void aBadArgumentFailsInTheModelsWords() {
        assertFails("division by zero", () -> Builtins.floorDiv(1, 0));
        assertFails("division by zero", () -> Builtins.floorMod(1L, 0L));
        assertFails("cannot clamp: the low end 3 is above the high end 2", () -> Builtins.clamp(1, 3, 2));
        assertFails("index 2 is outside a string of length 2", () -> Builtins.charAt("ab", 2));
        assertFails(
                "the characters from 2 up to 1 do not lie in a string of length 3",
                () -> Builtins.substring("abc", 2, 1));
        assertFails("a string cannot be split at an empty separator", () -> Builtins.split("a", ""));
        assertFails("'2147483648' is not an int", () -> Builtins.parseInt("2147483648"));
        assertFails("8 bytes from index 1 do not lie in an array of length 8", () -> Builtins.longAt(new byte[8], 1));
        assertFails(
                "8 bytes from index -1 do not lie in an array of length 8",
                () -> Builtins.setLongAt(new byte[8], -1, 0));
        assertFails("'' is not a long", () -> Builtins.parseLong(""));
        assertFails("'1.5f' is not a double", () -> Builtins.parseDouble("1.5f"));
        assertFails("a number cannot be written with -1 decimals", () -> Builtins.fixed(1, -1));
        assertFails("a text cannot be padded to 2147483647 characters", () -> Builtins.padLeft("", Integer.MAX_VALUE));
        assertFails(
                "2 elements from index 1 do not lie in an array of length 2",
                () -> Builtins.fromBytes(new byte[2], 1, 2));
    }

    private static void assertFails(String message, Executable call) {
        assertEquals(message, assertThrows(ModelFailure.class, call).getMessage());
    }
}
