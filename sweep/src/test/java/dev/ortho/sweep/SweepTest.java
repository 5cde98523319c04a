package dev.ortho.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private Bench bench;

    @BeforeEach
    void writeModel(@TempDir Path folder) throws IOException {
        bench = new Bench(folder, Bench.MODEL);
    }

    @Test
    void everyCombinationIsARowAndAllShareOneCompilation() throws IOException {
        SweepResult result = bench.complete(
                bench.sweep().vary("a=1..3").vary("step=2ms,500 us").set("b", "4"));
        assertEquals(List.of("1", "1", "2", "2", "3", "3"), bench.column("a"));
        assertEquals(List.of("0.002", "0.0005", "0.004", "0.001", "0.006", "0.0015"), bench.column("time (s)"));
        assertEquals(List.of("41", "41", "42", "42", "43", "43"), bench.column("p:y"));
        assertTrue(
                result.summary().get(0).endsWith("with 1 compilation"),
                result.summary().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=1..10:4             | a    | 1/5/9
            a=1..20:x2, 3, 0x10   | a    | 1/2/4/8/16/3
            x=0.1..0.3:0.1        | x    | 0.1/0.2/0.3
            x=-1..1:1,1e0         | x    | -1/0/1
            step=500us..1.5ms:0.5ms | step | 500 us/1 ms/1.5 ms
            text=../a..b,"c,d"    | text | ../a..b/c,d
            list={1,2},{},3       | list | {1, 2}/{}/{3}
            mode=Mode.FINE,FINE   | mode | FINE
            """)
    void valuesAreListsAndRanges(String option, String column, String values) throws IOException {
        bench.complete(bench.sweep().vary(option));
        assertEquals(values, String.join("/", bench.column(column)));
    }

    @Test
    void elementsOfAnArrayVaryOneByOne() throws IOException {
        bench.complete(bench.sweep().set("list", "7,0,0,9").vary("list[1..2]=1,2"));
        assertEquals(List.of("7119", "7129", "7219", "7229"), bench.column("p:digits"));
    }

    @Test
    void aTopTakesOnlyTheParametersThatItHas() throws IOException {
        bench.complete(bench.sweep().vary("b=1,2").vary("top=Main,Other").set("c", "5"));
        assertEquals(List.of("Main", "Other", "Main"), bench.column("top"));
        assertEquals(List.of("1", "", "2"), bench.column("b"));
        assertEquals(List.of("11", "52", "21"), bench.column("p:y"));
    }

    @Test
    void aPointThatBreaksOffIsARowWithItsReason() throws IOException {
        bench.complete(bench.sweep()
                .vary("copies=-1,0")
                .vary("mode=SPIN,ASSERT,HANG,FINE")
                .set("text", "broken")
                .timeout(Duration.ofMillis(500)));
        assertEquals(
                List.of("invalid", "invalid", "invalid", "invalid", "timeout", "failed", "deadlock", "ok"),
                bench.column("status"));
        List<String> reasons = bench.column("reason");
        assertTrue(
                reasons.get(4).matches("passed its time limit of 0.5 s; .*model.ortho:7:.* in process 'p' at 1 ms"),
                reasons.get(4));
        assertTrue(reasons.get(5).matches(".*model.ortho:5:5: .*broken; in process 'p' at 1 ms"), reasons.get(5));
        assertTrue(reasons.get(6).contains("model.ortho:6:"), reasons.get(6));
        assertEquals(List.of("", "", "", "1"), bench.column("p:y").subList(4, 8));
    }

    @Test
    void aSweepInWhichNothingRunsFails() {
        SweepResult result = bench.sweep()
                .vary("a=1,2")
                .set("mode", "ASSERT")
                .set("text", "broken")
                .run();
        assertEquals(SweepResult.Status.FAILED, result.status());
        assertTrue(result.message().contains("broken"), result.message());
    }

    /** 1 to 5 have the variance 2.5, and Student's t for four degrees of freedom is 2.776 at 95% and 4.604 at 99%. */
    @Test
    void replicationsGiveMeansWithStudentsIntervals() throws IOException {
        bench.complete(bench.sweep().vary("b=0,1").replicate("a=1..5"));
        assertArrayEquals(new double[] {3, 13}, bench.numbers("p:y"), 1e-12);
        assertEquals(2.776 * Math.sqrt(2.5 / 5), bench.numbers("p:y ci95")[1], 1e-3);
        assertEquals(List.of("0", "0"), bench.column("p:digits ci95"));
        bench.complete(bench.sweep().replicate("a=1..5").confidence(99));
        assertEquals(4.604 * Math.sqrt(2.5 / 5), bench.numbers("p:y ci99")[0], 1e-3);
    }

    @Test
    void aTopWithoutTheReplicatedParameterRunsOnce() {
        assertEquals(
                4,
                bench.complete(bench.sweep().vary("top=Main,Other").replicate("b=1..3"))
                        .simulated());
    }

    @Test
    void oneBrokenReplicationSpoilsThePoint() throws IOException {
        bench.complete(bench.sweep().vary("step=0s,1s").replicate("a=1,-1"));
        assertEquals(List.of("ok", "failed"), bench.column("status"));
        assertTrue(bench.column("reason").get(1).startsWith("a=-1: "));
    }

    /** Time grows with a, and y with a and b. Of y's variance, a gives 2/3 and b gives 25. */
    @Test
    void theTwinHasTheFrontAndTheEffects() throws IOException {
        bench.complete(bench.sweep()
                .vary("a=1..3")
                .vary("b=0,1")
                .minimize("time")
                .maximize("p:y")
                .require("time<3ms"));
        JsonObject json = bench.json();
        assertEquals("[2,4]", json.get("front").toString());
        assertEquals(List.of("true", "true", "true", "true", "false", "false"), bench.column("feasible"));
        assertEquals(List.of("false", "true", "false", "true", "false", "false"), bench.column("pareto"));
        assertEquals("does not meet time<3ms", bench.column("reason").get(5));
        JsonObject ofB = json.getAsJsonArray("effects").get(2).getAsJsonObject();
        assertEquals(
                "p:y by b",
                ofB.get("metric").getAsString() + " by " + ofB.get("parameter").getAsString());
        assertEquals(25 / (25 + 2.0 / 3), ofB.get("share").getAsDouble(), 1e-9);
        assertEquals(
                "[{'value':'0','points':3,'mean':2},{'value':'1','points':3,'mean':12}]",
                ofB.get("levels").toString().replace('"', '\''));
    }

    @Test
    void textNeverBecomesAFormulaOrMarkup() throws IOException {
        bench.complete(
                bench.sweep().vary("text==1+1,@SUM(A1),+x,-x,a;=b,<script>,-5").set("x", "-3"));
        assertEquals(List.of("'=1+1", "'@SUM(A1)", "'+x", "'-x", "a;'=b", "<script>", "-5"), bench.column("text"));
        assertEquals("-2", bench.column("p:y").get(0));
        assertEquals(2, Files.readString(bench.output.resolve("results.html")).split("<script>", -1).length);
        assertFalse(Files.readString(bench.output.resolve("pareto.svg")).contains("<script>"));
    }

    @Test
    void samplesPutOnePointInEverySliceOfEachFactorAndFollowTheSeed() throws IOException {
        for (UnaryOperator<Sweep> sample :
                List.<UnaryOperator<Sweep>>of(sweep -> sweep.sobol(16), sweep -> sweep.latinHypercube(16))) {
            Supplier<Sweep> sweep =
                    () -> sample.apply(bench.sweep().vary("a=0..15").vary("x=0..16"));
            bench.complete(sweep.get());
            for (String column : List.of("a", "x")) {
                assertArrayEquals(
                        IntStream.range(0, 16).toArray(),
                        Arrays.stream(bench.numbers(column))
                                .mapToInt(v -> (int) v)
                                .sorted()
                                .toArray());
            }
            assertEquals(0, bench.complete(sweep.get()).simulated());
            assertEquals(16, bench.complete(sweep.get().seed(2)).simulated());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stpe=1ms     | did you mean 'step'?
            top=Mian     | did you mean 'Main'?
            a=1,x        | 'x' is not a whole number
            a=1,,2       | a value is missing
            a=8..1       | write the lower end first
            a=1..8:0     | a step must be more than 0
            x=0..1       | has no step
            a=1..2000000 | the space has 2000000 points
            a[0]=1       | has no elements
            list[1]=1    | 'list[0]' has no value
            text=“a”     | curly quotes
            b=1          | already fixed by --set
            a            | NAME=A,B,C
            """)
    void aFaultyFactorIsRefusedBeforeAnythingRuns(String option, String message) {
        String refusal = bench.refusal(bench.sweep().set("b", "1").vary(option));
        assertTrue(refusal.contains(message), refusal);
        assertFalse(Files.exists(bench.output));
    }

    @Test
    void aMisspeltMetricGetsASuggestionAndCostsNoRun() {
        assertTrue(
                bench.refusal(bench.sweep().vary("a=1,2").minimize("p:digit")).endsWith("did you mean 'p:digits'?"));
        assertEquals(
                0,
                bench.complete(bench.sweep().vary("a=1,2").minimize("p:digits")).simulated());
    }
}
