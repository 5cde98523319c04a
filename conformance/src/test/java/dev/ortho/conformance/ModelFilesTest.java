package dev.ortho.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import dev.ortho.simulator.analysis.Optimization;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the files under src/test/models. {@code -Dmodels=TEXT} keeps those whose path contains the text. */
class ModelFilesTest {
    private static List<Path> allModels() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("src/test/models"))) {
            return paths.filter(path -> path.toString().endsWith(".ortho"))
                    .filter(path -> path.toString().contains(System.getProperty("models", "")))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> models() throws IOException {
        return allModels().stream()
                .filter(path -> !path.getParent().endsWith("runaway"))
                .toList();
    }

    static List<Path> runawayModels() throws IOException {
        return allModels().stream()
                .filter(path -> path.getParent().endsWith("runaway"))
                .toList();
    }

    static List<Path> referenceModels() throws IOException {
        return allModels().stream()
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

    /** At one level only, since each run starts a JVM, and these loops are private code, which no level changes. */
    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("runawayModels")
    void endsEvenIfAProcessRanAheadIntoAnEndlessLoop(Path file, @TempDir Path folder)
            throws IOException, InterruptedException {
        Model model = new Model(file.toString(), Files.readString(file), Map.of());
        Observation baseline = model.run(Configuration.BASELINE);
        new Expectation(file).check(baseline);

        for (Configuration configuration : Configuration.ALL) {
            if (configuration.level() == Optimization.FULL) {
                IsolatedRun.of(model.image(configuration), configuration.threads(), folder)
                        .assertSameAs(baseline, configuration.toString());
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
