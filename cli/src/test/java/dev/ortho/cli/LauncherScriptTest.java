package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script in a miniature checkout, with stand-ins for Maven and Java that record how they are called. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
class LauncherScriptTest {
    @TempDir
    Path folder;

    private Path root;
    private Path link;

    @BeforeEach
    void makeCheckout() throws IOException {
        root = folder.resolve("my checkout");
        for (String file : List.of("ortho", "cli/src/main/launcher/launch.sh")) {
            script(root.resolve(file), Files.readString(Path.of("..", file)));
        }
        for (String file : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java", "cli/src/test/T.java")) {
            script(root.resolve(file), "");
        }
        script(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo built >>builds
                echo maven chatter
                [ ! -f slow ] || sleep 1
                [ ! -f broken ] && touch cli/target/ortho.jar
                """);
        script(folder.resolve("jdk/bin/java"), """
                #!/bin/sh
                [ "$1" != -version ] || { echo "openjdk version \\"${RELEASE:-17}.0.1\\"" >&2; exit; }
                printf '[%s]' "$@"
                exit 3
                """);
        link = Files.createSymbolicLink(folder.resolve("bin/ortho"), Path.of("../my checkout/ortho"));
    }

    @Test
    void itBuildsOnFirstUseAndAfterAChangeToTheProductAlone() throws Exception {
        Invocation first = launch(Map.of());
        assertEquals(1, first.err().lines().count(), first.err());
        assertTrue(first.err().startsWith("ortho: building"));
        Files.writeString(root.resolve("cli/src/test/T.java"), "changed");
        assertEquals("", launch(Map.of()).err());
        assertEquals(1, builds());
        Files.writeString(root.resolve("cli/src/main/A.java"), "changed");
        launch(Map.of());
        Files.delete(root.resolve("cli/src/main/A.java"));
        launch(Map.of());
        assertEquals(3, builds());
    }

    @Test
    void argumentsOptionsAndTheExitStatusPassThrough() throws Exception {
        Invocation run = launch(Map.of("ORTHO_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC"));
        assertEquals(3, run.status());
        assertTrue(run.out().endsWith("[dev.ortho.cli.Main][run][a b][*][]"), run.out());
        assertTrue(run.out().contains("[-Xmx1g][-XX:+UseG1GC]"), run.out());
        assertFalse(run.out().contains("collector.options") || run.out().contains("terminal"), run.out());
    }

    @Test
    void twoAtOnceBuildOnceEvenAfterAKilledBuild() throws Exception {
        Files.createFile(root.resolve("slow"));
        Path home = Files.createDirectories(root.resolve("cli/target/launcher"));
        Files.createSymbolicLink(home.resolve("lock"), Path.of("2147483647"));
        FutureTask<Invocation> other = new FutureTask<>(() -> launch(Map.of()));
        new Thread(other).start();
        assertEquals(3, launch(Map.of()).status());
        assertEquals(3, other.get().status());
        assertEquals(1, builds());
    }

    @Test
    void aFailedBuildShowsMavensOutputAndIsTriedAgain() throws Exception {
        Files.createFile(root.resolve("broken"));
        Invocation failed = launch(Map.of());
        assertEquals(69, failed.status());
        assertEquals("", failed.out());
        assertTrue(failed.err().contains("maven chatter"));
        Files.delete(root.resolve("broken"));
        assertEquals(3, launch(Map.of()).status());
    }

    @Test
    void aMissingOrOldJavaIsExplained() throws Exception {
        assertTrue(launch(Map.of("JAVA_HOME", folder.toString())).err().contains("there is no bin/java there"));
        assertTrue(launch(Map.of("RELEASE", "11")).err().contains("is not Java 17 or later"));
    }

    private Invocation launch(Map<String, String> variables) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(link.toString(), "run", "a b", "*", "").directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().putAll(variables);
        return Invocation.of(builder, folder);
    }

    private int builds() throws IOException {
        return Files.readAllLines(root.resolve("builds")).size();
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
