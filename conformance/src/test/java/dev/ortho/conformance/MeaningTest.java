package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.ortho.conformance.generator.RandomNetwork;
import dev.ortho.conformance.generator.RandomProgram;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Frontend;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.validation.Analysis;
import dev.ortho.language.xmi.XmiReader;
import dev.ortho.language.xmi.XmiWriter;
import dev.ortho.library.StandardLibrary;
import dev.ortho.project.XmiFiles;
import dev.ortho.simulator.front.Checker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A model that is laid out at random and then formatted, or exported as XMI and read again, does what it did. For a
 * longer search, set the property {@code ortho.meaning.seeds}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MeaningTest {
    private static final List<String> GAPS =
            List.of(" ", "   ", "\t", "\n", "\n\n\n ", " /* c */ ", "/**/", " // c\n", "\n/*\n* c\n*/", "/** d */");
    private static final String MARKS = "(){}[],;";

    private final Frontend frontend = new Frontend();
    private final Analyzer analyzer = new Analyzer();

    static LongStream seeds() {
        long first = Long.getLong("ortho.meaning.firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("ortho.meaning.seeds", 2));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aProgramPrintsWhatItsGeneratorExpects(long seed) {
        RandomProgram program = RandomProgram.of(seed);
        forms("program", program.text(), seed)
                .forEach((name, form) -> Observation.assertSameLines(
                        program.output(),
                        new Model(name, form, Map.of())
                                .run(Configuration.OPTIMIZED)
                                .output(),
                        name));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aNetworkRunsAsItsOriginalDoes(long seed, @TempDir Path folder) {
        RandomNetwork network = RandomNetwork.of(seed);
        Function<Program, List<?>> run = program -> {
            Observation seen = Model.writingTo(folder, "network", program)
                    .until(network.until())
                    .observed(true)
                    .run(Configuration.OPTIMIZED);
            return List.of(
                    seen.exitStatus(),
                    seen.outcome().time(),
                    seen.outcome().steps(),
                    seen.output(),
                    seen.warnings(),
                    seen.files(),
                    seen.observed());
        };
        List<?> expected = run.apply(Model.check("original", network.text()));

        forms("network", network.text(), seed).forEach((name, form) -> assertEquals(expected, run.apply(form), name));
    }

    /** These use every construct of the language, and say what they must print. */
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aModelFileDoesWhatItsCommentsSay(long seed) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of("src/test/models"))) {
            files = all.filter(file -> file.toString().endsWith(".ortho"))
                    .sorted()
                    .toList();
        }
        Path file = files.get((int) (seed % files.size()));
        String text = Files.readString(file);
        Expectation expectation = new Expectation(file);
        Observation original = new Model(file.toString(), text, Map.of())
                .until(expectation.until())
                .run(Configuration.OPTIMIZED);
        expectation.check(original);

        forms(file.toString(), text, seed).forEach((name, form) -> {
            Observation seen =
                    new Model(name, form, Map.of()).until(expectation.until()).run(Configuration.OPTIMIZED);
            Observation.assertSameLines(original.output(), seen.output(), file + " as " + name);
            assertEquals(original.exitStatus(), seen.exitStatus(), file + " as " + name);
            assertEquals(original.outcome().time(), seen.outcome().time(), file + " as " + name);
        });
    }

    private Map<String, Program> forms(String file, String text, long seed) {
        String shaken = shake(text, new SplittableRandom(seed));
        String formatted = format(shaken);
        assertNotEquals(shaken, formatted);
        Observation.assertSameLines(formatted, format(formatted), "formatting again");

        Analysis analysis = analyze(file, formatted);
        String xmi = new String(XmiWriter.write(analysis, null, path -> path), StandardCharsets.UTF_8);
        return Map.of("formatted", Checker.require(analysis), "XMI", Checker.require(analyze("m.xmi", xmi)));
    }

    /** Widens some gaps between words, and closes some where that cannot join two. */
    private static String shake(String text, SplittableRandom random) {
        StringBuilder shaken = new StringBuilder();
        int done = 0;
        for (Lexeme word : Lexeme.split(text)) {
            String gap = text.substring(done, word.offset());
            boolean closes = gap.equals(" ")
                    && done > 0
                    && (MARKS.contains(word.text()) || MARKS.indexOf(text.charAt(done - 1)) >= 0)
                    && random.nextBoolean();
            shaken.append(closes ? "" : gap);
            if (random.nextInt(10) == 0) {
                shaken.append(text.startsWith("/", done - 1) ? " " : "").append(GAPS.get(random.nextInt(GAPS.size())));
            }
            shaken.append(word.text());
            done = word.end();
        }
        return shaken.toString();
    }

    private String format(String text) {
        return new Lines(text).apply(analyzer.format(new SourceFile("m.ortho", text, false)));
    }

    private Analysis analyze(String name, String text) {
        return XmiReader.analyze(
                frontend, List.of(new SourceFile(name, text, false)), StandardLibrary::sources, XmiFiles::isXmi);
    }
}
