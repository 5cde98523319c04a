package dev.ortho.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What one command line did. */
record Invocation(int status, String out, String err) {
    /** Runs it in this JVM, with the cache in the given folder. */
    static Invocation of(Path cache, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Ortho(new Console(out, err, false), Map.of("ORTHO_CACHE", cache.toString()))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The command line in a JVM of its own. */
    static ProcessBuilder jvm(Path cache, Object... arguments) {
        ProcessBuilder jvm = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        Arrays.stream(arguments).map(Object::toString).forEach(jvm.command()::add);
        jvm.environment().put("ORTHO_CACHE", cache.toString());
        return jvm;
    }

    /** Runs a process, whose streams pass through files in the given folder. */
    static Invocation of(ProcessBuilder builder, Path scratch) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", ".txt");
        Path err = Files.createTempFile(scratch, "err", ".txt");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError(builder.command() + " did not end");
        }
        return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
