package dev.ortho.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the files under src/test/models. {@code -Dmodels=REGEX} keeps those whose path has a match. */
class ModelFilesTest {
    static List<Path> models() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("src/test/models"))) {
            return paths.filter(path -> path.toString().endsWith(".ortho"))
                    .filter(path -> Pattern.compile(System.getProperty("models", ""))
                            .matcher(path.toString())
                            .find())
                    .sorted()
                    .toList();
        }
    }

    static List<Path> referenceModels() throws IOException {
        return models().stream()
                .filter(path -> path.getParent().endsWith("reference"))
                .toList();
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("models")
    void givesItsExpectedResultInEveryConfiguration(Path file) throws IOException {
        Expectation expectation = new Expectation(file);
        Model model = new Model(file.toString(), Files.readString(file), Map.of()).until(expectation.until());

        expectation.check(model.runEverywhere());
    }

    /** Some of the models let a process run ahead into an endless loop. */
    @AfterAll
    static void noThreadOutlivesItsRun() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("ortho-")) {
                thread.join(Model.PATIENCE.toMillis());
                assertFalse(thread.isAlive(), thread.getName() + " is still running");
            }
        }
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("referenceModels")
    void givesTheBaselinesResultThroughThePublicApi(Path file) throws IOException {
        Observation baseline = new Model(file.toString(), Files.readString(file), Map.of()).run(Configuration.BASELINE);
        ByteArrayOutputStream output = new ByteArrayOutputStream();

        Result result = new Simulation(List.of(file))
                .cache(null)
                .output(output)
                .errors(OutputStream.nullOutputStream())
                .run();

        assertEquals(baseline.output(), output.toString(UTF_8));
        assertEquals(baseline.exitStatus(), result.status().exitStatus());
        assertEquals(baseline.message(), result.message());
    }
}
