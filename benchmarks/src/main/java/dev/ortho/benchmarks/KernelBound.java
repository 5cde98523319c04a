package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The models in {@code benchmarks/models}, which compute almost nothing, on one thread. */
final class KernelBound {
    /** The title takes the count, which is the one argument of both the model and its SystemC twin. */
    private record Twins(String name, String title, int count) {}

    private static final int TOKENS = 8_000_000;

    private static final List<Twins> TWINS = List.of(
            new Twins("pipeline", "%,d tokens through 64 FIFO stages", TOKENS),
            new Twins("ping-pong", "Ping-pong, %,d round trips", 80_000_000),
            new Twins("timers", "1,000 timers, %,d ticks each", 80_000),
            new Twins("fan-out", "%,d events to 100 listeners", 10_000_000),
            new Twins("mutex", "16 processes lock a mutex %,d times each", 2_500_000),
            new Twins("bus", "16 preemptive tasks and an arbitrated bus, %,d µs", 1_000_000));

    private final Workshop workshop;

    KernelBound(Workshop workshop) {
        this.workshop = workshop;
    }

    void addTo(Map<String, Supplier<Benchmark>> all) {
        all.put("systemc", () -> this::againstSystemC);
        all.put("user-fifo", this::userFifo);
        all.put("resolution", () -> resolution(1000));
        all.put("resolution-long", () -> resolution(workshop.scaled(1_000_000)));
    }

    private List<Row> againstSystemC(Referee referee) throws IOException {
        List<Row> rows = new ArrayList<>();
        double logarithms = 0;
        for (Twins twins : TWINS) {
            int count = workshop.scaled(twins.count);
            Comparison comparison = new Comparison(
                    Row.format(twins.title, count),
                    Question.SPEED_UP,
                    new Contender(
                            "SystemC",
                            List.of(workshop.systemCProgram(twins.name).toString(), Integer.toString(count))),
                    run("1 thread", twins.name, "count=" + count).aimingAt(Target.atLeast(3)));
            List<Samples> measured = referee.measure(comparison);
            rows.addAll(comparison.rows(measured));
            logarithms += Math.log(comparison.figures(measured, 1).median());
        }
        double mean = Math.exp(logarithms / TWINS.size());
        rows.add(Row.of(
                "Their geometric mean",
                Row.format("%.2f times as fast", mean),
                Target.atLeast(5).verdict(mean)));
        return rows;
    }

    private Comparison userFifo() {
        String count = "count=" + workshop.scaled(TOKENS);
        return new Comparison(
                "The same pipeline, with a FIFO that a user writes",
                Question.OVERHEAD,
                run("the library's", "pipeline", count),
                run("the user's", "user-fifo", count).aimingAt(Target.atMost(5, "%")));
    }

    /** Section 5.2 of Yang et al. has 1,000 calls a task, which here is little more than starting up. */
    private Comparison resolution(int calls) {
        return new Comparison(
                Row.format("Quantity resolution, two tasks with %,d calls each", calls),
                Question.SHARE,
                run("plain delays", "two-tasks", "calls=" + calls, "managed=false"),
                run("three managers", "two-tasks", "calls=" + calls));
    }

    private Contender run(String label, String model, String... settings) {
        return new Contender(label, workshop.ortho("run", Workshop.model(model), List.of(settings), "--threads=1"));
    }
}
