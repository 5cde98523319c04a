package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.ortho.simulator.launch.Outcome;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * Everything that a user can see of a run, and that no configuration may change.
 *
 * @param files what the run wrote, by name; a ByteBuffer compares by content
 * @param observed what a {@link Recorder} was told
 */
record Observation(Outcome outcome, String output, String warnings, Map<String, ByteBuffer> files, String observed) {
    int exitStatus() {
        return switch (outcome.status()) {
            case ENDED -> 0;
            case FAILED, CANCELLED -> 1;
            case DEADLOCK -> 3;
        };
    }

    String message() {
        return outcome.message();
    }

    byte[] file(String name) {
        return Objects.requireNonNull(files.get(name), () -> "the run wrote only " + files.keySet())
                .array();
    }

    void assertSameAs(Observation baseline, String context) {
        assertEquals(baseline.message(), message(), context + ": message");
        assertSameLines(baseline.output, output, context + ": output");
        assertSameLines(baseline.warnings, warnings, context + ": warnings");
        assertSameLines(baseline.observed, observed, context + ": observed");
        assertEquals(baseline.files, files, context + ": files");
        assertEquals(baseline.exitStatus(), exitStatus(), context + ": exit status");
        assertEquals(baseline.outcome.time(), outcome.time(), context + ": simulated time");
        assertEquals(baseline.outcome.steps(), outcome.steps(), context + ": steps");
    }

    /** Reports the first line that differs, since outputs can be long. */
    static void assertSameLines(String expected, String actual, String context) {
        String[] wanted = expected.split("\n", -1);
        String[] found = actual.split("\n", -1);
        int line = Arrays.mismatch(wanted, found);
        if (line >= 0) {
            fail("%s, line %d: expected <%s> but was <%s>"
                    .formatted(context, line + 1, lineOf(wanted, line), lineOf(found, line)));
        }
    }

    private static String lineOf(String[] lines, int index) {
        return index < lines.length ? lines[index] : "the end";
    }
}
