package dev.ortho.mapping;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.library.StandardLibrary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;

/** Elaborates model text. */
final class Models {
    /** Declarations for every test, on lines after the test's own. */
    private static final String PARTS = """

            interface Cell { eval int get(); }
            interface Lock {}
            medium Store(int value = 0) implements Cell { eval int get() { return value; } }
            medium Box<T>(T content) implements Lock {}
            process User(port Cell cell) { void thread() {} }
            process Users(port Cell[] cells) { void thread() {} }
            """;

    private static final Frontend FRONTEND = new Frontend();

    private Models() {}

    static Program check(String text) {
        Checked checked =
                FRONTEND.check(List.of(new SourceFile("test.ortho", text + PARTS, false)), StandardLibrary::sources);
        if (checked.program() == null) {
            throw new AssertionError(new InvalidModelException(checked.diagnostics()).getMessage());
        }
        return checked.program();
    }

    static Design elaborate(String text) {
        return elaborate(check(text), null, Map.of());
    }

    static Design elaborate(Program program, String top, Map<String, String> settings) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> Elaborator.elaborate(program, top, settings),
                            job -> new Thread(null, job, "elaborator", 64 << 20).start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InvalidModelException invalid ? invalid : e;
        }
    }

    /** The error of a model that the checker accepts, as {@code LINE: MESSAGE}. */
    static String error(String text) {
        return error(check(text), null, Map.of());
    }

    static String error(Program program, String top, Map<String, String> settings) {
        Diagnostic first = assertThrows(InvalidModelException.class, () -> elaborate(program, top, settings))
                .diagnostics()
                .get(0);
        return (first.location() == null ? "" : first.location().line() + ": ") + first.message();
    }

    /** Each instance as its path, followed by the paths that each of its ports is bound to. */
    static List<String> wiring(Design design) {
        return design.instances().stream()
                .map(instance -> instance.path()
                        + instance.ports().stream()
                                .map(ids -> " -> "
                                        + ids.stream()
                                                .map(id -> design.instances()
                                                        .get(id)
                                                        .path())
                                                .collect(Collectors.joining(" ")))
                                .collect(Collectors.joining()))
                .toList();
    }

    static List<Object> firstSettings(Design design) {
        return design.instances().stream()
                .map(instance -> instance.settings().get(0))
                .toList();
    }
}
