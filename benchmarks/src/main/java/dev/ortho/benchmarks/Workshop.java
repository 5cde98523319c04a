package dev.ortho.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands in the checkout, and makes the programs and streams that benchmarks need, under target/. */
final class Workshop {
    private static final int QUICK_SHRINK = 40;

    private final boolean isQuick;
    private final Path root;
    private final Path folder;

    Workshop(Path root, boolean isQuick) throws IOException {
        this.isQuick = isQuick;
        this.root = root;
        folder = Files.createDirectories(root.resolve("benchmarks/target/work"));
    }

    boolean isQuick() {
        return isQuick;
    }

    /** The size of a workload. */
    int scaled(int amount) {
        return isQuick ? Math.max(1, amount / QUICK_SHRINK) : amount;
    }

    static String javaTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    static String model(String name) {
        return "benchmarks/models/" + name + ".ortho";
    }

    /** A command line. The verb may be two words, and a setting that starts with dashes is an option. */
    List<String> ortho(String verb, String model, List<String> settings, String... options) {
        List<String> command = new ArrayList<>(List.of(launcher().toString()));
        command.addAll(List.of(verb.split(" ")));
        command.add(model);
        settings.forEach(setting -> command.add(setting.startsWith("--") ? setting : "--set=" + setting));
        command.addAll(List.of(options));
        return command;
    }

    /** Each group of options is followed by a word that may have spaces in it. */
    static List<String> ffmpeg(String inputOptions, String input, String outputOptions, String output) {
        String program = require("ffmpeg", "it (on Debian: apt-get install ffmpeg)");
        return Stream.of(
                        List.of(program, "-v", "error", "-y"),
                        List.of(inputOptions.split(" ")),
                        List.of(input),
                        List.of(outputOptions.split(" ")),
                        List.of(output))
                .flatMap(List::stream)
                .toList();
    }

    Path cache() {
        return file("cache");
    }

    Path emptyCache() throws IOException {
        Path cache = file("empty-cache");
        if (Files.exists(cache)) {
            try (Stream<Path> files = Files.walk(cache)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return cache;
    }

    /** If the command simulates a model, puts that into the cache, and ends the run at once. */
    void compile(List<String> command) {
        if (command.get(0).equals(launcher().toString())
                && List.of("run", "races").contains(command.get(1))) {
            List<String> brief = new ArrayList<>(command);
            brief.add("--timeout=1ms");
            execute(brief, cache());
        }
    }

    Path launcher() {
        return root.resolve("ortho");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(file(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles models/NAME.cpp. */
    Path systemCProgram(String name) {
        return build(name, List.of("benchmarks/models/" + name + ".cpp"));
    }

    /** Exports a model to SystemC, and compiles that. The program's output file is the one that all contenders have. */
    Path exportedProgram(String name, List<String> export) {
        Path sources = file(name + "-export");
        List<String> command = new ArrayList<>(new Contender(name, export).writingTo(output()));
        command.add("--output=" + sources);
        run(command);
        return build(name, List.of("-std=c++17", sources + "/main.cpp", sources + "/ortho.cpp"));
    }

    /** One path for all runs, since a setting is part of what a design is cached by, and is fixed in an export. */
    Path output() {
        return file("output");
    }

    private Path build(String name, List<String> sources) {
        String advice = "a C++ compiler and SystemC (on Debian: apt-get install g++ libsystemc-dev)";
        Path program = file(name);
        try {
            List<String> command = new ArrayList<>(List.of(require("g++", advice), "-O2", "-o", program.toString()));
            command.addAll(sources);
            command.add("-lsystemc");
            run(command);
        } catch (BenchmarkFailure e) {
            throw new BenchmarkFailure(e.getMessage() + "\nThe twins need " + advice + ".");
        }
        return program;
    }

    /** Two interlaced 720x576 programs at 5 Mbit/s each. The noise makes the encoder use that rate. */
    Path twoPrograms(int seconds) {
        Path stream = file("two-programs-" + seconds + "s.ts");
        if (Files.exists(stream)) {
            return stream;
        }
        String picture = "=size=720x576:rate=25,format=yuv420p,noise=alls=6:allf=t";
        String options = String.join(
                " ",
                "-f lavfi -i testsrc" + picture,
                "-map 0 -map 1 -t " + seconds + " -c:v mpeg2video -pix_fmt yuv420p -flags +ilme+ildct -top 1",
                "-g 12 -bf 2 -b:v 5M -maxrate 6M -bufsize 1835k",
                "-program program_num=1:st=0 -program program_num=2:st=1 -f mpegts");
        Path draft = file("draft.ts");
        run(ffmpeg("-f lavfi -i", "testsrc2" + picture, options, draft.toString()));
        try {
            return Files.move(draft, stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The path of a program; if there is none, fails with advice on what to install. */
    static String require(String program, String advice) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new BenchmarkFailure("cannot find " + program + "; install " + advice))
                .toString();
    }

    /** Runs a command, which must succeed, and gives its standard output. */
    String run(List<String> command) {
        return run(command, cache());
    }

    String run(List<String> command, Path cache) {
        int status = execute(command, cache);
        try {
            if (status != 0) {
                throw new BenchmarkFailure("%s ended with status %d:\n%s"
                        .formatted(String.join(" ", command), status, Files.readString(file("stderr"))));
            }
            return Files.readString(file("stdout"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ProcessBuilder process(List<String> command, Path cache) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().put("ORTHO_CACHE", cache.toString());
        return builder;
    }

    private int execute(List<String> command, Path cache) {
        try {
            Process process = process(command, cache)
                    .redirectOutput(file("stdout").toFile())
                    .redirectError(file("stderr").toFile())
                    .start();
            process.getOutputStream().close();
            return process.waitFor();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkFailure("interrupted");
        }
    }
}
