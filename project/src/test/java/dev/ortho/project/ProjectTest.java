package dev.ortho.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
    @TempDir
    Path folder;

    @Test
    void aFolderWithAProjectFileStandsForItsSourcesLibrariesAndTop() throws IOException {
        write("app/ortho.project", "format = 1\nsource = model\nlibrary = ../dsp\ntop = Board\n");
        write("app/model/m.ortho", "");
        write("app/drafts/old.ortho", "");
        write("dsp/fir.ortho", "package dsp;");

        for (String path : List.of("app", "app/ortho.project")) {
            Sources sources = load(path);
            assertEquals(List.of("app/model/m.ortho"), names(sources.model()));
            assertEquals(List.of("dsp/fir.ortho"), names(sources.libraries()));
            assertEquals("Board", sources.top());
        }
    }

    @Test
    void librariesAndProjectsInsideTheSourcesAreNotSources() throws IOException {
        write("app/ortho.project", "library = lib");
        write("app/m.ortho", "");
        write("app/lib/l.ortho", "package l;");
        write("app/demo/ortho.project", "");
        write("app/demo/d.ortho", "");

        assertEquals(List.of("app/m.ortho"), names(load("app").model()));
        assertEquals(List.of("app/lib/l.ortho"), names(load("app").libraries()));
    }

    @Test
    void aLibrarysOwnLibrariesAreFollowedOnceEvenInACycle() throws IOException {
        write("app/ortho.project", "library = ../a\nlibrary = ../b");
        write("a/ortho.project", "library = ../b\nlibrary = ../c");
        write("b/ortho.project", "library = ../a\nlibrary = ../c\nlibrary = ../app");
        for (String name : List.of("app", "a", "b", "c")) {
            write(name + "/f.ortho", "");
        }

        assertEquals(
                List.of("a/f.ortho", "b/f.ortho", "c/f.ortho"),
                names(load("app").libraries()));
    }

    @Test
    void aHardLinkIsTheSameFile() throws IOException {
        Files.createLink(folder.resolve("b.ortho"), write("a.ortho", ""));

        assertEquals(List.of("a.ortho"), names(load("").model()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromWindowsReadsTheSame(String encoding) throws IOException {
        write("my models/#1/m.ortho", "");
        String text =
                "\uFEFF# modèle\r\n\r\n  source\t=  \"my models\\#1\"  # quoted\r\nsource=my models\\#1 # bare\r\n";
        Files.write(folder.resolve("ortho.project"), text.getBytes(encoding));

        assertEquals(List.of("my models/#1/m.ortho"), names(load("").model()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            libary = x      | 2:1: error: a project file has no setting 'libary'; did you mean 'library'?
            library x       | 2:1: error: a line of a project file reads KEY = VALUE
            library =       | 2:10: error: 'library' needs a value
            library = gone  | 2:11: error: cannot read '
            library = “a b” | 2:11: error: this is a curly quote
            library\u00A0= x | 2:8: error: this is a non-breaking space
            top = B         | 2:7: error: the top is already 'A'
            format = 2      | 2:10: error: this project file is of format 2, and needs a later release
            """)
    void aFaultIsLocatedInTheProjectFile(String line, String message) throws IOException {
        write("m.ortho", "");
        Path file = write("ortho.project", "top = A\n" + line);

        String error = assertThrows(InvalidModelException.class, () -> load("")).getMessage();
        assertTrue(error.startsWith(file + ":" + message), error);
    }

    @Test
    void anEditorsTextsReplaceAndAddFiles() throws IOException {
        Path saved = write("a.ortho", "old");
        Map<Path, String> unsaved = Map.of(saved, "new", folder.resolve("b.ortho"), "more");

        List<SourceFile> model =
                Sources.load(List.of(folder), List.of(), unsaved).model();
        assertEquals(
                List.of("new", "more"), model.stream().map(SourceFile::text).toList());
    }

    @Test
    void theNearestProjectFileIsFoundFromASource() throws IOException {
        write("ortho.project", "");
        Path inner = write("a/ortho.project", "");

        assertEquals(Optional.of(inner), Project.fileAbove(write("a/b/m.ortho", "")));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Sources load(String path) {
        return Sources.load(List.of(folder.resolve(path)), List.of());
    }

    private List<String> names(List<SourceFile> files) {
        return files.stream()
                .map(file -> Folders.portableName(folder.relativize(Path.of(file.name()))))
                .toList();
    }
}
