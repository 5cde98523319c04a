package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryCopiesTest {
    @ParameterizedTest
    @ValueSource(strings = {"../../../a.ortho", "/a.ortho", "..\\..\\..\\a.ortho", "C:a.ortho"})
    void noEntryOfAJarIsCopiedOutsideTheFolder(String entry, @TempDir Path root) throws IOException {
        Path folder = root.resolve("one/two/copies");
        Path copy = new LibraryCopies(folder).write(new SourceFile("lib.jar!/" + entry, "package a;", false));

        try (Stream<Path> files = Files.walk(root)) {
            assertEquals(List.of(copy), files.filter(Files::isRegularFile).toList());
        }
        assertEquals(folder, copy.getParent().getParent());
        assertEquals(-1, copy.getFileName().toString().replace(':', '\\').indexOf('\\'));
    }
}
