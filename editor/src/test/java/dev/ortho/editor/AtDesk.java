package dev.ortho.editor;

import dev.ortho.ir.SourceFile;
import dev.ortho.project.LibraryJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the workspace share. */
abstract class AtDesk {
    Desk desk;
    Workspace workspace;

    @BeforeEach
    void openDesk(@TempDir Path folder) throws IOException {
        desk = new Desk(Files.createDirectory(folder.resolve("my modèl")));
        workspace = desk.workspace;
    }

    @AfterEach
    void clearDesk() {
        desk.clear();
    }

    /** Packs one file into lib.jar, beside the root. */
    Path pack(String entry, String text) throws IOException {
        byte[] jar = LibraryJar.pack(List.of(new SourceFile(entry, text, false)), Map.of());
        return Files.write(desk.root.resolveSibling("lib.jar"), jar);
    }
}
