package dev.ortho.sweep.run;

import dev.ortho.ir.Program;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** The service that the optional Spark module provides. */
public interface Cluster {
    /**
     * Connects, and ships the program.
     *
     * @param files where the runs' files go, each run's in a folder named by its id
     * @param notes takes lines for the user
     * @throws SweepFailure if there is no such cluster, or the properties do not do
     */
    Backend connect(
            String master,
            Map<String, String> properties,
            Program program,
            RunRules rules,
            Path files,
            Consumer<String> notes);
}
