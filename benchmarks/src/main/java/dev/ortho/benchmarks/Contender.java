package dev.ortho.benchmarks;

import java.nio.file.Path;
import java.util.List;

/**
 * One row of a table.
 *
 * @param command an argument may contain {@link #OUTPUT}
 */
record Contender(String label, List<String> command) {
    /** Stands for an output file: a real one when results are compared, and /dev/null when they are timed. */
    static final String OUTPUT = "{output}";

    List<String> writingTo(Path file) {
        return command.stream()
                .map(word -> word.replace(OUTPUT, file.toString()))
                .toList();
    }
}
