package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemCCommandTest {
    @TempDir
    Path folder;

    @Test
    void everyOptionReachesTheExport() throws IOException {
        Invocation export = export(
                "--top", "Meter", "--set", "window=6", "--until", "2us", "--optimize", "none", "--native-channels");

        assertEquals(List.of(0, ""), List.of(export.status(), export.out()));
        assertTrue(export.err().contains("ortho::model::Meter and returns ortho::run(ortho::Time{2000000}"));
        String netlists = Files.readString(folder.resolve("model.h"));
        assertTrue(netlists.contains("Averager averager{\"averager\", 6};"), netlists);
        assertTrue(netlists.contains("processCentric */ true"), netlists);
    }

    @Test
    void aMisspeltParameterIsInvalidAsForARun() {
        Invocation export = export("--top", "Meter", "--native-channels", "--set", "windw=6");

        assertEquals(2, export.status());
        assertTrue(export.err().contains("did you mean 'window'?"), export.err());
    }

    private Invocation export(String... options) {
        Stream<Object> start = Stream.of("export", "systemc", "../examples/cosimulation", "--output", folder);
        return Invocation.of(
                folder.resolve("cache"),
                Stream.concat(start, Stream.of(options)).toArray());
    }
}
