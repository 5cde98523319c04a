package dev.ortho.cli;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.project.InternalFault;
import dev.ortho.simulator.Result;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports what went wrong outside the model, on whichever thread. */
final class Faults {
    /** {@code EX_SOFTWARE} of sysexits.h. */
    static final int INTERNAL_FAULT = 70;

    private final Path folder;
    private final Console console;

    private @Nullable Integer status;

    Faults(Path folder, Console console) {
        this.folder = folder;
        this.console = console;
    }

    /** Gives the exit status. A fault on one thread may bring others down, so only the first is reported. */
    synchronized int report(Throwable fault, String... arguments) {
        if (status == null) {
            console.report(describe(fault, arguments));
            status = InternalFault.isLackOfMemory(fault) ? Result.Status.FAILED.exitStatus() : INTERNAL_FAULT;
        }
        return status;
    }

    /** Saves the details, and gives the line for the user. */
    String describe(Throwable fault, String... arguments) {
        return InternalFault.isLackOfMemory(fault)
                ? "error: " + ModelFailure.outOfMemory()
                : InternalFault.describe(
                        fault,
                        folder,
                        "ortho " + Syntax.version() + " on Java " + Runtime.version() + "\narguments: "
                                + List.of(arguments));
    }
}
