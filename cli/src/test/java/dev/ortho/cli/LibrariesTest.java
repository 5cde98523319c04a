package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibrariesTest {
    private static final String GAIN =
            "package acme.dsp;\n/** Doubles `x` & <more>. */\nint gain(int x) { return 2 * x; }";

    private Workbench bench;
    private Path app;

    @BeforeEach
    void writeApplication(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        app = bench.write("app/m.ortho", """
                import acme.dsp.*;
                process P { void thread() { print(gain(21)); } }
                behavior Main { P p; }
                """).getParent();
    }

    @Test
    void aPackedLibraryServesThePathOptionAndAProjectFileAndCountsOnce() throws IOException {
        Path jar = pack("dsp", GAIN);
        assertEquals("42\n", bench.output("run", app, "--path", jar));

        bench.write("app/ortho.project", "library = ../lib/dsp.jar");
        assertEquals("42\n", bench.output("run", app));
        assertEquals("42\n", bench.output("run", app, "--path", jar, "--path", app.resolve("../lib/dsp.jar")));
    }

    @Test
    void aJarHasItsFormatAndPackagesAndIsTheSameEachTime() throws IOException {
        bench.write("dsp/more/gain.ortho", "package acme.dsp; const int N = 1;");
        bench.write("dsp/demo.ortho", "behavior Demo {}");
        byte[] first = Files.readAllBytes(pack("dsp", GAIN));

        Path again = bench.path("again.jar");
        assertEquals(
                "warning: 'dsp/demo.ortho' is left out, since it declares no package\n",
                bench.errors(0, "pack", bench.path("dsp"), "--output", again));
        assertArrayEquals(first, Files.readAllBytes(again));
        try (JarFile jar = new JarFile(again.toFile())) {
            assertEquals("1", jar.getManifest().getMainAttributes().getValue("Ortho-Library-Format"));
            assertEquals(
                    List.of(JarFile.MANIFEST_NAME, "acme/dsp/gain-2.ortho", "acme/dsp/gain.ortho"),
                    jar.stream().map(ZipEntry::getName).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {GAIN, "package acme.dsp;\n\nstruct Taps { int n; }"})
    void twoLibrariesThatDefineOneNameAreBothNamed(String text) throws IOException {
        String errors = bench.errors(2, "check", app, "--path", pack("one", text), "--path", pack("two", text));

        assertHas("lib/two.jar!/acme/dsp/gain.ortho:3:", errors);
        assertHas("is already declared at lib/one.jar!/acme/dsp/gain.ortho:3:", errors);
    }

    @Test
    void aFaultyLibraryIsNotPackedAndTheOldJarStays() throws IOException {
        Path jar = pack("dsp", GAIN);
        byte[] old = Files.readAllBytes(jar);
        bench.write("dsp/gain.ortho", GAIN.replace("2 * x", "y"));

        assertHas("dsp/gain.ortho:3:26: error:", bench.errors(2, "pack", bench.path("dsp"), "--output", jar));
        assertArrayEquals(old, Files.readAllBytes(jar));
    }

    @Test
    void packingNeedsAPackageAndAnOutputThatIsNoInput() throws IOException {
        Path jar = pack("dsp", GAIN);

        assertHas("'ortho pack' needs --output FILE.jar", bench.errors(2, "pack", app));
        assertHas("no file declares a package", bench.errors(2, "pack", app, "--output", jar));
        assertHas("must end in .jar", bench.errors(2, "pack", app, "--output", app.resolve("m.ortho")));
        assertHas("the model is read from it", bench.errors(2, "pack", app, "--path", jar, "--output", jar));
    }

    @Test
    void aJarIsNeverUnpackedAndALaterFormatIsRefused() throws IOException {
        Path odd = jar("a/b/odd.jar", Map.of("../escaped.ortho", "not a model", "gain.ortho", GAIN));
        assertEquals("42\n", bench.output("run", app, "--path", odd));
        assertFalse(Files.exists(bench.path("a/escaped.ortho")));

        Path later = jar("later.jar", Map.of(JarFile.MANIFEST_NAME, "Ortho-Library-Format: 2\n", "gain.ortho", GAIN));
        assertHas(
                "'later.jar' is of format 2, and needs a later release", bench.errors(2, "run", app, "--path", later));
    }

    @Test
    void aReferenceHasThePublicDeclarationsWithTheirComments() throws IOException {
        bench.write("dsp/gain.ortho", GAIN + """

                long gain(long x) { return 2 * x; }

                private int secret() { return 1; }

                struct Taps { /** How many. */ int count; }
                process Filter(Taps taps = {3}) { void hidden() {} service apply(int n) {} }
                """);
        bench.output("doc", bench.path("dsp"), "--output", bench.path("dsp.html"));

        String page = Files.readString(bench.path("dsp.html"));
        assertHas("""
                <pre>int <b>gain</b>(int x)</pre>
                <pre>long <b>gain</b>(long x)</pre>
                <p>Doubles <code>x</code> &amp; &lt;more&gt;.</p>
                """, page);
        assertHas("<pre>int <b>count</b></pre>\n<p>How many.</p>", page);
        assertHas("process <b>Filter</b>(<a href=\"#acme.dsp.Taps\">Taps</a> taps = {3})", page);
        assertHas("service <b>apply</b>(int n)", page);
        assertFalse(page.contains("secret") || page.contains("hidden") || page.contains("print"));
    }

    @Test
    void aNewProjectRunsAndMissesItsConstraintOnASlowCpu() throws IOException {
        Path project = bench.path("my design");
        bench.output("new", project);

        // The sum of 0 to 63 is 2016, and each later block is 64 more.
        assertEquals(
                List.of("2016", "2080", "2144", "2208"),
                bench.output("run", project)
                        .lines()
                        .map(line -> line.replaceFirst(".*: ", ""))
                        .toList());
        assertHas("constraint 'prompt' is violated", bench.errors(1, "run", project, "--set", "cycle=25ns"));

        Path mapping = bench.write("my design/mapping.ortho", "mine");
        assertHas("that folder already has files", bench.errors(2, "new", project));
        assertEquals("mine", Files.readString(mapping));
    }

    private Path pack(String name, String text) throws IOException {
        Path jar = bench.path("lib/" + name + ".jar");
        bench.output("pack", bench.write(name + "/gain.ortho", text).getParent(), "--output", jar);
        return jar;
    }

    private Path jar(String name, Map<String, String> entries) throws IOException {
        Path jar = bench.write(name, "");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }
}
