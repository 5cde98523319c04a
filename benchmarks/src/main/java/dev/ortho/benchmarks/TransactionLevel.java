package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import dev.ortho.benchmarks.Schedulers.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The two case studies of the thesis on loosely-timed simulation. Their checkers are off, as the twins have none. */
final class TransactionLevel {
    private static final String UNCHECKED = "checked=false";

    private final Workshop workshop;

    TransactionLevel(Workshop workshop) {
        this.workshop = workshop;
    }

    void addTo(Map<String, Supplier<Benchmark>> all) {
        all.put("coherence", this::coherence);
        all.put("air-traffic", () -> airTraffic(6000, 0));
        all.put("air-traffic-busy", () -> airTraffic(100, 10_000));
        // These runs are shorter, because of the schedulers that lose here.
        all.put(
                "coherence-schedulers",
                () -> byScheduler("Coherent caches", "coherence", "iterations=" + workshop.scaled(100_000)));
        all.put(
                "coherence-linked",
                () -> byScheduler(
                        "The same with timed links",
                        "coherence",
                        "iterations=" + workshop.scaled(40_000),
                        "linked=true"));
        all.put(
                "air-traffic-schedulers",
                () -> byScheduler("Air traffic", "air-traffic", "days=100", "aircraft=" + workshop.scaled(1200)));
    }

    private Comparison coherence() {
        int iterations = workshop.scaled(2_000_000);
        return new Comparison(
                Row.format("Coherent caches, %,d iterations on each of 4 cores", iterations),
                Question.SPEED_UP,
                twin("coherence", iterations),
                auto("coherence", "iterations=" + iterations));
    }

    private Comparison airTraffic(int fullAircraft, int work) {
        int aircraft = workshop.scaled(fullAircraft);
        return new Comparison(
                Row.format("%,d aircraft for 100 days, %,d steps of work a landing", aircraft, work),
                Question.SPEED_UP,
                twin("air-traffic", aircraft, work),
                auto("air-traffic", "days=100", "aircraft=" + aircraft, "work=" + work));
    }

    private Schedulers byScheduler(String title, String example, String... settings) {
        return new Schedulers(workshop, title, example, unchecked(settings).toArray(new String[0]))
                .with(Way.SYNCHRONOUS)
                .with(Way.PREDICTED)
                .withAuto()
                .withoutBound();
    }

    private Contender twin(String name, int... arguments) {
        List<String> command =
                new ArrayList<>(List.of(workshop.systemCProgram(name).toString()));
        for (int argument : arguments) {
            command.add(Integer.toString(argument));
        }
        return new Contender("SystemC", command);
    }

    private Contender auto(String example, String... settings) {
        return new Contender("`auto`", workshop.ortho("run", "examples/" + example, unchecked(settings)))
                .aimingAt(Target.atLeast(1));
    }

    private static List<String> unchecked(String... settings) {
        return Stream.concat(Stream.of(UNCHECKED), Stream.of(settings)).toList();
    }
}
