package dev.ortho.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    private Bench bench;
    private Path journal;

    @BeforeEach
    void writeModel(@TempDir Path folder) throws IOException {
        bench = new Bench(folder, Bench.MODEL);
        journal = bench.output.resolve("journal.log");
    }

    @Test
    void onlyTornAndDamagedLinesAreRunAgain() throws IOException {
        bench.complete(bench.sweep().vary("a=1..6"));
        String table = bench.csv();
        String text = Files.readString(journal).replace("\"p:y\":3.0", "\"p:y\":4.0");
        Files.writeString(journal, text.substring(0, text.length() - 30));
        int expected = text.lines().toList().get(6).contains("\"a\":\"3\"") ? 1 : 2;
        assertEquals(expected, bench.complete(bench.sweep().vary("a=1..6")).simulated());
        assertEquals(table, bench.csv());
        assertEquals(2, bench.complete(bench.sweep().vary("a=1..8")).simulated());
    }

    @Test
    void aChangedModelIsNamedAndNothingIsLost() throws IOException {
        bench.complete(bench.sweep().vary("a=1,2"));
        String before = Files.readString(journal);
        Files.writeString(bench.model, Bench.MODEL.replace("\n", "\r\n"));
        assertEquals(0, bench.complete(bench.sweep().vary("a=1,2")).simulated());
        Files.writeString(bench.model, Bench.MODEL.replace("10 * b", "20 * b"));
        String refusal = bench.refusal(bench.sweep().vary("a=1,2"));
        assertTrue(refusal.contains("the model has changed") && refusal.contains("model.ortho differs"), refusal);
        assertEquals(before, Files.readString(journal));
        assertEquals(2, bench.complete(bench.sweep().vary("a=1,2").restart()).simulated());
    }

    @Test
    void brokenRunsAreRepeatedOnlyWithMoreTimeOrOnRequest() {
        Function<Integer, Sweep> sweep =
                millis -> bench.sweep().vary("mode=FINE,ASSERT,SPIN").timeout(Duration.ofMillis(millis));
        assertEquals(3, bench.complete(sweep.apply(300)).simulated());
        assertEquals(0, bench.complete(sweep.apply(300)).simulated());
        assertEquals(1, bench.complete(sweep.apply(301)).simulated());
        assertEquals(2, bench.complete(sweep.apply(301).retry()).simulated());
    }

    @Test
    void anInterruptLeavesTablesOfTheFinishedPointsAndLocksOthersOutMeanwhile() throws IOException {
        Thread caller = Thread.currentThread();
        List<String> refusals = new ArrayList<>();
        SweepResult result = bench.sweep()
                .vary("mode=FINE,SPIN")
                .onProgress(line -> {
                    refusals.add(bench.sweep().vary("a=1").run().message());
                    caller.interrupt();
                })
                .run();
        assertTrue(Thread.interrupted());
        assertEquals(SweepResult.Status.CANCELLED, result.status());
        assertEquals(List.of("FINE"), bench.column("mode"));
        assertFalse(bench.json().get("complete").getAsBoolean());
        assertTrue(refusals.get(0).contains("another sweep is writing"), refusals.get(0));
    }

    /** The line's result is not the model's, so that only reading it can give it. */
    @Test
    void aJournalOfVersionOneIsRead() throws IOException {
        bench.complete(bench.sweep().vary("a=1"));
        String line = "{'run':{'top':'Main','settings':{'a':'2'},'until':9223372036854775807},"
                + "'rules':{'limitMillis':9223372036854775807,'probed':false,'keepsFiles':false},"
                + "'result':{'status':'VIOLATED','reason':'late','excess':1.0,'metrics':{'time (s)':7.5},'details':{},'inputs':[]},"
                + "'digests':[]}";
        CRC32 checksum = new CRC32();
        checksum.update(line.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
        Files.writeString(
                journal,
                Files.readString(journal) + "%08x %s\n".formatted(checksum.getValue(), line.replace('\'', '"')));
        assertEquals(0, bench.complete(bench.sweep().vary("a=1,2")).simulated());
        assertEquals(List.of("0.001", "7.5"), bench.column("time (s)"));
        assertEquals(List.of("", "late"), bench.column("reason"));
    }

    @Test
    void aFileThatIsNoJournalIsLeftAlone() throws IOException {
        Files.createDirectories(bench.output);
        Files.writeString(journal, "my notes\n");
        assertTrue(bench.refusal(bench.sweep().vary("a=1")).contains("is not the journal of a sweep"));
        assertEquals("my notes\n", Files.readString(journal));
    }
}
