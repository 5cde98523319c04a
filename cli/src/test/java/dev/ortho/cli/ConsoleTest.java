package dev.ortho.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Summary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void theProgressLineMakesWayForOutputAndNeverSplitsALine() throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Console console = new Console(screen, screen, true);
        console.showProgress("1");
        console.output().write("half".getBytes(UTF_8));
        console.showProgress("2");
        console.output().write(" line\n".getBytes(UTF_8));
        console.showProgress("3");
        console.endProgress();
        console.showProgress("4");
        assertEquals("#1#half line\n#3#", screen.toString(UTF_8).replace("\r\u001B[K", "#"));
    }

    @Test
    void progressRoundsTheTimeAndTheSummaryDoesNot() {
        Summary summary = new Summary(1_234_567_000L, Duration.ofMillis(2050), OptionalLong.of(1_000_001), 2);
        assertEquals("at 1.234 ms after 2 s: 1,000,001 steps", Summaries.progress(summary));
        Summary stalled = new Summary(5000, Duration.ofSeconds(2), OptionalLong.of(7), 1, List.of("a", "b".repeat(80)));
        assertEquals("at 5.000 ns after 2 s: 7 steps; busy: a, " + "b".repeat(35) + "...", Summaries.progress(stalled));
        assertEquals("simulated 1.234567 ms in 2.050 s: 1,000,001 steps on 2 threads", Summaries.closing(summary));
    }
}
