package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ortho.simulator.Exports;
import dev.ortho.simulator.Model;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second application takes the decoder and a board from packed libraries. */
class ReuseTest {
    private static final int NOISE = 16;
    private static final int PERCENT = 4;

    @Test
    void theMotionDetectorSeesTheFramesThatTheSetTopBoxShows(@TempDir Path folder) throws IOException {
        byte[] stream = Arrays.copyOf(PipRun.sample(), 1700 * Multiplex.PACKET);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        Result result = new Simulation(Model.of(Path.of("motion-detector/model")))
                .library(pack("pip/parts", folder.resolve("mpeg.jar")))
                .library(pack("pip-platforms/boards", folder.resolve("boards.jar")))
                .set("input", Files.write(folder.resolve("in.ts"), stream).toString())
                .set("percent", PERCENT)
                .cache(null)
                .output(printed)
                .errors(OutputStream.nullOutputStream())
                .run();

        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
        assertEquals(
                report(PipRun.mainPicture(stream).video()),
                printed.toString(StandardCharsets.UTF_8).lines().toList());
    }

    private static Path pack(String sources, Path jar) {
        Result result = Exports.library(Model.of(Path.of(sources)), jar);
        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
        return jar;
    }

    private static List<String> report(Video video) {
        List<String> lines = new ArrayList<>();
        int samples = video.width() * video.height();
        for (int frame = 1; frame < video.frames().size(); frame++) {
            byte[] before = video.frames().get(frame - 1);
            byte[] now = video.frames().get(frame);
            long changed = IntStream.range(0, samples)
                    .filter(i -> Math.abs((now[i] & 0xFF) - (before[i] & 0xFF)) > NOISE)
                    .count();
            if (100 * changed / samples >= PERCENT) {
                lines.add("frame " + frame + ": " + 100 * changed / samples + "% changed");
            }
        }
        assertFalse(lines.isEmpty(), "the sample must have some motion");
        lines.add("motion in " + lines.size() + " of " + video.frames().size() + " frames");
        return lines;
    }
}
