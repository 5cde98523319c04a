package dev.ortho.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Runs a small model in each of the usual ways. The launcher has the JVM archive the classes that this loads, so that
 * later runs need not load them one by one.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** The argument is a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        int status = rehearse(Path.of(arguments[0]), new Console(System.out, System.err, false));
        if (status != 0) {
            System.exit(status);
        }
        Main.main(new String[] {"--version"});
    }

    /** Gives the worst exit status. */
    static int rehearse(Path folder, Console console) throws IOException {
        Path model = Files.createDirectories(folder).resolve("Rehearsal.ortho");
        try (InputStream source = Rehearsal.class.getResourceAsStream("Rehearsal.ortho")) {
            Files.write(model, Objects.requireNonNull(source).readAllBytes());
        }
        Files.writeString(folder.resolve("ortho.project"), "format = 1\nsource = .\n");
        Ortho ortho =
                new Ortho(console, Map.of("ORTHO_CACHE", folder.resolve("cache").toString()));
        String path = folder.toString();
        return IntStream.of(
                        ortho.execute("run", path, "--set", "count=4"),
                        ortho.execute("run", path, "--set", "count=4", "--until", "1us"),
                        ortho.execute("run", path, "--scheduler", "sequential", "--optimize", "mc"),
                        ortho.execute("run", path, "--scheduler", "out-of-order", "--threads", "2"),
                        ortho.execute("run", path, "--top", "Mapped"),
                        ortho.execute("run", path, "--top", "Busy", "--threads", "2"),
                        ortho.execute("run", path, "--top", "BusyMapped", "--threads", "2"),
                        ortho.execute("run", path, "--top", "Scouted", "--threads", "2"),
                        ortho.execute("explain", path))
                .max()
                .orElseThrow();
    }
}
