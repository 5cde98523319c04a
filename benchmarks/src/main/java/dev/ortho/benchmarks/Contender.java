package dev.ortho.benchmarks;

import java.nio.file.Path;
import java.util.List;

/**
 * One of the commands of a comparison.
 *
 * @param command an argument may contain {@link #OUTPUT}
 * @param isCached false if each run is to find the cache empty
 */
record Contender(String label, List<String> command, List<Target> targets, boolean isCached) {
    /** Stands for an output file: a real one when results are compared, and /dev/null when they are timed. */
    static final String OUTPUT = "{output}";

    Contender(String label, List<String> command) {
        this(label, command, List.of(), true);
    }

    Contender aimingAt(Target... wanted) {
        return new Contender(label, command, List.of(wanted), isCached);
    }

    Contender uncached() {
        return new Contender(label, command, targets, false);
    }

    boolean writesFile() {
        return command.stream().anyMatch(word -> word.contains(OUTPUT));
    }

    List<String> writingTo(Path file) {
        return command.stream()
                .map(word -> word.replace(OUTPUT, file.toString()))
                .toList();
    }
}
