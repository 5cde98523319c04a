package dev.ortho.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
        Console console = new Console(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("ortho.terminal"));
        Runtime.getRuntime().addShutdownHook(new Thread(console::endProgress));
        System.exit(new Ortho(console, System.getenv()).execute(arguments));
    }
}
