package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    private static final String UNTIDY = "const int A=1;";
    private static final String TIDY = "const int A = 1;\n";

    @TempDir
    Path folder;

    @Test
    void aCheckNamesTheFilesAndChangesNone() throws IOException {
        Path untidy = Files.writeString(folder.resolve("a.ortho"), UNTIDY);
        Path tidy = Files.writeString(folder.resolve("b.ortho"), TIDY);
        assertEquals(new Invocation(1, untidy + "\n", ""), Invocation.of(folder, "format", "--check", folder, untidy));
        assertEquals(UNTIDY, Files.readString(untidy));
        assertEquals(new Invocation(0, "", ""), Invocation.of(folder, "format", "--check", tidy));
    }

    @Test
    void aFileWithAnErrorIsLeftAloneAndTheOthersAreFormatted() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.ortho"), "const int  A=;");
        Path untidy = Files.writeString(folder.resolve("b.ortho"), UNTIDY);
        Invocation format = Invocation.of(folder, "format", folder, folder.resolve("missing.ortho"));
        assertEquals(2, format.status());
        assertEquals(untidy + "\n", format.out());
        assertTrue(format.err().startsWith(broken + ":1:14: error: expected an expression"), format.err());
        assertTrue(format.err().endsWith("missing.ortho': there is no such file or folder\n"), format.err());
        assertEquals(List.of("const int  A=;", TIDY), List.of(Files.readString(broken), Files.readString(untidy)));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs links and POSIX permissions")
    void aLinkStaysALinkAndAFileKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ortho"), UNTIDY);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-r--"));
        Path link = Files.createSymbolicLink(folder.resolve("link.ortho"), file);
        assertEquals(0, Invocation.of(folder, "format", link).status());
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(TIDY, Files.readString(file));
        assertEquals("rw-rw-r--", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
