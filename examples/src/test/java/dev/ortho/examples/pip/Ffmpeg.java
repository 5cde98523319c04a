package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The peer: it makes streams, and says what they decode to. */
public final class Ffmpeg {
    private Ffmpeg() {}

    /** Encodes a synthetic source, such as {@code testsrc2=s=64x48:d=1}, as a bare MPEG-2 stream. */
    static byte[] encode(String source, String options) throws IOException {
        return run(
                "-f lavfi -i " + source + " -pix_fmt yuv420p -c:v mpeg2video -threads 1 " + options + " -f mpeg2video");
    }

    /** Runs ffmpeg on arguments with no spaces in them, and gives its output. */
    static byte[] run(String arguments) throws IOException {
        return run(List.of(arguments.trim().split(" +")), new byte[0]);
    }

    /** The frames of the first video stream. */
    static Video decode(byte[] stream) throws IOException {
        return decode(stream, "-map 0:v:0");
    }

    static Video decode(byte[] stream, String options) throws IOException {
        String arguments = "-threads 1 -i in " + options + " -vsync passthrough -f yuv4mpegpipe";
        return Video.parse(run(List.of(arguments.split(" +")), stream));
    }

    /** The input is the file {@code in}, in the folder where ffmpeg runs. */
    public static byte[] run(List<String> arguments, byte[] input) throws IOException {
        Path folder = Files.createTempDirectory("ffmpeg");
        Path in = Files.write(folder.resolve("in"), input);
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error"));
        command.addAll(arguments);
        command.add("-");
        try {
            Process process =
                    start(new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile()));
            byte[] output = process.getInputStream().readAllBytes();
            int status = process.onExit().join().exitValue();
            assertEquals(0, status, command + "\n" + Files.readString(log));
            return output;
        } finally {
            Files.deleteIfExists(log);
            Files.delete(in);
            Files.delete(folder);
        }
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        try {
            return builder.start();
        } catch (IOException e) {
            assumeTrue("true".equals(System.getenv("CI")), "ffmpeg is not installed");
            throw e;
        }
    }
}
