package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The models of the papers on out-of-order simulation, by scheduler, each beside the bound of its critical path. */
final class Parallelism {
    private final Workshop workshop;
    private final int shrink;

    Parallelism(Workshop workshop, int shrink) {
        this.workshop = workshop;
        this.shrink = shrink;
    }

    void addTo(Map<String, Supplier<Comparison>> all) {
        int n = shrink == 1 ? 45 : 35;
        String output = "output=" + Contender.OUTPUT;
        all.put("fmul", () -> table("fmul", "multiplications=" + scaled(40_000_000)));
        all.put("fib", () -> table("fib", "n=" + n));
        all.put("timed-fib", () -> table("fib", "n=" + n, "timed=true"));
        all.put("dvd-player", () -> table("dvd-player", "work=100000", "duration=" + scaled(27_000) + "ms"));
        all.put("one-lane", () -> table("task-graph", "lanes=1", "nodes=16", "work=1000000", "tokens=" + scaled(400)));
        all.put("four-lanes", () -> table("task-graph", "lanes=4", "nodes=4", "work=1000000", "tokens=" + scaled(400)));
        all.put("shared-medium", () -> table("shared-medium", "work=50", "duration=" + scaled(12_000) + "us"));
        all.put("jpeg", () -> table("jpeg", "width=4096", "height=" + scaled(25_600), output));
        all.put("canny", () -> table("canny", "width=1280", "height=720", "frames=" + scaled(120), output));
        all.put("mapped-pip", () -> table("pip-platforms", mapped("SingleCpu", 10)));
        // Without overlap a mapped run takes so long that only these two are measured on a long stream.
        all.put("mapped-pip-long", () -> againstAuto("pip-platforms", mapped("SingleCpu", 100)));
        all.put("dual-pip", () -> againstAuto("pip-platforms", mapped("DualCpu", 40)));
        // The same kinds of model with almost nothing to compute, where threads can only lose.
        all.put(
                "fine-lane",
                () -> againstAuto("task-graph", "lanes=1", "nodes=16", "work=100", "tokens=" + scaled(800_000)));
        all.put("fine-medium", () -> againstAuto("shared-medium", "work=0", "duration=" + scaled(12_000) + "ms"));
        all.put("fine-dvd", () -> againstAuto("dvd-player", "work=10", "duration=" + scaled(40_000) + "s"));
        all.put("races", this::races);
        all.put("analysis", this::analysis);
    }

    private Comparison table(String example, String... settings) {
        List<Contender> rows = List.of(
                run("Sequential", example, settings, "--scheduler", "sequential"),
                run("Synchronous", example, settings, "--scheduler", "synchronous"),
                run("Out of order", example, settings, "--scheduler", "out-of-order", "--predict", "none"),
                run("With prediction", example, settings, "--scheduler", "out-of-order"),
                run("Auto", example, settings));
        List<String> explain = command("explain", example, settings, "--parallel");
        return new Comparison(title(example, settings), Question.SPEED_UP, rows, () -> criticalPath(explain));
    }

    private Comparison againstAuto(String example, String... settings) {
        return new Comparison(
                title(example, settings),
                Question.SPEED_UP,
                run("Sequential", example, settings, "--scheduler", "sequential"),
                run("Auto", example, settings));
    }

    /** The single CPU gets a clock at which it meets the frame rate, so that the run does not fail. */
    private String[] mapped(String top, int seconds) {
        String input = "input=" + workshop.twoPrograms(scaled(seconds));
        return new String[] {
            "--top=" + top, top.equals("SingleCpu") ? "cycle=500ps" : "cycle=5ns", input, "output=" + Contender.OUTPUT
        };
    }

    private Comparison races() {
        String[] settings = {"input=" + workshop.twoPrograms(scaled(40)), "output=" + Contender.OUTPUT};
        return new Comparison(
                "Race diagnosis on PiP",
                Question.TIME,
                run("ortho run", "pip", settings),
                new Contender("ortho races", command("races", "pip", settings)));
    }

    /** The explanation is never cached, and one token is little to simulate. */
    private Comparison analysis() {
        List<Contender> rows = new ArrayList<>();
        for (int lanes : new int[] {1, scaled(25), scaled(250)}) {
            String[] settings = {"lanes=" + lanes, "nodes=10", "work=100", "tokens=1"};
            rows.add(new Contender(
                    "About " + 43 * lanes + " instances", command("explain", "task-graph", settings, "--parallel")));
        }
        return new Comparison("Elaboration, analysis and explanation of a task graph", Question.TIME, rows);
    }

    private String criticalPath(List<String> explain) {
        String text = workshop.run(new Contender("", explain).writingTo(Path.of("/dev/null")));
        return "```\n" + text.substring(text.lastIndexOf("The model's code ran")) + "```\n";
    }

    private Contender run(String label, String example, String[] settings, String... options) {
        return new Contender(label, command("run", example, settings, options));
    }

    private List<String> command(String verb, String example, String[] settings, String... options) {
        List<String> command = new ArrayList<>(List.of(workshop.launcher().toString(), verb, "examples/" + example));
        for (String setting : settings) {
            command.add(setting.startsWith("--") ? setting : "--set=" + setting);
        }
        command.addAll(List.of(options));
        return command;
    }

    private static String title(String example, String[] settings) {
        return Arrays.stream(settings)
                .filter(setting -> !setting.startsWith("input=") && !setting.startsWith("output="))
                .collect(Collectors.joining(" ", example + " ", ""));
    }

    private int scaled(int amount) {
        return Math.max(1, amount / shrink);
    }
}
