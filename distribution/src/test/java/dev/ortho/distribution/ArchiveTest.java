package dev.ortho.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive outside the checkout, in a path with spaces, and uses it with no Maven in sight. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the POSIX launcher")
class ArchiveTest {
    private static final String NAME = "ortho-" + System.getProperty("ortho.version");

    @TempDir
    static Path scratch;

    private static Path installation;
    private static Path work;

    @BeforeAll
    static void unpack() throws Exception {
        work = Files.createDirectories(scratch.resolve("my work"));
        Path programs = Files.createDirectories(scratch.resolve("Program Files"));
        require("unzip");
        run("unzip", "-q", Path.of("target", NAME + ".zip").toAbsolutePath(), "-d", programs);
        installation = programs.resolve(NAME);
    }

    @Test
    void pipWritesItsWholeVideoAndLeavesTheInstallationAlone() throws Exception {
        List<Path> before = files(installation);
        Path link = Files.createSymbolicLink(scratch.resolve("ortho"), installation.resolve("bin/ortho"));
        run(link, "run", installation.resolve("examples/pip"));

        // The sample is 4 s of 640 by 360 at 25 frames a second.
        String video = Files.readString(work.resolve("pip.y4m"), StandardCharsets.ISO_8859_1);
        assertTrue(video.startsWith("YUV4MPEG2 W640 H360 "));
        assertEquals(100 * ("FRAME\n".length() + 640 * 360 * 3 / 2), video.length() - video.indexOf("FRAME\n"));
        assertEquals(before, files(installation));
        assertTrue(files(scratch.resolve("my cache")).stream()
                .anyMatch(file -> file.toString().endsWith(".jsa")));
    }

    @Test
    void bashCompletesCommandsAndTheirValues() throws Exception {
        require("bash");

        assertEquals("pack", completion("ortho pa"));
        assertEquals("xmi", completion("ortho export x"));
        assertEquals("out-of-order", completion("ortho run --scheduler ou"));
    }

    @Test
    void itHasTheMetamodelTheReferenceAWindowsLauncherAndTheUpdateSite() throws IOException {
        assertTrue(read("ecore/behavior.ecore").contains("eSuperTypes=\"core.ecore#//Definition\""));
        assertTrue(read("docs/reference.html").contains("A queue of at most <code>capacity</code> values"));
        assertTrue(read("bin/ortho.cmd").startsWith("@echo off\r\n"));
        assertTrue(read("editors/eclipse/content.xml").contains("dev.ortho.feature.group"));
    }

    @Test
    void theIndexOfLicencesNamesEveryLibraryInTheJar() throws IOException {
        String index = read("licenses/README.md");
        List<String> libraries = new ArrayList<>();
        try (ZipFile product = new ZipFile(installation.resolve("lib/ortho.jar").toFile())) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (entry.endsWith(".jar") && hasAClassOf(product, entry)) {
                    String name = Path.of(entry).getFileName().toString();
                    libraries.add(name.replaceFirst("-\\d.*", "").replaceFirst("(?<=^org\\.eclipse\\.).*", "*"));
                }
            }
        }

        assertTrue(libraries.contains("moeaframework"), libraries.toString());
        libraries.removeIf(name -> name.startsWith("ortho-") || index.contains("`" + name + "`"));
        assertEquals(List.of(), libraries);
    }

    @Test
    void eachLicenceThatTheIndexLinksToIsThereInFull() throws IOException {
        Map<String, String> phrases = Map.of(
                "LGPL 3", "GNU LESSER GENERAL PUBLIC LICENSE",
                "GPL 3", "END OF TERMS AND CONDITIONS",
                "EPL 2.0", "Disclaimer of Liability",
                "Apache 2.0", "END OF TERMS AND CONDITIONS",
                "BSD", "Redistributions in binary form must reproduce");
        Set<String> found = new HashSet<>();
        Matcher link = Pattern.compile("\\[(.+?)]\\((.+?)\\)").matcher(read("licenses/README.md"));
        while (link.find()) {
            assertTrue(read("licenses/" + link.group(2)).contains(phrases.get(link.group(1))), link.group());
            found.add(link.group(1));
        }

        assertEquals(phrases.keySet(), found);
    }

    /** The script itself needs Windows. */
    @Test
    void theWindowsLaunchersCommandLineStartsThisJava() throws Exception {
        String line = read("bin/ortho.cmd")
                .lines()
                .filter(text -> text.contains("dev.ortho.cli.Main"))
                .findFirst()
                .orElseThrow()
                .replace("%ORTHO_JAVA%", "$JAVA_HOME/bin/java")
                .replace("%ORTHO_LIB%\\", "$0/")
                .replaceAll("%\\w+%", "")
                .replace("%*", "--version");

        assertEquals(NAME.replaceFirst("-", " "), run("sh", "-c", line, installation.resolve("lib")));
    }

    private static boolean hasAClassOf(ZipFile product, String jar) throws IOException {
        try (ZipFile library = new ZipFile(jar)) {
            return library.stream()
                    .map(ZipEntry::getName)
                    .anyMatch(name -> name.endsWith(".class") && product.getEntry(name) != null);
        }
    }

    private static String completion(String line) throws Exception {
        String script = """
                source "$0"
                COMP_LINE=$1 COMP_WORDS=($1)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_ortho 2>/dev/null
                echo "${COMPREPLY[@]}"
                """;
        return run("bash", "-c", script, installation.resolve("completion/ortho.bash"), line);
    }

    private static String read(String name) throws IOException {
        return Files.readString(installation.resolve(name));
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    private static void require(String program) throws InterruptedException, IOException {
        boolean found =
                new ProcessBuilder("sh", "-c", "command -v " + program).start().waitFor() == 0;
        assertTrue(found || !"true".equals(System.getenv("CI")), program + " is not installed");
        assumeTrue(found, program + " is not installed");
    }

    /** Gives the output of a command that must succeed. */
    private static String run(Object... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(scratch, "log", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ORTHO_CACHE", scratch.resolve("my cache").toString());
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        assertEquals(0, process.waitFor(), Files.readString(log));
        return Files.readString(log).strip();
    }
}
