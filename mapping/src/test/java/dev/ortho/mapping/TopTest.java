package dev.ortho.mapping;

import static dev.ortho.mapping.Models.check;
import static dev.ortho.mapping.Models.elaborate;
import static dev.ortho.mapping.Models.error;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.Program;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopTest {
    private static final Program SETTABLE = check("""
            enum Mode { FAST, EXACT }
            struct Point { int x; double y; }
            behavior Main(int count = 0, byte b = 0, long l = 0, float f = 0, double d = 0, bool on = false,
                time period = 0 s, string name = "", Mode mode = Mode.FAST, int[][] rows = {}, string[] words = {},
                Point at = {0, 0}) {
              Box<string> shown[i : 12](content = (new string[] {"" + count, "" + b, "" + l, "" + f, "" + d, "" + on,
                  "" + period, name, "" + mode, "" + rows, "" + words.length + words, "" + at})[i]);
            }
            """);

    @Test
    void theTopIsMainElseTheOnlyOneThatNothingInstantiates() {
        assertEquals(
                "Main", elaborate("behavior Other { Main m; } behavior Main {}").top());
        assertEquals(
                "a.Outer",
                elaborate("package a; behavior Inner {} behavior Outer { Inner i; }")
                        .top());
    }

    @Test
    void aTopIsNamedWithOrWithoutItsPackage() {
        Program program = check("package a; behavior Left {} behavior Right {}");
        assertEquals("a.Left", elaborate(program, "Left", Map.of()).top());
        assertEquals("a.Right", elaborate(program, "a.Right", Map.of()).top());
        assertEquals(
                "cannot tell which netlist is the top; choose among 'a.Left' and 'a.Right' with --top",
                error(program, null, Map.of()));
        assertEquals("there is no netlist named 'Rihgt'; did you mean 'Right'?", error(program, "Rihgt", Map.of()));
    }

    @Test
    void aTopHasNoPortsAndAValueForEveryParameter() {
        assertTrue(error("behavior Main(port Cell c) {}").contains("nothing binds its port 'c'"));
        assertTrue(error("behavior Main<T> {}").contains("nothing gives its type parameter T"));
        assertTrue(error("").startsWith("there is nothing to run"));
        assertEquals(
                "1: parameter 'n' of 'Main' has no value; give one with --set n=VALUE",
                error("behavior Main(int n) {}"));
        assertFalse(Elaborator.isComplete(check("behavior Main(int n) {}"), Set.of()));
        assertTrue(Elaborator.isComplete(SETTABLE, Set.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | count  | -1_000          | -1000
            0  | count  | 0xFFFFFFFF      | -1
            0  | count  | 010             | 10
            1  | b      | 0b11111111      | 255
            2  | l      | -9223372036854775808 | -9223372036854775808
            3  | f      | 0.1f            | 0.1
            4  | d      | 25e-2           | 0.25
            5  | on     | true            | true
            6  | period | 5ns             | 5 ns
            6  | period | 1.5 us          | 1500 ns
            7  | name   | {a, "b"}=c      | {a, "b"}=c
            8  | mode   | EXACT           | EXACT
            8  | mode   | Mode.EXACT      | EXACT
            9  | rows   | {{1, 2}, {}}    | {{1, 2}, {}}
            9  | rows   | {1,2},{3}       | {{1, 2}, {3}}
            10 | words  | a, "b,c"        | 2{a, b,c}
            11 | at     | 1,2             | Point(x = 1, y = 2.0)
            """)
    void aSettingIsReadByTheTypeOfItsParameter(int position, String name, String text, String shown) {
        assertEquals(
                shown,
                Models.firstSettings(elaborate(SETTABLE, null, Map.of(name, text)))
                        .get(position));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cuont  | 1          | 'Main' has no parameter 'cuont'; did you mean 'count'?
            count  | 1.5        | --set count=1.5: '1.5' is not a whole number
            count  | 2147483648 | outside the range of int, -2147483648 to 2147483647
            b      | -1         | outside the range of byte, 0 to 255
            f      | 1e39       | too large for a float
            d      | 1,5        | '1,5' is not a number
            on     | yes        | write true or false
            period | 5          | '5' is not a time
            period | 0.5ps      | finer than 1 ps
            mode   | exact      | did you mean 'EXACT'?
            rows   | {{1}       | the braces do not match
            at     | 1          | Point takes one value for each field, 2 in all, not 1
            """)
    void aBadSettingSaysWhatIsWrong(String name, String text, String expected) {
        String message = error(SETTABLE, null, Map.of(name, text));
        assertTrue(message.contains(expected), message);
    }
}
