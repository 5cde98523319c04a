package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a sweep costs beyond its simulations. The points are runs of a small mapped model, one at a time. */
final class Sweeps {
    private static final int POINTS = 1000;
    private static final int FRAMES = 10;

    private final Workshop workshop;
    private final int points;

    Sweeps(Workshop workshop) {
        this.workshop = workshop;
        points = workshop.scaled(POINTS);
    }

    /** With 1,000 points, each second between the two rows is a millisecond for each point. */
    Comparison cost() {
        return new Comparison(
                "A sweep on one thread, against the same work in one point",
                Question.TIME,
                sweep(1, points * FRAMES),
                sweep(points, FRAMES));
    }

    Comparison memory() {
        return new Comparison(
                "A sweep's peak memory by number of points",
                Question.MEMORY,
                sweep(points, FRAMES),
                sweep(10 * points, FRAMES));
    }

    private Contender sweep(int count, int frames) {
        List<String> command =
                new ArrayList<>(List.of(workshop.launcher().toString(), "sweep", "examples/task-assignment"));
        command.addAll(
                List.of("--vary", "seed=1.." + count, "--set", "frames=" + frames, "--threads", "1", "--restart"));
        command.addAll(List.of("--output", workshop.file("sweep").toString()));
        return new Contender(
                String.format(Locale.ROOT, "%,d %s of %,d frames", count, count == 1 ? "point" : "points", frames),
                command);
    }
}
