package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    /** The fourth point spins for as long as its input is empty. */
    private static final String MODEL = """
            import ortho.io.*;
            process P(port TextSource in, int n, string label) {
              void thread() {
                string line;
                bool hasLine = in.readLine(ref line);
                while (n == 4 && !hasLine) {}
                delay(60 ms / n);
                measure("price", n == 3 ? 9 : n);
              }
            }
            behavior Main(int n = 1, string label = "") {
              TextInputFile in(path = sourceFolder() + (n == 4 ? "/gate.txt" : "/model.ortho"));
              P p(in = in, n = n, label = label);
            }
            """;

    @TempDir
    Path folder;

    private Path output;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("model.ortho"), MODEL);
        Files.writeString(folder.resolve("gate.txt"), "open");
        output = folder.resolve("out");
    }

    @Test
    void theSummaryShowsTheFront() {
        Invocation sweep = sweep("--vary", "n=1..4", "--maximize", "n", "--minimize", "p:price", "--minimize", "time");
        assertEquals(0, sweep.status(), sweep.err());
        assertEquals("", sweep.out());
        assertTrue(sweep.err().contains("""
                4 points: 4 ok
                the Pareto front:
                point  n  p:price   time
                    4  4        4  15 ms
                    2  2        2  30 ms
                    1  1        1  60 ms
                """), sweep.err());
    }

    @Test
    @Timeout(120)
    void afterAKillTheSameCommandLosesNoFinishedPoint() throws Exception {
        Files.writeString(folder.resolve("gate.txt"), "");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments("--vary", "n=1..6", "--threads", "1"));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("ORTHO_CACHE", folder.resolve("cache").toString());
        Process process = builder.start();
        try {
            Path journal = output.resolve("journal.log");
            while (process.isAlive()
                    && (!Files.exists(journal)
                            || Files.readString(journal)
                                            .chars()
                                            .filter(c -> c == '\n')
                                            .count()
                                    < 4)) {
                Thread.sleep(10);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertFalse(Files.exists(output.resolve("results.csv")));
        Files.writeString(folder.resolve("gate.txt"), "open");
        Invocation resumed = sweep("--vary", "n=1..6", "--threads", "1");
        assertTrue(
                resumed.err().matches("(?s)simulated 3 runs .*; 3 had finished before\n6 points: 6 ok\n.*"),
                resumed.err());
    }

    @Test
    void thePageDrawsTheFrontAndSortsItsTables() throws Exception {
        sweep("--vary", "n=1..4", "--vary", "label=<img src=x>", "--minimize", "p:price", "--minimize", "time");
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(output.resolve("results.html"));
            String numbers = "[...document.querySelectorAll('%s tbody tr')].map(row => row.cells[0].textContent)";
            assertEquals("1,2,4", browser.evaluate(numbers.formatted("#front")));
            assertEquals("3", browser.evaluate("document.querySelectorAll('circle.front > title').length"));
            assertEquals("0", browser.evaluate("document.images.length"));
            assertEquals("n explains 100%", browser.evaluate("document.querySelector('#effects h3').textContent"));
            browser.evaluate("document.querySelectorAll('#points th')[4].click()");
            assertEquals("1,2,4,3", browser.evaluate(numbers.formatted("#points")));
            assertEquals(List.of(), browser.problems());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --threads 1                        | there is nothing to sweep
            --vary n=1,2 --sobol 4 --search 4  | --sobol and --search do not go together
            --vary n=1,2 --seed 4              | --seed has no effect without
            --vary n=1,2 --timeout 5x          | '5x' is not a duration
            --vary n=1,2 --require time        | write a metric, a comparison and a bound
            --vary n=1,2 --minimize *:price    | write sum(*:price)
            --vary n=1,2 --spark local         | needs the optional Spark module
            """)
    void aFaultyCommandLineIsRefused(String options, String message) {
        Invocation sweep = sweep(options.split(" +", -1));
        assertEquals(2, sweep.status());
        assertTrue(sweep.err().startsWith("error: ") && sweep.err().contains(message), sweep.err());
        assertFalse(Files.exists(output));
    }

    @Test
    void theDefaultInstallHasNoSpark() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.apache.spark.SparkConf"));
    }

    private List<String> arguments(String... options) {
        return Stream.concat(
                        Stream.of("sweep", folder.resolve("model.ortho").toString(), "--output", output.toString()),
                        Stream.of(options))
                .toList();
    }

    private Invocation sweep(String... options) {
        return Invocation.of(folder.resolve("cache"), arguments(options).toArray());
    }
}
