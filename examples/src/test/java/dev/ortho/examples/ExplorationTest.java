package dev.ortho.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.sweep.Sweep;
import dev.ortho.sweep.SweepResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplorationTest {
    @TempDir
    Path output;

    /** The whole study takes a minute. These are its winner, and the same board at half the clock. */
    @Test
    void theStudysCheapestPlatformHoldsTheFrameRateAsTheManualSays() throws IOException {
        SweepResult result = new Sweep(List.of(Path.of("pip-platforms")), output)
                .cache(null)
                .top("Family")
                .vary("idct=false")
                .vary("motion=true")
                .vary("scaler=false")
                .vary("cpus=1")
                .vary("megahertz=100,200")
                .vary("busBytes=2")
                .minimize("board.tag:price")
                .minimize("frameRate:max")
                .run();
        assertEquals("2 points: 1 ok, 1 violated", result.summary().get(1), result.message());
        String row = result.summary().get(4).strip().replaceAll(" +", " ").replaceFirst("2", "41");
        assertTrue(
                Files.readString(Path.of("../docs/exploration.md"))
                        .replaceAll(" +", " ")
                        .contains(row),
                row);
    }

    /** The cores are alike, so an assignment and its mirror image are equally good, and both beat one core alone. */
    @Test
    void theAssignmentOfStagesToCoresIsExplored() throws IOException {
        SweepResult result = new Sweep(List.of(Path.of("task-assignment")), output)
                .cache(null)
                .vary("core={0,0,0,0},{0,1,0,1},{1,0,1,0}")
                .minimize("response:mean")
                .run();
        assertEquals(SweepResult.Status.COMPLETED, result.status(), result.message());
        assertTrue(Files.readString(output.resolve("results.json")).contains("\"front\": [2, 3]"));
    }
}
