package dev.ortho.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceFreedomTest {
    @ParameterizedTest
    @CsvSource({
        "pip, pip.y4m",
        "jpeg, picture.jpg",
        "canny, edges.png",
        "fib,",
        "dvd-player,",
        "task-graph,",
        "shared-medium,",
        "coherence,",
        "air-traffic,",
        "dining-philosophers,",
        "producer-consumer,"
    })
    void anExampleHasNoRace(String example, String output, @TempDir Path folder) {
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        Simulation simulation =
                new Simulation(List.of(Path.of(example))).cache(null).output(report);
        if (output != null) {
            simulation.set("output", folder.resolve(output).toString());
        }

        Result result = simulation.races();

        assertEquals("no races\n", report.toString(StandardCharsets.UTF_8));
        assertEquals(Result.Status.COMPLETED, result.status());
    }
}
