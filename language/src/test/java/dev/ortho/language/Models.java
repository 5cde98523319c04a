package dev.ortho.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.SourceFile;
import dev.ortho.library.StandardLibrary;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks models that are given as text, against the standard library. */
final class Models {
    static final Frontend FRONTEND = new Frontend();

    private Models() {}

    /** The files are named a.ortho, b.ortho and so on. */
    static Checked check(String... files) {
        List<SourceFile> sources = IntStream.range(0, files.length)
                .mapToObj(i -> new SourceFile((char) ('a' + i) + ".ortho", files[i], false))
                .toList();
        return FRONTEND.check(sources, StandardLibrary::sources);
    }

    static Program valid(String... files) {
        Checked checked = check(files);
        assertEquals(
                List.of(),
                checked.diagnostics().stream().map(Diagnostic::render).toList());
        return Objects.requireNonNull(checked.program());
    }

    /** Asserts that the model has this one error and no other, at the text that the first file has between « and ». */
    static void rejects(String message, String marked, String... others) {
        int start = marked.indexOf('«');
        String text = marked.replace("«", "").replace("»", "");
        String before = text.substring(0, start);
        Location expected = new Location(
                new SourceFile("a.ortho", text, false),
                before.split("\n", -1).length,
                start - before.lastIndexOf('\n'),
                marked.indexOf('»') - start - 1);
        Checked checked =
                check(Stream.concat(Stream.of(text), Stream.of(others)).toArray(String[]::new));
        assertEquals(
                List.of(Diagnostic.error(expected, message).render()),
                checked.diagnostics().stream().map(Diagnostic::render).toList());
        assertNull(checked.program());
    }

    /** The same for statements in a function. */
    static void rejectsBody(String message, String statements) {
        rejects(message, "void f() { " + statements + " }");
    }

    static Routine function(Program program, String name) {
        return program.functions().values().stream()
                .filter(function -> function.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
