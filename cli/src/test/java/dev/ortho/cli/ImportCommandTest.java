package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String PLAYER = "../examples/dataflow/player.xml";

    @TempDir
    Path folder;

    @Test
    void theBehaviorGoesToStandardOutputOrIntoAFolderAndRuns() throws IOException {
        Path model = folder.resolve("new/model");

        Invocation shown = ortho("import", "sdf3", PLAYER);
        Invocation written = ortho("import", "sdf3", PLAYER, "--output", model);

        assertEquals(0, written.status(), written.err());
        assertEquals(new Invocation(0, Files.readString(model.resolve("Player.ortho")), ""), shown);
        assertEquals(
                "period: 1250 cycles, or 2500 ns\n",
                ortho("run", model, "--set", "cycle=2ns").out());
    }

    @Test
    void aFileThatExistsIsKept() throws IOException {
        Path edited = Files.writeString(folder.resolve("mine.ortho"), "// edited");

        Invocation refused = ortho("import", "sdf3", PLAYER, "--output", edited);

        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("exists already"), refused.err());
        assertEquals("// edited", Files.readString(edited));
    }

    @Test
    void aMissingInputIsInvalid() {
        assertEquals(
                new Invocation(2, "", "error: cannot read 'none.xml': there is no such file or folder\n"),
                ortho("import", "sdf3", "none.xml"));
    }

    private Invocation ortho(Object... arguments) {
        return Invocation.of(folder.resolve("cache"), arguments);
    }
}
