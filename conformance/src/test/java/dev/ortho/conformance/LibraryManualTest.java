package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ortho.library.StandardLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LibraryManualTest {
    private final String manual;

    LibraryManualTest() throws IOException {
        manual = Files.readString(Path.of("../docs/library.md"))
                + Files.readString(Path.of("../docs/platform.md"))
                + Files.readString(Path.of("../docs/dataflow.md"))
                + Files.readString(Path.of("../docs/transaction-level.md"));
    }

    @Test
    void everyPublicDeclarationIsMentioned() {
        Set<String> words = new HashSet<>(groups("(\\w+)", manual));
        List<String> declared = StandardLibrary.packages().stream()
                .flatMap(name -> StandardLibrary.sources(name).stream())
                .flatMap(file ->
                        groups("(?m)^(?!private|package)(?:native |const |daemon )?[\\w\\[\\]]+ (\\w+)", file.text())
                                .stream())
                .toList();

        assertFalse(declared.isEmpty());
        assertEquals(
                List.of(),
                declared.stream().filter(name -> !words.contains(name)).toList());
    }

    private static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
