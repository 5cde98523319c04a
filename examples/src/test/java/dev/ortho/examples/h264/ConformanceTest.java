package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The ITU-T streams that lie beside the checkout. */
class ConformanceTest {
    private static final Path STREAMS = Path.of("..", "..", "shared", "streams");

    @TestFactory
    Stream<DynamicTest> everyStreamDecodesToTheMd5InTheManifest() throws IOException {
        if (!Files.isDirectory(STREAMS)) {
            // A factory that is aborted would be reported as no test at all.
            return Stream.of(DynamicTest.dynamicTest(
                    "the manifest", () -> abort("the shared streams are not beside this checkout")));
        }
        List<List<String>> table = Files.readAllLines(STREAMS.resolve("MANIFEST.tsv")).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        List<List<String>> rows =
                table.stream().filter(row -> row.get(0).startsWith("h264/")).toList();
        assertFalse(rows.isEmpty());
        return rows.stream()
                .map(row -> DynamicTest.dynamicTest(row.get(0), () -> {
                    Y4m video = Decoding.of(Files.readAllBytes(STREAMS.resolve(row.get(0))))
                            .cleanVideo();
                    assertEquals(
                            row.get(table.get(0).indexOf("frames")),
                            Integer.toString(video.frames().size()));
                    assertEquals(row.get(table.get(0).indexOf("yuv420p_md5")), video.md5());
                }));
    }
}
