package dev.ortho.spark;

import dev.ortho.sweep.run.Run;
import dev.ortho.sweep.run.RunResult;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a task sends back.
 *
 * @param result null if the run needs files that have not been shipped
 * @param wanted those files
 * @param files what the run wrote, by name, if that is kept
 */
record Reply(Run run, @Nullable RunResult result, List<String> wanted, Map<String, byte[]> files)
        implements Serializable {}
