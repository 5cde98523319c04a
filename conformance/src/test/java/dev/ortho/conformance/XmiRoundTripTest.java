package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ortho.conformance.generator.RandomNetwork;
import dev.ortho.conformance.generator.RandomProgram;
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
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every construct of the language comes back from XMI as the same tree, with the same links. */
class XmiRoundTripTest {
    private static final Pattern SOURCE = Pattern.compile(" source=\"[^\"]*\"");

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

    private void assertSurvives(SourceFile text) {
        String first = xmi(text);
        assertEquals(first, xmi(new SourceFile("m.xmi", first, false)), text.name());
    }

    private String xmi(SourceFile file) {
        Analysis analysis = XmiReader.analyze(frontend, List.of(file), StandardLibrary::sources, XmiFiles::isXmi);
        assertEquals(List.of(), analysis.diagnostics(), file.name());
        return SOURCE.matcher(new String(XmiWriter.write(analysis, null, path -> path), StandardCharsets.UTF_8))
                .replaceAll("");
    }
}
