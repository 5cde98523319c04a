package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the outside programs that tests need. */
final class Programs {
    private Programs() {}

    /** Skips the test if the program is not on the PATH, or fails it if the environment has CI=true. */
    static String require(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        assertFalse(found.isEmpty() && "true".equals(System.getenv("CI")), name + " is not installed");
        assumeFalse(found.isEmpty(), name + " is not installed");
        return found.orElseThrow().toString();
    }
}
