package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import dev.ortho.benchmarks.Schedulers.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The models of the papers on out-of-order simulation, and PiP, by scheduler. */
final class Parallelism {
    private static final String OUTPUT = "output=" + Contender.OUTPUT;
    private static final Target GOOD = Target.atLeast(1.7);

    private final Workshop workshop;

    Parallelism(Workshop workshop) {
        this.workshop = workshop;
    }

    void addTo(Map<String, Supplier<Benchmark>> all) {
        String n = "n=" + (workshop.isQuick() ? 35 : 46);
        all.put(
                "fmul",
                () -> of("Floating-point multiplications", "fmul", "multiplications=" + workshop.scaled(60_000_000))
                        .withAll(Target.atLeast(1.85)));
        all.put("fib", () -> of("Fibonacci, " + n, "fib", n).withAll());
        all.put(
                "timed-fib",
                () -> of("The same with delays", "fib", n, "timed=true").withAll(GOOD));
        all.put(
                "dvd-player",
                () -> of("DVD player", "dvd-player", "work=100000", "duration=" + workshop.scaled(80_000) + "ms")
                        .withAll(GOOD)
                        .aimingAtBound());
        all.put("one-lane", () -> lanes(1, 16).withAll(GOOD));
        all.put("four-lanes", () -> lanes(4, 4).withAll());
        all.put(
                "shared-medium",
                () -> of(
                                "Workers at unrelated rates that share a medium",
                                "shared-medium",
                                "work=50",
                                "duration=" + workshop.scaled(40_000) + "us")
                        .withAll(GOOD));
        all.put(
                "jpeg",
                () -> of("JPEG encoder", "jpeg", "width=8000", "height=" + workshop.scaled(24_000), OUTPUT)
                        .withAll(GOOD)
                        .aimingAtBound());
        all.put(
                "canny",
                () -> of(
                                "Canny edge detector",
                                "canny",
                                "width=1280",
                                "height=720",
                                "frames=" + workshop.scaled(120),
                                OUTPUT)
                        .withAll());
        all.put(
                "pip",
                () -> of("PiP, " + workshop.scaled(100) + " s", "pip", input(100), OUTPUT)
                        .withAuto()
                        .aimingAtBound());
        // Without overlap a mapped run takes so long that the stream is short.
        all.put("mapped-pip-short", () -> singleCpu(4).withAll().withoutBound());
        all.put("mapped-pip", () -> singleCpu(200).with(Way.AUTO, Target.atLeast(1.5)));
        all.put(
                "dual-pip",
                () -> of(
                                "PiP on two CPUs with accelerators, " + workshop.scaled(40) + " s",
                                "pip-platforms",
                                "--top=DualCpu",
                                input(40),
                                OUTPUT)
                        .withAuto());
        // The same kinds of model with almost nothing to compute, where threads can only lose.
        all.put(
                "fine-lane",
                () -> fine(
                        "One lane",
                        "task-graph",
                        "lanes=1",
                        "nodes=16",
                        "work=100",
                        "tokens=" + workshop.scaled(800_000)));
        all.put(
                "fine-medium",
                () -> fine("Shared medium", "shared-medium", "work=0", "duration=" + workshop.scaled(12_000) + "ms"));
        all.put(
                "fine-dvd",
                () -> fine("DVD player", "dvd-player", "work=10", "duration=" + workshop.scaled(40_000) + "s"));
        all.put(
                "fine-mapped",
                () -> fine("Mapped stages", Workshop.model("mapped-stages"), "count=" + workshop.scaled(2_000_000)));
        all.put("analysis", this::analysis);
    }

    private Schedulers of(String title, String example, String... settings) {
        return new Schedulers(workshop, title, example, settings);
    }

    private Schedulers lanes(int lanes, int nodes) {
        return of(
                "Task graph, " + lanes + " by " + nodes + " nodes",
                "task-graph",
                "lanes=" + lanes,
                "nodes=" + nodes,
                "work=1000000",
                "tokens=" + workshop.scaled(800));
    }

    private Schedulers fine(String title, String example, String... settings) {
        return of(title + " with almost nothing to compute", example, settings)
                .withAuto()
                .withoutBound();
    }

    /** The CPU gets a clock at which it meets the frame rate, so that the run does not fail. */
    private Schedulers singleCpu(int seconds) {
        return of(
                "PiP on one CPU with 130 tasks, " + workshop.scaled(seconds) + " s",
                "pip-platforms",
                "--top=SingleCpu",
                "cycle=500ps",
                input(seconds),
                OUTPUT);
    }

    private String input(int seconds) {
        return "input=" + workshop.twoPrograms(workshop.scaled(seconds));
    }

    /** The explanation is never cached, and one token is little to simulate. */
    private Comparison analysis() {
        List<Contender> rows = new ArrayList<>();
        for (int lanes : new int[] {workshop.scaled(25), workshop.scaled(250)}) {
            List<String> settings = List.of("lanes=" + lanes, "nodes=10", "work=100", "tokens=1");
            rows.add(new Contender(
                    Row.format("about %,d instances", 43 * lanes),
                    workshop.ortho("explain", "examples/task-graph", settings, "--parallel")));
        }
        return new Comparison("`explain --parallel` on a task graph", Question.TIME, rows);
    }
}
