package dev.ortho.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final String TOP = "\nbehavior Main { Box<string> box(content = result()); }";

    @Test
    void loopsAndLabelledJumpsAreJavas() {
        assertEquals("00 10 11 20 21 |3|6", result("""
                string result() {
                  string text = "";
                  outer: for (int i = 0; ; i++) {
                    for (int j = 0; j < 9; j++) {
                      if (i == 2 && j == 2) break outer;
                      if (j > i) continue outer;
                      text += "" + i + j + " ";
                    }
                  }
                  int n = 2;
                  do n++; while (n < 0);
                  int sum = 0;
                  int[] all = {1, 2, 3};
                  for (int x : all) sum += x;
                  return text + "|" + n + "|" + sum;
                }
                """));
    }

    @Test
    void aSwitchFallsThroughAndFindsItsDefaultAnywhere() {
        assertEquals("adc dc c 7", result("""
                string pick(int n) {
                  string text = "";
                  switch (n) {
                    case 1: int local = 1; text += "a";
                    default: text += "d";
                    case 2: text += "c"; break;
                    case 3: local = 7; text += local;
                  }
                  return text;
                }
                string result() { return pick(1) + " " + pick(9) + " " + pick(2) + " " + pick(3); }
                """));
    }

    @Test
    void arraysAndStructsAreValues() {
        assertEquals("Row(cells = {1, 2}) Row(cells = {9, 2}) {{0, 5}, {0, 0}} {1, 2} true", result("""
                struct Row { int[] cells; }
                const int[] BASE = {1, 2};
                int[] same(int[] a) { return a; }
                string result() {
                  Row a = Row(cells = BASE);
                  Row b = a;
                  b.cells[0] = 9;
                  int[][] grid = new int[2][2];
                  grid[0][1] = 5;
                  int[] other = same(BASE);
                  other[0]++;
                  return a + " " + b + " " + grid + " " + BASE + " " + (a.cells == BASE && a != b);
                }
                """));
    }

    @Test
    void anArgumentKeepsItsValueWhileTheSameVariableIsWrittenByRef() {
        assertEquals("{3, 2, 1} 1", result("""
                void reverse(int[] from, ref int[] to, ref int calls) {
                  for (int i = 0; i < from.length; i++) to[i] = from[from.length - 1 - i];
                  calls++;
                }
                string result() { int[] a = {1, 2, 3}; int calls = 0; reverse(a, ref a, ref calls); return a + " " + calls; }
                """));
    }

    @Test
    void genericFunctionsKnowTheirTypeArguments() {
        assertEquals("{5 ns, 0 s} {GREEN, RED}", result("""
                enum Color { RED, GREEN }
                string padded<T>(T first) { T[] both = new T[2]; both[0] = first; return "" + both; }
                string relay<U>(U value) { return padded(value); }
                string result() { return relay(5 ns) + " " + relay((Color) 1); }
                """));
    }

    @Test
    void compoundAssignmentNarrowsAndTimeRoundsUp() {
        assertEquals("4 -32768 7 334 ps", result("""
                string result() {
                  byte b = 250; b += 10;
                  short h = 32767; h++;
                  int i = 5; i *= 1.5;
                  time t = 1 ns; t /= 3;
                  return b + " " + h + " " + i + " " + t;
                }
                """));
    }

    @Test
    void intrinsicsAndBuiltInsWork() {
        assertEquals("{} {1, 1, 2, 9} {195, 169} é {a, b} 3.0", result("""
                string result() {
                  int[] a = {1, 2, 3, 4};
                  copy(a, 0, ref a, 1, 3);
                  fill(ref a, 3, 1, 9);
                  int[] b = take(ref a);
                  byte[] bytes = toBytes("é");
                  assert(b.length == 4, "not computed: " + b[9]);
                  return a + " " + b + " " + bytes + " " + fromBytes(bytes, 0, 2) + " " + split("a,b", ",") + " " + sqrt(9);
                }
                """));
    }

    @Test
    void aBuiltInWritesItsRefArgument() {
        assertEquals("{255, 255, 255, 255, 255, 255, 255, 255, 0} -1", result("""
                string result() { byte[] b = new byte[9]; setLongAt(ref b, 0, -1); return b + " " + longAt(b, 0); }
                """));
    }

    @Test
    void aConstantThatNothingReadsIsNotComputed() {
        assertEquals("1", result("""
                int inverse(int n) { return 1 / n; }
                const int BAD = inverse(0);
                const int GOOD = inverse(1);
                string result() { return "" + GOOD; }
                """));
    }

    @Test
    void aFailureSaysWhereItIsAndWhatNeededTheValue() {
        assertEquals(
                "1: division by zero (in 'part[0]') (while computing the value at test.ortho:2:41)", Models.error("""
                int inverse(int n) { return 1 / n; }
                behavior Part(int n) { Store s(value = (inverse(n))); }
                behavior Main { Part part[i : 2](n = i); }
                """));
    }

    @Test
    void aFailureInTheStandardLibraryIsReportedAtTheCall() {
        assertTrue(failure("\nstring result() { return \"\" + slice(new int[1], 0, 2); }")
                .startsWith("2: "));
    }

    @Test
    void whatNeverEndsIsAnError() {
        assertTrue(failure("string result() { while (true) {} }").startsWith("1: this has not finished after"));
        assertTrue(failure("string result() { return result(); }").startsWith("1: calls are nested too deeply"));
        assertTrue(failure("string result() { return \"\" + new int[2000000000]; }")
                .startsWith("1: an array of 2,000,000,000 elements is too large"));
    }

    private static Object result(String functions) {
        return Models.firstSettings(Models.elaborate(functions + TOP)).get(0);
    }

    private static String failure(String functions) {
        return Models.error(functions + TOP);
    }
}
