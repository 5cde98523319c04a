package dev.ortho.project;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Words what went wrong outside the model. The Java trace goes to a file, for whoever mends Ortho. */
public final class InternalFault {
    /** A chain of causes can be a ring. */
    private static final int MOST_CAUSES = 20;

    private InternalFault() {}

    /** Whether the host's memory is used up, which is no fault. It may have passed from one thread to another. */
    public static boolean isLackOfMemory(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    /**
     * Saves the details in a new file of the folder, and gives the line for the user.
     *
     * @param circumstances the lines that the file starts with
     */
    public static String describe(Throwable fault, Path folder, String circumstances) {
        StringWriter details = new StringWriter().append(circumstances).append('\n');
        fault.printStackTrace(new PrintWriter(details));
        String line = "internal error: this is a fault in Ortho, not in the model; the details ";
        try {
            Path file = Files.createTempFile(folder, "ortho-fault-", ".txt");
            Files.write(file, details.toString().getBytes(StandardCharsets.UTF_8));
            return line + "are in " + file;
        } catch (IOException e) {
            return line + "could not be written to " + folder;
        }
    }
}
