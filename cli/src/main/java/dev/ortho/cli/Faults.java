package dev.ortho.cli;

import dev.ortho.simulator.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reports what went wrong outside the model. The Java trace goes to a file, for whoever mends Ortho. */
final class Faults {
    /** {@code EX_SOFTWARE} of sysexits.h. */
    static final int INTERNAL_FAULT = 70;

    private final Path folder;
    private final Console console;

    Faults(Path folder, Console console) {
        this.folder = folder;
        this.console = console;
    }

    /** Gives the exit status. */
    int report(Throwable fault, String... arguments) {
        console.report(describe(fault, arguments));
        return fault instanceof OutOfMemoryError ? Result.Status.FAILED.exitStatus() : INTERNAL_FAULT;
    }

    /** Saves the details, and gives the line for the user. */
    String describe(Throwable fault, String... arguments) {
        if (fault instanceof OutOfMemoryError) {
            return "error: out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB allowed; allow more with, for example, ORTHO_JAVA_OPTS=-Xmx16g";
        }
        return "internal error: this is a fault in Ortho, not in the model; " + save(fault, arguments);
    }

    private String save(Throwable fault, String[] arguments) {
        StringWriter details = new StringWriter();
        PrintWriter writer = new PrintWriter(details);
        writer.println("ortho " + Syntax.version() + " on Java " + Runtime.version());
        writer.println("arguments: " + List.of(arguments));
        fault.printStackTrace(writer);
        try {
            Path file = Files.createTempFile(folder, "ortho-fault-", ".txt");
            Files.write(file, details.toString().getBytes(StandardCharsets.UTF_8));
            return "the details are in " + file;
        } catch (IOException e) {
            return "the details could not be written to " + folder + ": " + fault;
        }
    }
}
