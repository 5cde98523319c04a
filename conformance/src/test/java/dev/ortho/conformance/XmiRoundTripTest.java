package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.conformance.generator.RandomNetwork;
import dev.ortho.conformance.generator.RandomProgram;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Frontend;
import dev.ortho.language.validation.Analysis;
import dev.ortho.language.xmi.XmiReader;
import dev.ortho.language.xmi.XmiWriter;
import dev.ortho.library.StandardLibrary;
import dev.ortho.project.XmiFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every construct of the language comes back from XMI as the same tree, with the same links. */
class XmiRoundTripTest {
    private static final Pattern SOURCE = Pattern.compile(" source=\"[^\"]*\"");

    private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"");

    private final Frontend frontend = new Frontend();

    @Test
    void everyModelFileSurvives() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/models"))) {
            List<Path> models =
                    files.filter(file -> file.toString().endsWith(".ortho")).toList();
            assertFalse(models.isEmpty());
            for (Path model : models) {
                assertSurvives(new SourceFile(model.toString(), Files.readString(model), false));
            }
        }
    }

    @Test
    void seededRandomProgramsSurvive() {
        for (long seed = 0; seed < Long.getLong("ortho.xmi.seeds", 3); seed++) {
            assertSurvives(
                    new SourceFile("program-" + seed, RandomProgram.of(seed).text(), false));
            assertSurvives(
                    new SourceFile("network-" + seed, RandomNetwork.of(seed).text(), false));
        }
    }

    /** Each mutation drops, doubles or swaps a line, or gives an attribute another one's value. */
    @Test
    void aDamagedFileGivesLocatedErrorsAndNeverAnException() throws IOException {
        Path model = Path.of("src/test/models/reference/mapped-squarer.ortho");
        List<String> lines = xmi(new SourceFile("m.ortho", Files.readString(model), false))
                .lines()
                .toList();
        int refused = 0;
        long seeds = 30 * Long.getLong("ortho.xmi.seeds", 3);
        for (long seed = 0; seed < seeds; seed++) {
            SourceFile file = new SourceFile("m.xmi", mutated(lines, new Random(seed)), false);
            List<Diagnostic> errors =
                    assertDoesNotThrow(() -> analyze(file), "seed " + seed).diagnostics();
            errors.forEach(error -> assertEquals(file, error.location().file(), error.render()));
            refused += errors.isEmpty() ? 0 : 1;
        }
        assertTrue(refused > seeds / 2);
    }

    private static String mutated(List<String> original, Random dice) {
        List<String> lines = new ArrayList<>(original);
        int here = dice.nextInt(lines.size());
        int there = dice.nextInt(lines.size());
        List<MatchResult> values = VALUE.matcher(lines.get(here)).results().toList();
        List<MatchResult> others = VALUE.matcher(lines.get(there)).results().toList();
        if (!values.isEmpty() && !others.isEmpty() && dice.nextBoolean()) {
            String value = values.get(dice.nextInt(values.size())).group();
            lines.set(
                    here,
                    lines.get(here)
                            .replace(
                                    value,
                                    others.get(dice.nextInt(others.size())).group()));
        } else {
            switch (dice.nextInt(3)) {
                case 0 -> lines.remove(here);
                case 1 -> lines.add(there, lines.get(here));
                default -> Collections.swap(lines, here, there);
            }
        }
        return String.join("\n", lines);
    }

    private Analysis analyze(SourceFile file) {
        return XmiReader.analyze(frontend, List.of(file), StandardLibrary::sources, XmiFiles::isXmi);
    }

    private void assertSurvives(SourceFile text) {
        String first = xmi(text);
        assertEquals(first, xmi(new SourceFile("m.xmi", first, false)), text.name());
    }

    private String xmi(SourceFile file) {
        Analysis analysis = analyze(file);
        assertEquals(List.of(), analysis.diagnostics(), file.name());
        return SOURCE.matcher(new String(XmiWriter.write(analysis, null, path -> path), StandardCharsets.UTF_8))
                .replaceAll("");
    }
}
