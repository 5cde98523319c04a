package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** What is compared. A new table is one method and one line in {@link #benchmarks}; a new row is one contender. */
final class Suite {
    private final Workshop workshop;
    private final int shrink;

    /** Each workload is divided by {@code shrink}. */
    Suite(Workshop workshop, int shrink) {
        this.workshop = workshop;
        this.shrink = shrink;
    }

    /** By name. Nothing is built until a benchmark is asked for. */
    Map<String, Supplier<Comparison>> benchmarks() {
        Map<String, Supplier<Comparison>> all = new LinkedHashMap<>();
        all.put("levels", this::levels);
        all.put("pipeline", () -> againstSystemC("pipeline", "FIFO pipeline of 64 stages, %,d tokens", 4_000_000));
        all.put("ping-pong", () -> againstSystemC("ping-pong", "Ping-pong, %,d round trips", 40_000_000));
        all.put("timers", () -> againstSystemC("timers", "1,000 timers, %,d ticks each", 30_000));
        all.put("pip-systemc", this::againstExport);
        all.put("threads", this::threads);
        all.put("mapping", () -> mapping("auto", 8, 16, 32, 64, 256));
        all.put("mapping-sequential", () -> mapping("sequential", 64));
        all.put("resolution", () -> resolution(1000));
        all.put("resolution-long", () -> resolution(scaled(1_000_000)));
        new Parallelism(workshop, shrink).addTo(all);
        TransactionLevel transactions = new TransactionLevel(workshop, shrink);
        all.put("coherence", transactions::coherence);
        all.put("coherence-schedulers", transactions::coherenceByScheduler);
        all.put("coherence-linked", transactions::linkedCoherence);
        all.put("air-traffic", () -> transactions.airTraffic(6000, 0));
        all.put("air-traffic-busy", () -> transactions.airTraffic(100, 5000));
        Sweeps sweeps = new Sweeps(workshop, shrink);
        all.put("sweep", sweeps::cost);
        all.put("sweep-memory", sweeps::memory);
        all.putAll(new RefinementLevels(workshop, shrink).benchmarks());
        all.put("memory", this::memory);
        all.put("start-up", this::startUp);
        return all;
    }

    /** Table 1 of Yang et al., "Separation of concerns: overhead in modeling and efficient simulation techniques". */
    private Comparison levels() {
        int seconds = scaled(10);
        return new Comparison(
                "PiP by optimization level, sequential, " + seconds + " s of two SD programs",
                Question.SPEED_UP,
                pip("Baseline", seconds, "--scheduler", "sequential", "--optimize", "none"),
                pip("MC", seconds, "--scheduler", "sequential", "--optimize", "mc"),
                pip("MC/NER", seconds, "--scheduler", "sequential", "--optimize", "ner"),
                pip("MC/NER/ICSO", seconds, "--scheduler", "sequential", "--optimize", "full"));
    }

    private Comparison againstSystemC(String name, String title, int fullCount) {
        int count = scaled(fullCount);
        return new Comparison(
                String.format(Locale.ROOT, title, count),
                Question.SPEED_UP,
                new Contender("SystemC", List.of(workshop.systemCProgram(name).toString(), Integer.toString(count))),
                ortho("Ortho", model(name), List.of("--set", "count=" + count)));
    }

    private Comparison againstExport() {
        int seconds = scaled(20);
        List<String> export = new ArrayList<>(List.of("examples/pip", "--native-channels"));
        export.addAll(pipOptions(seconds));
        return new Comparison(
                "PiP against its SystemC export with native channels, " + seconds + " s of two SD programs",
                Question.SPEED_UP,
                new Contender(
                        "SystemC",
                        List.of(workshop.exportedProgram("pip", export).toString())),
                pip("Ortho, 1 thread", seconds, "--threads", "1"),
                pip("Ortho, 2 threads", seconds, "--scheduler", "out-of-order", "--threads", "2"));
    }

    private Comparison threads() {
        int seconds = scaled(40);
        return new Comparison(
                "PiP on two threads, " + seconds + " s of two SD programs",
                Question.SPEED_UP,
                pip("Sequential", seconds, "--scheduler", "sequential"),
                pip("Out of order, 2 threads", seconds, "--scheduler", "out-of-order", "--threads", "2"));
    }

    /** Table 2 of the same paper. */
    private Comparison mapping(String scheduler, int... sizes) {
        int seconds = scaled(40);
        List<Contender> rows = new ArrayList<>(List.of(pip("Unmapped", seconds, "--scheduler", scheduler)));
        for (int groups : sizes) {
            Path model = workshop.write("pip-" + groups + "-groups.ortho", MappedPip.text(groups));
            List<String> options = pipOptions(seconds, "--scheduler", scheduler, "--path", "examples/pip");
            rows.add(ortho(groups + " groups", model.toString(), options));
        }
        String title = "PiP by number of mapped event groups, " + scheduler + ", " + seconds + " s of two SD programs";
        return new Comparison(title, Question.OVERHEAD, rows);
    }

    /** The paper's run has 1,000 calls a task, which here is little more than starting up. */
    private Comparison resolution(int calls) {
        return new Comparison(
                String.format(Locale.ROOT, "Quantity resolution, two tasks with %,d service calls each", calls),
                Question.OVERHEAD,
                ortho("Plain delays", model("two-tasks"), List.of("--set", "calls=" + calls, "--set", "managed=false")),
                ortho("Three managers", model("two-tasks"), List.of("--set", "calls=" + calls)));
    }

    private Comparison memory() {
        int seconds = scaled(10);
        return new Comparison(
                "PiP's peak memory by length of stream",
                Question.MEMORY,
                List.of(pip(seconds + " s", seconds), pip(10 * seconds + " s", 10 * seconds)));
    }

    private Comparison startUp() {
        return new Comparison(
                "Start-up of a small cached model",
                Question.TIME,
                List.of(
                        new Contender("A JVM that only prints its version", List.of(Workshop.java(), "-version")),
                        ortho(
                                "Ortho, ping-pong with 10 round trips",
                                model("ping-pong"),
                                List.of("--set", "count=10"))));
    }

    private Contender pip(String label, int seconds, String... options) {
        return ortho(label, "examples/pip", pipOptions(seconds, options));
    }

    private List<String> pipOptions(int seconds, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(
                List.of("--set", "input=" + workshop.twoPrograms(seconds), "--set", "output=" + Contender.OUTPUT));
        return arguments;
    }

    private Contender ortho(String label, String model, List<String> options) {
        List<String> command = new ArrayList<>(List.of(workshop.launcher().toString(), "run", model));
        command.addAll(options);
        return new Contender(label, command);
    }

    private static String model(String name) {
        return "benchmarks/models/" + name + ".ortho";
    }

    private int scaled(int amount) {
        return Math.max(1, amount / shrink);
    }
}
