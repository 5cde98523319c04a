package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.cache.CompiledDesign;
import dev.ortho.simulator.cache.DesignCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachingTest {
    private static final String MODEL = """
            import acme.*;
            process P(int n) { void thread() { print("é" + (n + EXTRA)); } }
            behavior Main(int n = 1) { P p(n = n); }
            behavior Other { P p(n = 7); }
            """;

    @TempDir
    Path folder;

    private Path model;
    private Path library;
    private Path cache;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("model.ortho"), MODEL);
        library = Files.createDirectory(folder.resolve("library"));
        Files.writeString(library.resolve("extra.ortho"), "package acme; const int EXTRA = 0;");
        cache = folder.resolve("cache");
    }

    @Test
    void aHitLoadsNeitherXtextNorEmfAndPrintsUtf8InAnyLocale() throws Exception {
        Path classes = folder.resolve("classes.log");
        ProcessBuilder jvm = Invocation.jvm(cache, "run", model, "--path", library);
        jvm.command().add(1, "-Xlog:class+load:file=" + classes);
        jvm.environment().put("LC_ALL", "C");
        assertEquals("é1\n", Invocation.of(jvm, folder).out());
        assertTrue(Files.readString(classes).contains("org.eclipse."));
        assertEquals("é1\n", Invocation.of(jvm, folder).out());
        assertFalse(Files.readString(classes).contains("org.eclipse."));
        jvm.command().addAll(List.of("--set", "n=2"));
        assertEquals("é2\n", Invocation.of(jvm, folder).out());
        assertFalse(Files.readString(classes).contains("org.eclipse."));
    }

    @Test
    void whateverShapesTheDesignIsPartOfTheKey() throws IOException {
        assertEquals("é1\n", run().out());
        assertEquals("é1\n", run("--until", "1s").out());
        assertEquals(1, entries().size());
        assertEquals("é2\n", run("--set", "n=2").out());
        assertEquals("é7\n", run("--top", "Other").out());
        Files.writeString(library.resolve("extra.ortho"), "package acme; const int EXTRA = 3;");
        assertEquals("é4\n", run().out());
        Files.writeString(model, MODEL.replace("n = 1", "n = 5"));
        assertEquals("é8\n", run().out());
        run("--optimize", "none");
        run("--scheduler", "synchronous");
        model = Files.move(model, folder.resolve("renamed.ortho"));
        run();
        assertEquals(8, entries().size());
    }

    @Test
    void aDamagedEntryIsCompiledAgainAndReplaced() throws IOException {
        run();
        Path entry = entries().get(0);
        byte[] damaged = Files.readAllBytes(entry);
        damaged[damaged.length / 2] ^= 1;
        Files.write(entry, damaged);
        assertEquals("é1\n", run().out());
        assertFalse(Arrays.equals(damaged, Files.readAllBytes(entry)));
    }

    @Test
    void runsAtOnceShareACacheThatIsDamagedUnderThem() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<Invocation>> runs = IntStream.range(0, 12)
                    .mapToObj(i -> threads.submit(() -> run("--set", "n=" + i % 3)))
                    .toList();
            for (int i = 0; i < runs.size(); i++) {
                assertEquals(
                        "é" + i % 3 + "\n",
                        runs.get(i).get().out(),
                        runs.get(i).get().err());
                try (Stream<Path> files = Files.list(cache.resolve("designs"))) {
                    for (Path entry : files.filter(file -> !file.toString().contains("draft-"))
                            .toList()) {
                        Files.write(entry, new byte[] {(byte) i}, StandardOpenOption.APPEND);
                    }
                }
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aCacheThatCannotBeWrittenIsNoError() throws IOException {
        Files.createFile(cache);
        Invocation run = run();
        assertEquals(0, run.status());
        assertEquals(1, run.err().lines().count());
    }

    @Test
    void aHitRepeatsTheWarnings() throws IOException {
        run();
        String key = entries().get(0).getFileName().toString().replace(".design", "");
        DesignCache designs = new DesignCache(cache);
        designs.write(
                key,
                new CompiledDesign(
                                "warning: as compiled",
                                CompiledDesign.decode(designs.read(key)).image())
                        .encode());
        Invocation hit = run();
        assertEquals("é1\n", hit.out());
        assertTrue(hit.err().startsWith("warning: as compiled\nsimulated "), hit.err());
    }

    @Test
    void anotherValueReusesTheProgramAndTheCodeAndSoDoesAReport() throws IOException {
        run();
        assertEquals("é2\n", run("--set", "n=2").out());
        assertEquals(1, entries("program-.*").size());
        assertEquals(1, entries("code-.*").size());
        String report = folder.resolve("report.json").toString();
        assertEquals("é3\n", run("--set", "n=3", "--report", report).out());
        assertEquals("é4\n", run("--set", "n=4", "--report", report).out());
        assertEquals(1, entries("program-.*").size());
        assertEquals(2, entries("code-.*").size());
    }

    private Invocation run(String... options) {
        return Invocation.of(
                cache,
                Stream.concat(Stream.<Object>of("run", model, "--path", library), Stream.of(options))
                        .toArray());
    }

    /** Those of whole designs. */
    private List<Path> entries() throws IOException {
        return entries("[0-9a-f]+\\..*");
    }

    private List<Path> entries(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .toList();
        }
    }
}
