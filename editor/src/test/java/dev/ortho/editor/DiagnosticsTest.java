package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.language.editing.Kind;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends AtDesk {
    private static final String IDLE = "process P(int n = 0) { void thread() {} }\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "behavior Main { P p }",
                "behavior Main { P p(n = \"😀\" + q); Q q; }",
                "behavior Main(int n = 2) { P p[n - 3]; }",
                "behavior Main { P p(n = 1 / zero()); }\nint zero() { return 0; }"
            })
    void theProblemsAreThoseOfTheCommandLine(String netlist) throws Exception {
        desk.save("a.ortho", IDLE);
        desk.save("sub/b.ortho", "\uFEFF// Saved on Windows.\r\n" + netlist);
        assertFalse(desk.problems().isEmpty());
        assertEquals(desk.checked(), desk.problems());
    }

    @Test
    void anUnsavedEditRaisesAndClearsAnErrorInAnotherFile() throws Exception {
        Path part = desk.save("a.ortho", IDLE);
        Path main = desk.save("b.ortho", "behavior Main { P p(n = 1); }");
        desk.type("a.ortho", IDLE.replace("int n", "int m"));
        Problem problem = workspace.diagnostics(List.of(part)).get(main).get(0);
        assertEquals("n", desk.textAt(main, problem.range()));
        workspace.close(part);
        assertEquals(Map.of(part, List.of(), main, List.of()), workspace.diagnostics());
    }

    @Test
    void aFileCountsBeforeItIsSavedAndNotAfterItIsDeleted() throws Exception {
        desk.save("b.ortho", "behavior Main { P p; }");
        desk.type("new.ortho", IDLE);
        assertEquals(List.of(), desk.problems());
        Path twin = desk.save("twin.ortho", IDLE);
        assertTrue(desk.problems().get(0).contains("'P' is already declared"));
        Files.delete(twin);
        assertEquals(List.of(), desk.problems());
    }

    @Test
    void eachSyntaxErrorOfAFileIsReportedOnce() throws Exception {
        desk.save("a.ortho", """
                int first(int x) {
                  int y = x + 1
                  return y;
                }

                int second(int x) {
                  if (x > 0 return 1;
                  print("the text");
                  return x * ;
                }
                """);
        assertEquals(
                List.of(
                        "2:15: error: expected ';' after '1'",
                        "7:11: error: expected ')' after '0'",
                        "9:14: error: expected an expression, but found ';'"),
                desk.problems().stream()
                        .map(line -> line.replaceFirst(".*\\.ortho:", ""))
                        .toList());
    }

    @Test
    void theProjectFileGivesTheSourcesTheLibrariesAndTheTop() throws Exception {
        pack("lib/P.ortho", "package lib;\n" + IDLE);
        desk.save("ortho.project", "format = 1\nsource = src\nlibrary = ../lib.jar\ntop = Bad\n");
        desk.save("src/a.ortho", "import lib.*;\nbehavior Main { P p; }\nbehavior Bad { P p[-1]; }");
        assertTrue(desk.problems().get(0).endsWith("'p' cannot have the negative size -1"));
        assertEquals(desk.checked(), desk.problems());
        Path project = desk.type("ortho.project", "format = 1\nsource = src\nlibrary = ../lib.jar\n");
        assertEquals(List.of(), desk.problems());
        desk.type("ortho.project", "format = 1\nsource = src\nlibrary = nowhere.jar\n");
        assertTrue(desk.problems().get(0).startsWith(project + ":3:"));
    }

    @Test
    void filesThatEachHaveAMainAreModelsOfTheirOwn() throws Exception {
        desk.save("common.ortho", IDLE);
        desk.save("one.ortho", "behavior Main { P p; }");
        Path two = desk.save("two.ortho", "behavior Main { P p[-2]; }");
        desk.save("other/main.ortho", IDLE + "behavior Main { P p; }");
        assertEquals(List.of(two + ":1:21: error: 'p' cannot have the negative size -2"), desk.problems());
        assertEquals(
                List.of(desk.root.resolve("common.ortho"), two),
                workspace.model(two).orElseThrow().paths());
    }

    @Test
    void aFolderKeepsThePartsThatAProjectUsesAsItsLibrary() throws Exception {
        desk.save("app/parts/p.ortho", "package parts;\n" + IDLE);
        Path main = desk.save("app/main.ortho", "import parts.*;\nbehavior Main { P p; }");
        desk.save("user/ortho.project", "format = 1\nlibrary = ../app/parts\n");
        desk.save("user/main.ortho", desk.text(main));
        assertEquals(List.of(), desk.problems());
    }

    @Test
    void aFileThatIsNotTextGetsTheCommandLinesMessage() throws Exception {
        Files.write(desk.root.resolve("a.ortho"), "// caf\u00e9\n".getBytes(StandardCharsets.ISO_8859_1));
        assertTrue(desk.problems().get(0).endsWith("save the file as UTF-8"));
        assertEquals(desk.checked(), desk.problems());
    }

    @Test
    void checkingTouchesNoFileOfTheModel() throws Exception {
        Path output = desk.root.resolve("out.txt");
        desk.save("a.ortho", """
                import ortho.io.*;
                process P(port ByteSink out) { void thread() { out.write(new byte[1], 0, 1); } }
                behavior Main { OutputFile file(path = sourceFolder() + "/out.txt"); P p(out = file); }
                """);
        assertEquals(List.of(), desk.problems());
        assertFalse(Files.exists(output));
    }

    @Test
    @Timeout(60)
    void anEndlessElaborationHoldsNothingUpAndEndsWhenInterrupted() throws Exception {
        // Each of these constants is within the limit on steps, and all together would take hours.
        desk.type("a.ortho", IDLE + """
                int slow(int seed) { for (int i = 0; i < 1_000_000; i++) {} return seed; }
                behavior Main { P p[i : 1_000_000](n = §slow(i)); }
                """);
        FutureTask<List<String>> check = new FutureTask<>(desk::problems);
        Thread caller = new Thread(check);
        caller.start();
        Thread elaboration = null;
        while (elaboration == null) {
            Thread.sleep(10);
            elaboration = Thread.getAllStackTraces().entrySet().stream()
                    .filter(thread -> Stream.of(thread.getValue())
                            .anyMatch(frame -> frame.getClassName().endsWith(".Elaborator")))
                    .map(Map.Entry::getKey)
                    .findAny()
                    .orElse(null);
        }
        assertEquals(
                "int slow(int seed)",
                workspace.hover(desk.file, desk.cursor).orElseThrow().declaration());
        caller.interrupt();
        assertTrue(assertThrows(ExecutionException.class, check::get).getCause() instanceof InterruptedException);
        elaboration.join();
    }

    @Test
    void nestingPastTheLimitIsOneErrorAndEveryServiceStillAnswers() throws Exception {
        desk.type("a.ortho", "const int A = " + "(".repeat(5000) + "§");
        assertEquals(1, desk.problems().size());
        assertTrue(desk.problems().get(0).contains("nested more than 1,000 levels"));
        assertEquals(List.of(), workspace.outline(desk.file));
        assertTrue(workspace.complete(desk.file, desk.cursor).stream().allMatch(it -> it.kind() == Kind.KEYWORD));
    }
}
