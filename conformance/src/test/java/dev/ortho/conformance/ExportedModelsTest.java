package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.conformance.generator.RandomNetwork;
import dev.ortho.conformance.generator.RandomProgram;
import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import dev.ortho.systemc.SystemCExport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Exports model files and random models, builds them, and holds each against the simulator. The optimization levels
 * take turns. All reference cases are run, with a part of the rest; for everything, from the top folder:
 *
 * <pre>
 * mvn test -Dquick -pl conformance -am -Dtest=ExportedModelsTest -Dsurefire.failIfNoSpecifiedTests=false \
 *     -DexportAll -DexportSeeds=100 -DcxxFlags='-O1 -fsanitize=undefined -fno-sanitize-recover'
 * </pre>
 */
class ExportedModelsTest {
    private static final int SAMPLED_FILES = 14;
    private static final int DEFAULT_SEEDS = 3;

    /** The setting {@code folder} is given only to a model that writes files. */
    private record Case(String name, Path file, long until, boolean writesFiles, Optimization level) {}

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private final List<Case> cases = new ArrayList<>();

    @TestFactory
    Stream<DynamicTest> anExportDoesWhatTheSimulatorDoes() throws IOException {
        Cpp.require("g++");
        for (Path file : modelFiles()) {
            String name = file.getParent().getFileName() + "-"
                    + file.getFileName().toString().replace(".ortho", "");
            add(name, file, new Expectation(file).until(), false);
        }
        long first = Long.getLong("firstSeed", 0);
        for (long seed = first; seed < first + Long.getLong("exportSeeds", DEFAULT_SEEDS); seed++) {
            RandomNetwork network = RandomNetwork.of(seed);
            add(
                    "network-" + seed,
                    Files.writeString(folder.resolve("network-" + seed + ".ortho"), network.text()),
                    network.until(),
                    true);
            add(
                    "program-" + seed,
                    Files.writeString(
                            folder.resolve("program-" + seed + ".ortho"),
                            RandomProgram.of(seed).text()),
                    Long.MAX_VALUE,
                    false);
        }
        CppBatch batch = new CppBatch(folder);
        for (Case each : cases) {
            SystemCExport export =
                    new SystemCExport(List.of(each.file)).until(each.until).optimization(each.level);
            Cpp.export(each.writesFiles ? export.set("folder", "written") : export, batch.add(each.name));
        }
        batch.build();
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(each.name + " at " + each.level, () -> check(each, batch)));
    }

    private static List<Path> modelFiles() throws IOException {
        List<Path> always = new ArrayList<>(ModelFilesTest.referenceModels());
        List<Path> others = new ArrayList<>(ModelFilesTest.models());
        others.removeAll(always);
        // An export has the limits of its own host.
        others.removeIf(file -> file.getParent().endsWith("limits"));
        Collections.shuffle(others, new Random(1));
        try (Stream<Path> own = Files.list(Path.of("src/test/exports"))) {
            own.filter(Files::isRegularFile)
                    .filter(file -> Pattern.compile(System.getProperty("models", ""))
                            .matcher(file.toString())
                            .find())
                    .sorted()
                    .forEach(always::add);
        }
        return Stream.concat(
                        always.stream(),
                        others.stream().limit(System.getProperty("exportAll") == null ? SAMPLED_FILES : others.size()))
                .toList();
    }

    private void add(String name, Path file, long until, boolean writesFiles) {
        List<Optimization> levels =
                List.of(Optimization.FULL, Optimization.NONE, Optimization.FULL, Optimization.NER, Optimization.MC);
        cases.add(new Case(
                name,
                file,
                until,
                writesFiles,
                levels.get((cases.size() + Integer.getInteger("firstLevel", 0)) % levels.size())));
    }

    private void check(Case each, CppBatch batch) throws IOException {
        Path written = Files.createDirectory(folder.resolve(each.name).resolve("written"));
        Path expected = Files.createDirectory(folder.resolve(each.name).resolve("expected"));
        Cpp.Run run = batch.run(each.name);

        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Simulation simulation = new Simulation(List.of(each.file))
                .until(each.until)
                .threads(1)
                .cache(null)
                .output(output)
                .errors(errors);
        Result result = (each.writesFiles ? simulation.set("folder", expected.toString()) : simulation).run();

        Observation.assertSameLines(
                output.toString(StandardCharsets.UTF_8), run.output(), each.name + " " + run.errors());
        assertEquals(result.status().exitStatus(), run.status(), run.errors());
        assertEquals(headlines(errors.toString(StandardCharsets.UTF_8)), headlines(run.errors()));
        assertEquals(contents(expected), contents(written));
        Path reference =
                each.file.resolveSibling(each.file.getFileName().toString().replace(".ortho", ".out"));
        assertTrue(
                !Files.exists(reference) || Files.readString(reference).equals(run.output()), reference + " differs");
    }

    /** The warnings, the errors and who met them when, without the places and the details that an export lacks. */
    private static List<String> headlines(String errors) {
        return errors.lines()
                .filter(line -> line.matches("warning: .*|(\\S+: )?error: .*|  (in|while) .*'.*"))
                .map(line -> line.replaceFirst("^\\S+: error", "error").replaceFirst("(is violated in [^:]*).*", "$1"))
                .map(line -> line.replaceFirst(", past the limit of [0-9,]+", ""))
                .toList();
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
