package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The part of the cache that an installation's launcher keeps, with a stand-in for Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
class InstalledLauncherTest {
    @TempDir
    Path folder;

    @Test
    void theClassArchiveIsPrivateAndIsMadeAgainAfterDamageOrAnUpgrade() throws Exception {
        Workbench bench = new Workbench(folder);
        bench.write("bin/ortho", Files.readString(Path.of("src/main/launcher/ortho")));
        bench.write("lib/launch.sh", Files.readString(Path.of("src/main/launcher/launch.sh")));
        bench.write("lib/ortho.jar", "one release");
        assertTrue(bench.write("jdk/bin/java", """
                        #!/bin/sh
                        case $* in
                            -version) echo 'openjdk version "17.0.1"' >&2 ;;
                            *DumpLoadedClassList*) echo java/lang/Object >loaded ;;
                            -Xshare:dump*) echo intact >classes.jsa ;;
                        esac
                        """).toFile().setExecutable(true));

        assertTrue(prepares());
        assertFalse(prepares());
        assertEquals(
                "rwx------",
                PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("cache/launcher"))));

        Files.setLastModifiedTime(kept(".options"), FileTime.from(Instant.now().minusSeconds(60)));
        Files.writeString(kept(".jsa"), "damaged");
        assertTrue(prepares());
        assertEquals("intact\n", Files.readString(kept(".jsa")));

        Files.writeString(kept(".options"), "damaged\n");
        assertTrue(prepares());
        assertFalse(prepares());

        bench.write("lib/ortho.jar", "the next release");
        assertTrue(prepares());
    }

    private boolean prepares() throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", folder.resolve("bin/ortho").toString(), "run");
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("ORTHO_CACHE", folder.resolve("cache").toString());
        Invocation run = Invocation.of(builder, folder);
        assertEquals(0, run.status(), run.err());
        return run.err().contains("preparing");
    }

    private Path kept(String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache/launcher"))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
