package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import dev.ortho.benchmarks.Schedulers.Way;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
    private static final String OUTPUT = "output=" + Contender.OUTPUT;

    private final Workshop workshop;
    private final int clips;
    private final int lines;

    RefinementLevels(Workshop workshop) {
        this.workshop = workshop;
        clips = workshop.scaled(15);
        lines = workshop.scaled(16_000);
    }

    void addTo(Map<String, Supplier<Benchmark>> all) {
        all.put(
                "h264-specification",
                () -> decoder(LEVELS.get(0), 4 * clips)
                        .with(Way.PREDICTED, Target.atLeast(1.6))
                        .aimingAtBound());
        for (String level : LEVELS.subList(1, LEVELS.size())) {
            all.put(
                    "h264-" + level.toLowerCase(Locale.ROOT),
                    () -> decoder(level, clips).with(Way.PREDICTED).withoutBound());
        }
        all.put("h264-ffmpeg", this::againstFfmpeg);
        LEVELS.forEach(level -> all.put(
                "jpeg-" + level.toLowerCase(Locale.ROOT),
                () -> encoder(level).with(Way.PREDICTED).withoutBound()));
    }

    private Schedulers decoder(String level, int length) {
        return at(level, "H.264", frames(length), "h264-levels", "input=" + stream(length));
    }

    private Schedulers encoder(String level) {
        return at(
                level,
                "JPEG",
                Row.format("8,000 by %,d pixels", lines),
                "jpeg-levels",
                "width=8000",
                "height=" + lines);
    }

    private Schedulers at(String level, String design, String workload, String example, String... settings) {
        String title = design + " at the " + level.toLowerCase(Locale.ROOT) + " level, " + workload;
        String[] all = Stream.concat(Stream.of("--top=" + level, OUTPUT), Stream.of(settings))
                .toArray(String[]::new);
        return new Schedulers(workshop, title, example, all).with(Way.SYNCHRONOUS);
    }

    /** The two write different Y4M headers, so their files are not compared here. The tests compare the frames. */
    private Comparison againstFfmpeg() {
        List<String> peer =
                Workshop.ffmpeg("-cpuflags 0 -threads 1 -i", stream(clips), "-f yuv4mpegpipe", Contender.OUTPUT);
        List<String> run =
                workshop.ortho("run", "examples/h264", List.of("input=" + stream(clips), OUTPUT), "--threads=2");
        return new Comparison(
                "H.264, " + frames(clips),
                Question.TIME,
                new Contender("ffmpeg without SIMD", peer),
                new Contender("2 threads", run));
    }

    private static String frames(int length) {
        return Row.format("%,d frames", length * FRAMES_IN_CLIP);
    }

    /** A clip at 4 Mbit/s, over and over. It turns, so that its vectors are not whole, and the noise uses up the rate. */
    private String stream(int length) {
        String name = "four-slices-" + length + ".264";
        if (!Files.exists(workshop.file(name))) {
            Path clip = workshop.file("four-slices.264");
            String source =
                    "-f lavfi -i testsrc2=size=704x576:rate=30,rotate=t/8,format=yuv420p,noise=alls=6:allf=t -frames:v";
            String coding =
                    "-c:v libx264 -threads 1 -profile:v baseline -b:v 4M -x264-params slices=4:keyint=30 -f h264";
            workshop.run(Workshop.ffmpeg(source, Integer.toString(FRAMES_IN_CLIP), coding, clip.toString()));
            repeat(clip, length, workshop.file(name));
        }
        return workshop.file(name).toString();
    }

    private static void repeat(Path clip, int length, Path stream) {
        try {
            byte[] once = Files.readAllBytes(clip);
            for (int i = 1; i < length; i++) {
                Files.write(clip, once, StandardOpenOption.APPEND);
            }
            Files.move(clip, stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
