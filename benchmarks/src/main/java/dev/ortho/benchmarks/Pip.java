package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The picture-in-picture decoder: against native code, and the tables of Yang et al. */
final class Pip {
    private static final String MODEL = "examples/pip";
    private static final String SEQUENTIAL = "--scheduler=sequential";
    private static final String TWO_THREADS = "--threads=2";

    private final Workshop workshop;

    Pip(Workshop workshop) {
        this.workshop = workshop;
    }

    void addTo(Map<String, Supplier<Benchmark>> all) {
        all.put("pip-systemc", this::againstExport);
        all.put("pip-ffmpeg", this::againstFfmpeg);
        all.put("levels", this::levels);
        all.put("mapping", () -> mapping(TWO_THREADS, 40, List.of(8, 16, 32, 256)));
        all.put(
                "mapping-64",
                () -> mapping(TWO_THREADS, 40, List.of(64), Target.atMost(4, "%"), Target.atMost(2, "%")));
        all.put("mapping-sequential", () -> mapping(SEQUENTIAL, 40, List.of(64)));
        all.put("races", this::races);
        all.put("memory", this::memory);
    }

    private Comparison againstExport() {
        int seconds = workshop.scaled(100);
        List<String> export = workshop.ortho("export systemc", MODEL, settings(seconds), "--native-channels");
        return new Comparison(
                "PiP, " + seconds + " s",
                Question.SPEED_UP,
                new Contender(
                        "its SystemC export",
                        List.of(workshop.exportedProgram("pip", export).toString())),
                run("1 thread", seconds, "--threads=1").aimingAt(Target.atLeast(1)),
                run("2 threads", seconds, TWO_THREADS).aimingAt(Target.atLeast(1.8)));
    }

    /** The two scale with different filters, so their files are not compared. */
    private Comparison againstFfmpeg() {
        int seconds = workshop.scaled(40);
        List<String> peer = Workshop.ffmpeg(
                "-cpuflags 0 -threads 1 -filter_complex_threads 1 -i",
                workshop.twoPrograms(seconds).toString(),
                "-filter_complex [0:p:2:v]scale=iw/3:ih/3:flags=bilinear[inset];[0:p:1:v][inset]overlay=W-w-16:16 -threads 1 -f yuv4mpegpipe",
                Contender.OUTPUT);
        return new Comparison(
                "PiP, " + seconds + " s",
                Question.TIME,
                new Contender("ffmpeg without SIMD", peer),
                run("2 threads", seconds, TWO_THREADS).aimingAt(Target.atMost(1.5, "")));
    }

    /** Table 1 of the paper. */
    private Comparison levels() {
        int seconds = workshop.scaled(10);
        return new Comparison(
                "PiP by optimization level, sequential, " + seconds + " s",
                Question.SPEED_UP,
                Stream.of("none", "mc", "ner", "full")
                        .map(level -> run("`" + level + "`", seconds, SEQUENTIAL, "--optimize=" + level))
                        .toList());
    }

    /** Table 2. */
    private Comparison mapping(String option, int fullSeconds, List<Integer> sizes, Target... targets) {
        int seconds = workshop.scaled(fullSeconds);
        List<Contender> rows = new ArrayList<>(List.of(run("unmapped", seconds, option)));
        for (int groups : sizes) {
            Path model = workshop.write("pip-" + groups + "-groups.ortho", MappedPip.text(groups));
            List<String> command =
                    workshop.ortho("run", model.toString(), settings(seconds), option, "--path=" + MODEL);
            rows.add(new Contender(groups + " groups", command).aimingAt(targets));
        }
        String how = option.equals(SEQUENTIAL) ? "sequential" : "2 threads";
        return new Comparison("PiP with mapped groups, " + how + ", " + seconds + " s", Question.OVERHEAD, rows);
    }

    private Comparison races() {
        int seconds = workshop.scaled(40);
        return new Comparison(
                "Race diagnosis on PiP, " + seconds + " s",
                Question.TIME,
                run("`run`", seconds),
                new Contender("`races`", workshop.ortho("races", MODEL, settings(seconds)))
                        .aimingAt(Target.atMost(1.1, "")));
    }

    private Comparison memory() {
        int seconds = workshop.scaled(10);
        return new Comparison(
                "PiP's peak memory by length of stream",
                Question.MEMORY,
                run(seconds + " s", seconds),
                run(10 * seconds + " s", 10 * seconds));
    }

    private Contender run(String label, int seconds, String... options) {
        return new Contender(label, workshop.ortho("run", MODEL, settings(seconds), options));
    }

    private List<String> settings(int seconds) {
        return List.of("input=" + workshop.twoPrograms(seconds), "output=" + Contender.OUTPUT);
    }
}
