package dev.ortho.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Locale;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // Picocli would load a converter for each of these types, and no option has one of them.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
        Console console = new Console(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("ortho.terminal"));
        Runtime.getRuntime().addShutdownHook(new Thread(console::endProgress));
        Faults faults = new Faults(Path.of(System.getProperty("java.io.tmpdir")), console);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> System.exit(faults.report(fault, arguments)));
        System.exit(new Ortho(console, System.getenv()).execute(arguments));
    }
}
