package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.builtins.Times;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a model file must do. {@code NAME.out} and {@code NAME.status} beside it say so, or else its own comments:
 *
 * <pre>
 * //&gt; TEXT           the next line of standard output
 * // warning: TEXT   the next warning
 * // status: N       the exit status, if not 0
 * // message: TEXT   a part of the error or the deadlock
 * // here: TEXT      the same, and the message names this line
 * // time: TIME      the simulated time at the end
 * // until: TIME     the limit to run it with
 * </pre>
 */
final class Expectation {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?<=//)(>| warning:| status:| message:| here:| time:| until:) (.*)");

    private final StringBuilder output = new StringBuilder();
    private final StringBuilder warnings = new StringBuilder();
    private final List<Pattern> messageParts = new ArrayList<>();
    private int status;
    private OptionalLong time = OptionalLong.empty();
    private long until = Long.MAX_VALUE;

    Expectation(Path model) throws IOException {
        List<String> lines = Files.readAllLines(model);
        for (int i = 0; i < lines.size(); i++) {
            Matcher directive = DIRECTIVE.matcher(lines.get(i));
            if (directive.find()) {
                apply(directive.group(1).strip(), directive.group(2), model.getFileName() + ":" + (i + 1));
            }
        }
        if (Files.exists(beside(model, ".out"))) {
            output.append(Files.readString(beside(model, ".out")));
        }
        if (Files.exists(beside(model, ".status"))) {
            status = Integer.parseInt(Files.readString(beside(model, ".status")).strip());
        }
    }

    long until() {
        return until;
    }

    void check(Observation seen) {
        String message = seen.message();
        assertEquals(status, seen.exitStatus(), "exit status, with the message: " + message);
        Observation.assertSameLines(output.toString(), seen.output(), "output");
        Observation.assertSameLines(warnings.toString(), seen.warnings(), "warnings");
        for (Pattern part : messageParts) {
            assertTrue(part.matcher(message).find(), "expected " + part + " in: " + message);
        }
        assertEquals(status == 0, message.isEmpty(), message);
        assertFalse(message.contains("java.") || message.contains("Exception"), message);
        time.ifPresent(expected ->
                assertEquals(Times.format(expected), Times.format(seen.outcome().time())));
    }

    private void apply(String directive, String text, String place) {
        switch (directive) {
            case ">" -> output.append(text).append('\n');
            case "warning:" -> warnings.append("warning: ").append(text).append('\n');
            case "status:" -> status = Integer.parseInt(text);
            case "time:" -> time = OptionalLong.of(Times.parse(text));
            case "until:" -> until = Times.parse(text);
            // An error quotes its source line, in which the directive must not find itself.
            default -> messageParts.add(Pattern.compile("(?m)^((?!// here:).)*" + Pattern.quote(text)));
        }
        if (directive.equals("here:")) {
            messageParts.add(Pattern.compile(Pattern.quote(place) + "\\b"));
        }
    }

    private static Path beside(Path model, String extension) {
        return model.resolveSibling(model.getFileName().toString().replace(".ortho", extension));
    }
}
