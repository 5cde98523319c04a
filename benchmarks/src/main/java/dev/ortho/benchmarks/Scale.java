package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Very small runs and very large designs. */
final class Scale {
    private static final int FEW = 1000;
    private static final Pattern HEAP = Pattern.compile("Total +\\d+ +(\\d+)");

    private final Workshop workshop;
    private final int many;

    Scale(Workshop workshop) {
        this.workshop = workshop;
        many = workshop.scaled(100_000);
    }

    void addTo(Map<String, Supplier<Benchmark>> all) {
        all.put("start-up", this::startUp);
        all.put("large-compile", this::compile);
        all.put("large-pipeline", () -> steps("As many FIFO transfers", "pipeline", "stages", 400_000_000));
        all.put("large-timers", () -> steps("As many ticks", "timers", "timers", 50_000_000));
        all.put("large-memory", () -> referee -> memory());
    }

    /** Each is a whole run, which ends just after its first output. */
    private Comparison startUp() {
        List<String> small = workshop.ortho("run", Workshop.model("ping-pong"), List.of("count=10"));
        List<String> pip = workshop.ortho("run", "examples/pip", List.of("output=" + Contender.OUTPUT));
        return new Comparison(
                "Start-up",
                Question.TIME,
                new Contender("`java -version`", List.of(Workshop.javaTool("java"), "-version")),
                new Contender("a small model, cached", small).aimingAt(Target.within(0.3)),
                new Contender("the same, new", small).uncached().aimingAt(Target.within(1.5)),
                new Contender("PiP on its sample, new", pip).uncached().aimingAt(Target.within(4)));
    }

    private Comparison compile() {
        return new Comparison(
                "A new pipeline, with one token",
                Question.TIME,
                pipeline(FEW).uncached(),
                pipeline(many).uncached().aimingAt(Target.within(5)));
    }

    private Contender pipeline(int stages) {
        return sized("pipeline", "stages", stages, 1);
    }

    private Comparison steps(String title, String model, String size, int fullTotal) {
        int total = workshop.scaled(fullTotal);
        return new Comparison(
                title + " in a larger design",
                Question.TIME,
                sized(model, size, FEW, total / FEW),
                sized(model, size, many, total / many).aimingAt(Target.atMost(3, "")));
    }

    private Contender sized(String model, String size, int processes, int count) {
        List<String> settings = List.of(size + "=" + processes, "count=" + count);
        return new Contender(
                Row.format("%,d processes", processes), workshop.ortho("run", Workshop.model(model), settings));
    }

    private List<Row> memory() throws IOException {
        long few = liveBytes(FEW);
        long all = liveBytes(many);
        double each = (double) (all - few) / (many - FEW);
        return List.of(new Row(
                "Live heap of a running pipeline",
                Row.format("%,d processes, %.1f MB", FEW, few / 1e6),
                Row.format("%,d processes, %.1f MB", many, all / 1e6),
                Row.format("%.0f bytes for a process with its FIFO", each),
                Target.atMost(1000, " bytes").verdict(each)));
    }

    /** It looks at a run that would go on for long, once that has a kernel. */
    private long liveBytes(int stages) throws IOException {
        List<String> command =
                sized("pipeline", "stages", stages, Integer.MAX_VALUE).command();
        workshop.compile(command);
        Process run = workshop.process(command, workshop.cache())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        try {
            // A JVM that is asked before it can answer is ended by the signal.
            while (!run.waitFor(2, TimeUnit.SECONDS)) {
                String classes = workshop.run(
                        List.of(Workshop.javaTool("jcmd"), Long.toString(run.pid()), "GC.class_histogram"));
                Matcher total = HEAP.matcher(classes);
                if (classes.contains("SequentialKernel") && total.find()) {
                    return Long.parseLong(total.group(1));
                }
            }
            throw new BenchmarkFailure("the run ended before its heap was seen");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkFailure("interrupted");
        } finally {
            run.destroyForcibly();
        }
    }
}
