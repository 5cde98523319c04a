package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Range;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixTest extends AtDesk {
    private static final String SINK = """
            import ortho.channels.*;
            process Sink(port Reader<int> in, int n = 0) { void thread() {} }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /** Doc. */~behavior B { Queue<int> q; }           | import ortho.channels.Queue;~~/** Doc. */~
            package a; // Why.~~behavior B { Queue<int> q; }   | package a; // Why.~~import ortho.channels.Queue;~~behavior
            import ortho.io.*;~behavior B { Queue<int> q; }    | import ortho.channels.Queue;~import ortho.io.*;~behavior
            import ortho.io.*;~void f() { print(Policy.TDMA); } | import ortho.io.*;~import ortho.quantities.Policy;~void
            """)
    void aMissingImportGoesInItsPlace(String model, String start) throws Exception {
        Path file = desk.type("a.ortho", model.replace('~', '\n'));
        String fixed = desk.apply(file, fixes(file).get(0).edits());
        assertTrue(fixed.startsWith(start.replace('~', '\n')), fixed);
        assertEquals(List.of(), desk.problems());
    }

    @Test
    void onlyWhatCanBeImportedIsOffered() {
        desk.save("one.ortho", "package one;\nint f() { return 1; }");
        desk.save("two.ortho", "package two;\nprivate int f() { return 2; }");
        desk.save("three.ortho", "package three;\nprocess f { void thread() {} }");
        assertEquals(List.of("Import one.f", "Import one.*"), titles(desk.type("a.ortho", "const int A = f();")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sink sink;", "Sink sink[2]();", "Sink sink(n = 1 /* one */);", "if (true) Sink sink;"})
    void everyFixOfAnUnboundPortMendsIt(String line) throws Exception {
        String model = SINK + "behavior B(port Reader<int> outer) {\n  Queue<int> fits;\n  Queue<bool> other;\n"
                + "  Queue<int> several[2];\n  " + line + "\n}\n";
        Path file = desk.type("a.ortho", model);
        assertEquals(
                Stream.of("'fits'", "'outer'", "a new Queue<int>", "a new Rendezvous<int>")
                        .map(medium -> "Bind port 'in' to " + medium)
                        .toList(),
                titles(file));
        for (Fix fix : fixes(file)) {
            desk.type("a.ortho", model);
            desk.apply(file, fix.edits());
            assertEquals(List.of(), desk.problems(), desk.text(file));
        }
    }

    @Test
    void missingFunctionsAreAddedWithTheirTypesAndImports() throws Exception {
        desk.save("lib.ortho", """
                package lib;
                struct Word { int bits; }
                interface Peek<T> { eval T peek(); }
                interface Store<T> extends Peek<T> { update void put(ref Word[] words, T result); update void clear(); }
                """);
        Path file = desk.type("a.ortho", """
                import lib.Store;

                medium M implements Store<long> { update void clear() {} }
                """);
        assertEquals(
                List.of("Add all 2 missing functions", "Add 'put(ref Word[] words, long result)'", "Add 'peek()'"),
                titles(file));
        desk.apply(file, fixes(file).get(0).edits());
        assertEquals(List.of(), desk.problems());
        assertEquals("""
                import lib.Store;
                import lib.Word;

                medium M implements Store<long> {
                  update void clear() {}

                  update void put(ref Word[] words, long result) {
                    assert(false, "put is not written yet");
                  }

                  eval long peek() {
                    assert(false, "peek is not written yet");
                    long result;
                    return result;
                  }
                }
                """, desk.apply(file, workspace.format(file)));
    }

    @Test
    void aRangeWithoutAnErrorHasNoFix() {
        Path file = desk.type("a.ortho", SINK + "behavior B { Sink sink; }");
        assertEquals(List.of(), workspace.fixes(file, new Range(new Position(0, 0), new Position(1, 5))));
    }

    private List<Fix> fixes(Path file) {
        return workspace.fixes(file, Desk.EVERYWHERE);
    }

    private List<String> titles(Path file) {
        return fixes(file).stream().map(Fix::title).toList();
    }
}
