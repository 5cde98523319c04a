package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The two case studies of the thesis on loosely-timed simulation, by scheduler. Their checkers are off, as the twins have none. */
final class TransactionLevel {
    private static final List<String> SCHEDULERS = List.of("sequential", "synchronous", "out-of-order", "auto");

    private final Workshop workshop;
    private final int shrink;

    TransactionLevel(Workshop workshop, int shrink) {
        this.workshop = workshop;
        this.shrink = shrink;
    }

    /** A run that is long enough for the JIT, and too long for the schedulers that lose here. */
    Comparison coherence() {
        Comparison all = coherence(2_000_000 / shrink);
        List<Contender> rows = all.contenders().stream()
                .filter(row ->
                        !row.label().endsWith("synchronous") && !row.label().endsWith("out-of-order"))
                .toList();
        return new Comparison(all.title(), all.question(), rows);
    }

    Comparison coherenceByScheduler() {
        return coherence(100_000 / shrink);
    }

    private Comparison coherence(int iterations) {
        return table(
                "Coherent caches with blocking transport, %,d iterations on each of 4 cores",
                iterations, List.of(twin("coherence", iterations)), "coherence", "iterations=" + iterations);
    }

    Comparison linkedCoherence() {
        int iterations = 80_000 / shrink;
        return table(
                "Coherent caches with timed links, %,d iterations on each of 4 cores",
                iterations, List.of(), "coherence", "iterations=" + iterations, "linked=true");
    }

    Comparison airTraffic(int fullAircraft, int work) {
        int aircraft = fullAircraft / shrink;
        return table(
                "Air traffic of %,d aircraft for 100 days, " + work + " steps of work a landing",
                aircraft,
                List.of(twin("air-traffic", aircraft, work)),
                "air-traffic",
                "days=100",
                "aircraft=" + aircraft,
                "work=" + work);
    }

    private Contender twin(String name, int... arguments) {
        List<String> command =
                new ArrayList<>(List.of(workshop.systemCProgram(name).toString()));
        for (int argument : arguments) {
            command.add(Integer.toString(argument));
        }
        return new Contender("SystemC", command);
    }

    private Comparison table(String title, int size, List<Contender> peers, String example, String... settings) {
        List<Contender> rows = new ArrayList<>(peers);
        for (String scheduler : SCHEDULERS) {
            List<String> command =
                    new ArrayList<>(List.of(workshop.launcher().toString(), "run", "examples/" + example));
            command.addAll(List.of("--scheduler", scheduler, "--set", "checked=false"));
            for (String setting : settings) {
                command.addAll(List.of("--set", setting));
            }
            rows.add(new Contender("Ortho, " + scheduler, command));
        }
        return new Comparison(String.format(Locale.ROOT, title, size), Question.SPEED_UP, rows);
    }
}
