package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The H.264 decoder and the JPEG encoder by level and scheduler: tables 3.1, 3.4 and 4.5 of Chen's thesis,
 * "Out-of-order parallel discrete event simulation for electronic system-level design".
 */
final class RefinementLevels {
    private static final List<String> LEVELS = List.of("Specification", "Architecture", "Scheduled", "Network");
    private static final int FRAMES_IN_CLIP = 60;

    private final Workshop workshop;
    private final int clips;
    private final int lines;

    RefinementLevels(Workshop workshop, int shrink) {
        this.workshop = workshop;
        clips = Math.max(1, 40 / shrink);
        lines = 24_000 / shrink;
    }

    Map<String, Supplier<Comparison>> benchmarks() {
        Map<String, Supplier<Comparison>> all = new LinkedHashMap<>();
        LEVELS.forEach(level -> all.put("h264-" + level.toLowerCase(Locale.ROOT), () -> decoder(level)));
        all.put("h264-ffmpeg", this::againstFfmpeg);
        LEVELS.forEach(level -> all.put("jpeg-" + level.toLowerCase(Locale.ROOT), () -> encoder(level)));
        return all;
    }

    private Comparison decoder(String level) {
        return byScheduler("H.264", workload(), "h264-levels", level, "input=" + stream());
    }

    private Comparison encoder(String level) {
        String workload = String.format(Locale.ROOT, "8,000 by %,d pixels", lines);
        return byScheduler("JPEG", workload, "jpeg-levels", level, "width=8000", "height=" + lines);
    }

    /** The two write different Y4M headers, so their files are not compared here. The tests compare the frames. */
    private Comparison againstFfmpeg() {
        List<String> peer = ffmpeg("-cpuflags 0 -threads 1 -i", stream(), "-f yuv4mpegpipe", Contender.OUTPUT);
        List<String> run = run("h264-levels", LEVELS.get(0), "input=" + stream());
        return new Comparison(
                "H.264 against scalar native code, " + workload(),
                Question.TIME,
                new Contender("ffmpeg without SIMD, 1 thread", peer),
                row("Ortho, sequential", run, "sequential"),
                row("Ortho, out of order, 2 threads", run, "out-of-order"));
    }

    private Comparison byScheduler(String design, String workload, String example, String level, String... settings) {
        List<String> run = run(example, level, settings);
        return new Comparison(
                design + " at the " + level.toLowerCase(Locale.ROOT) + " level, " + workload,
                Question.SPEED_UP,
                row("Sequential", run, "sequential"),
                row("Synchronous, 2 threads", run, "synchronous"),
                row("Out of order, 2 threads", run, "out-of-order"));
    }

    private List<String> run(String example, String level, String... settings) {
        return Stream.concat(
                        Stream.of(workshop.launcher().toString(), "run", "examples/" + example, "--top", level),
                        Stream.concat(Stream.of(settings), Stream.of("output=" + Contender.OUTPUT))
                                .flatMap(setting -> Stream.of("--set", setting)))
                .toList();
    }

    private static Contender row(String label, List<String> run, String scheduler) {
        return new Contender(
                label,
                Stream.concat(run.stream(), Stream.of("--scheduler", scheduler, "--threads", "2"))
                        .toList());
    }

    private String workload() {
        return String.format(Locale.ROOT, "%,d frames of 704x576 in four slices", clips * FRAMES_IN_CLIP);
    }

    /** A clip at 4 Mbit/s, over and over. It turns, so that its vectors are not whole, and the noise uses up the rate. */
    private String stream() {
        String name = "four-slices-" + clips + ".264";
        if (!Files.exists(workshop.file(name))) {
            Path clip = workshop.file("four-slices.264");
            String source =
                    "-f lavfi -i testsrc2=size=704x576:rate=30,rotate=t/8,format=yuv420p,noise=alls=6:allf=t -frames:v";
            String coding =
                    "-c:v libx264 -threads 1 -profile:v baseline -b:v 4M -x264-params slices=4:keyint=30 -f h264";
            workshop.run(ffmpeg(source, Integer.toString(FRAMES_IN_CLIP), coding, clip.toString()));
            repeat(clip, workshop.file(name));
        }
        return workshop.file(name).toString();
    }

    private void repeat(Path clip, Path stream) {
        try {
            byte[] once = Files.readAllBytes(clip);
            for (int i = 1; i < clips; i++) {
                Files.write(clip, once, StandardOpenOption.APPEND);
            }
            Files.move(clip, stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each group of options is followed by a word that may have spaces in it. */
    private static List<String> ffmpeg(String inputOptions, String input, String outputOptions, String output) {
        String program = Workshop.require("ffmpeg", "it (on Debian: apt-get install ffmpeg)");
        return Stream.of(
                        List.of(program, "-v", "error", "-y"),
                        List.of(inputOptions.split(" ")),
                        List.of(input),
                        List.of(outputOptions.split(" ")),
                        List.of(output))
                .flatMap(List::stream)
                .toList();
    }
}
