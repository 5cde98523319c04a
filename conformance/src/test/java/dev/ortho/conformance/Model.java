package dev.ortho.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.library.StandardLibrary;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.simulator.codegen.CodeStore;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.launch.Inquiry;
import dev.ortho.simulator.launch.Launcher;
import dev.ortho.simulator.launch.Outcome;
import dev.ortho.simulator.launch.Progress;
import dev.ortho.simulator.launch.RunOptions;
import dev.ortho.simulator.races.RaceLog;
import dev.ortho.simulator.runtime.Prediction;
import dev.ortho.simulator.runtime.Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model that is checked once and run many times. That, and injecting host delays, is why this goes one layer below
 * the public API.
 */
final class Model {
    private static final Frontend FRONTEND = new Frontend();

    /** Only a run that hangs takes this long. */
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String name;
    private final Design design;
    private final Map<Request, Image> images = new HashMap<>();
    private @Nullable Path outputFolder;
    private long until = Long.MAX_VALUE;
    private boolean observed;
    private boolean traced;
    private boolean measured;

    Model(String name, String text, Map<String, String> settings) {
        this(name, check(name, text), settings);
    }

    Model(String name, Program program, Map<String, String> settings) {
        this.name = name;
        design = Elaborator.elaborate(program, null, settings);
    }

    /** A model whose top netlist has the parameter {@code folder}, where all files that it writes go. */
    static Model writingTo(Path folder, String name, String text) {
        return writingTo(folder, name, check(name, text));
    }

    static Model writingTo(Path folder, String name, Program program) {
        Model model = new Model(name, program, Map.of("folder", folder.toString()));
        model.outputFolder = folder;
        return model;
    }

    static Program check(String name, String text) {
        Checked checked = FRONTEND.check(List.of(new SourceFile(name, text, false)), StandardLibrary::sources);
        return Objects.requireNonNull(
                checked.program(),
                () -> checked.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
    }

    Model until(long picoseconds) {
        until = picoseconds;
        return this;
    }

    /** From now on, runs have an observer, as they do for a report. A traced one is told more. */
    Model observed(boolean withTrace) {
        observed = true;
        traced = withTrace;
        images.clear();
        return this;
    }

    /** From now on, runs measure themselves, as for {@code explain --parallel}. They use all threads from the start. */
    Model measured() {
        measured = true;
        return this;
    }

    /** Runs it in every configuration, requires one result from all, and gives that. */
    Observation runEverywhere() {
        return runEverywhere(name.hashCode());
    }

    Observation runEverywhere(long jitterSeed) {
        Observation baseline = run(Configuration.BASELINE);
        for (int i = 1; i < Configuration.ALL.size(); i++) {
            Configuration configuration = Configuration.ALL.get(i);
            // Undisturbed runs are needed too: only they get far ahead.
            boolean disturbed = ((jitterSeed + i) & 1) == 0;
            OptionalLong jitter = disturbed ? OptionalLong.of(jitterSeed + i) : OptionalLong.empty();
            run(configuration, jitter)
                    .assertSameAs(baseline, name + " " + configuration + (disturbed ? ", with jitter" : ""));
        }
        return baseline;
    }

    Observation run(Configuration configuration) {
        return run(configuration, OptionalLong.empty());
    }

    Observation run(Configuration configuration, OptionalLong jitter) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream warnings = new ByteArrayOutputStream();
        Recorder recorder = new Recorder();
        RunOptions options = new RunOptions(
                        until, configuration.threads(), jitter, output, warnings, observed ? recorder : null)
                .with(new Inquiry(
                        configuration.predictions(),
                        OptionalLong.empty(),
                        measured ? new Profile() : null,
                        new RaceLog(),
                        OptionalLong.empty()));
        Outcome outcome = assertTimeoutPreemptively(
                PATIENCE,
                () -> Launcher.run(image(configuration), options, new Progress()),
                name + " " + configuration);
        return new Observation(
                outcome, output.toString(UTF_8), warnings.toString(UTF_8), takeFiles(), recorder.toString());
    }

    /** The number of threads matters to the compiler only when the scheduler is left to it. */
    Image image(Configuration configuration) {
        boolean overlaps = configuration.predictions().contains(Prediction.MAPPING);
        return images.computeIfAbsent(
                new Request(
                        configuration.level(),
                        configuration.scheduler(),
                        true,
                        traced,
                        overlaps,
                        Request.Watch.NOTHING),
                request -> Compiler.compile(design, request, CodeStore.NONE));
    }

    /** Removes them, so that no run is credited with another's. */
    private Map<String, ByteBuffer> takeFiles() {
        Map<String, ByteBuffer> files = new TreeMap<>();
        try (Stream<Path> paths = outputFolder == null ? Stream.empty() : Files.list(outputFolder)) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), ByteBuffer.wrap(Files.readAllBytes(path)));
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}
