package dev.ortho.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
    @TempDir
    Path folder;

    @Test
    void foldersAreSearchedInTheOrderOfCodesWithoutHiddenOrOtherFiles() throws IOException {
        for (String name : List.of("b.ortho", "Z.ortho", "a/x.ortho", "a.txt", ".#b.ortho", ".git/c.ortho")) {
            write(name, "");
        }
        assertEquals(List.of("Z.ortho", "a/x.ortho", "b.ortho"), names(load(folder)));
    }

    @Test
    void aFileReachedTwiceCountsOnce() throws IOException {
        Path file = write("a/m.ortho", "");
        Files.createSymbolicLink(folder.resolve("link.ortho"), file);
        Files.createSymbolicLink(folder.resolve("a/loop"), folder);
        Sources sources = Sources.load(List.of(file, folder, folder.resolve("a/../a/m.ortho")), List.of(folder));
        assertEquals(List.of("a/m.ortho"), names(sources.model()));
        assertEquals(List.of(), sources.libraries());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkGivesTheEncodingAndLineBreaksBecomeLineFeeds(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("m.ortho"), "\uFEFFé\r\n時\rz\n".getBytes(Charset.forName(encoding)));
        assertEquals("é\n時\nz\n", load(file).get(0).text());
    }

    @Test
    void aLegacyCodePageIsRefusedAtTheFirstBadByte() throws IOException {
        Path file = Files.write(folder.resolve("m.ortho"), "// one\r\n// café\r\n".getBytes(ISO_8859_1));
        assertEquals(
                file + ":2:7: error: byte 0xE9 is not valid UTF-8 here; save the file as UTF-8\n// caf\uFFFD\n      ^",
                refusal(file));
    }

    @Test
    void utf16WithoutAMarkIsNamedAsTheLikelyCause() throws IOException {
        Path file = Files.write(folder.resolve("m.ortho"), "behavior Main {}".getBytes(UTF_16LE));
        assertTrue(refusal(file).contains(":1:2: error: a zero byte is not text; if this is UTF-16"));
    }

    @Test
    void aMissingFileAndAnEmptyFolderAreErrors() {
        Path missing = folder.resolve("m.ortho");
        assertEquals("error: cannot read '" + missing + "': there is no such file or folder", refusal(missing));
        assertEquals("error: there is no .ortho file in '" + folder + "'", refusal(folder));
    }

    @Test
    void libraryFilesAreFoundByTheirDeclaredPackageInFoldersAndJars() throws IOException {
        write("lib/any/one.ortho", "// package wrong;\n/* package wrong; */ package acme . /* ; */ dsp;");
        write("lib/loose.ortho", "const int packages = 1;");
        Path jar = folder.resolve("more.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("acme/two.ortho"));
            zip.write("package acme.dsp;".getBytes(UTF_8));
        }
        Map<String, List<SourceFile>> packages =
                Sources.load(List.of(), List.of(folder.resolve("lib"), jar)).libraryPackages();
        assertEquals(Set.of("acme.dsp", ""), packages.keySet());
        assertEquals(List.of("lib/any/one.ortho", "more.jar!/acme/two.ortho"), names(packages.get("acme.dsp")));
    }

    @Test
    void aLibraryThatIsNoJarIsRefused() throws IOException {
        Path file = write("lib.jar", "text");
        assertEquals(
                "error: the library '" + file + "' is neither a folder nor an intact jar",
                assertThrows(InvalidModelException.class, () -> Sources.load(List.of(), List.of(file)))
                        .getMessage());
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static List<SourceFile> load(Path path) {
        return Sources.load(List.of(path), List.of()).model();
    }

    private static String refusal(Path path) {
        return assertThrows(InvalidModelException.class, () -> load(path)).getMessage();
    }

    private List<String> names(List<SourceFile> files) {
        return files.stream()
                .map(file -> folder.relativize(Path.of(file.name())).toString())
                .toList();
    }
}
