package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ortho.language.editing.Hover;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.OutlineEntry;
import dev.ortho.language.editing.Position;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends AtDesk {
    private static final String TANK = """
            package plant;

            interface Gauge {
              /**
               * How full it is,
               * in `litres`.
               */
              eval int level();
            }

            /** Holds water. */
            medium Tank(
                int size, // not a doc comment
                int start = 0) implements Gauge {
              /** Kept free. */
              const int SPARE = 2;

              eval int level() { reading: return start; }
            }
            """;

    private static final String MAIN = """
            import plant.*;

            process Watcher(port Gauge gauge) {
              void thread() { print(gauge.level()); }
            }

            behavior Main {
              Tank tank[2](size = 5);
              Watcher watcher(gauge = tank[0]);
              constraint often: rate(end(tank[1].level), within = 1 s);
            }
            """;

    @BeforeEach
    void saveModel() {
        desk.save("tank.ortho", TANK);
        desk.save("main.ortho", MAIN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T§ank tank     | medium Tank(int size, int start = 0) implements Gauge | plant   | Holds water.
            gauge.level§   | eval int level()                                      | Gauge   | How full it is, in `litres`.
            tank[1].§level | eval int level()                                      | Tank    | How full it is, in `litres`.
            (§size         | int size                                              | Tank    | ''
            (§gauge =      | port Gauge gauge                                      | Watcher | ''
            = §tank        | Tank tank[2]                                          | Main    | ''
            """)
    void hoverShowsTheDeclarationAndItsDocComment(String place, String declaration, String owner, String text) {
        pointAt(place);
        Hover hover = workspace.hover(desk.file, desk.cursor).orElseThrow();
        assertEquals(
                List.of(declaration, owner, text),
                List.of(
                        hover.declaration(),
                        hover.owner(),
                        hover.documentation().replace('\n', ' ')));
    }

    @Test
    void aNameLeadsToItsDeclarationEvenWhileBothFilesHaveSyntaxErrors() {
        desk.type("tank.ortho", TANK.replace("= 2;", "= "));
        desk.type("main.ortho", MAIN.replace("print(gauge.level());", "gauge.").replace("size", "si§ze"));
        Place size = workspace.definition(desk.file, desk.cursor).orElseThrow();
        assertEquals("tank.ortho:13", Desk.spell(size));
        assertEquals("size", desk.textAt(size.file(), size.range()));
    }

    @Test
    void theStandardLibraryOpensAsReadOnlyFilesInWhichOneCanGoOn() throws Exception {
        desk.type("main.ortho", "import ortho.channels.*;\nbehavior Main { §Fifo<int> f(capacity = 1); }");
        Place fifo = workspace.definition(desk.file, desk.cursor).orElseThrow();
        assertEquals("Fifo", desk.textAt(fifo.file(), fifo.range()));
        if (fifo.file().getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertFalse(Files.getPosixFilePermissions(fifo.file()).contains(PosixFilePermission.OWNER_WRITE));
        }
        String text = desk.text(fifo.file());
        workspace.edit(fifo.file(), text);
        Position parent = new Lines(text).position(text.indexOf("BulkWriter"));
        Place writer = workspace.definition(fifo.file(), parent).orElseThrow();
        assertEquals("BulkWriter", desk.textAt(writer.file(), writer.range()));
        assertEquals(Map.of(), workspace.diagnostics(List.of(fifo.file())));
        assertEquals(Optional.of(fifo.file()), workspace.fileNamed("ortho/channels/Fifo.ortho"));
    }

    @Test
    void aPackedLibraryOpensToo() throws Exception {
        workspace.libraries(List.of(pack("plant/tank.ortho", TANK)));
        Files.delete(desk.root.resolve("tank.ortho"));
        pointAt("T§ank tank");
        Place tank = workspace.definition(desk.file, desk.cursor).orElseThrow();
        assertEquals(TANK, desk.text(tank.file()));
        assertEquals(
                List.of("main.ortho:8"),
                workspace.references(tank.file(), tank.range().start(), false).stream()
                        .map(Desk::spell)
                        .toList());
    }

    @Test
    void theReferencesOfAnInterfaceFunctionIncludeThoseOfItsMethods() {
        pointAt("gauge.le§vel");
        assertEquals(
                List.of("tank.ortho:8", "tank.ortho:18", "main.ortho:4", "main.ortho:10"),
                workspace.references(desk.file, desk.cursor, true).stream()
                        .map(Desk::spell)
                        .toList());
    }

    @Test
    void theOutlineSurvivesAHalfTypedLine() {
        String expected = "Gauge(level) Tank(size start SPARE level(reading))";
        assertEquals(expected, outline(workspace.outline(desk.root.resolve("tank.ortho"))));
        assertEquals(
                expected, outline(workspace.outline(desk.type("tank.ortho", TANK.replace("start; }", "start +")))));
        assertEquals(
                "Watcher(gauge thread) Main(tank watcher often)",
                outline(workspace.outline(desk.root.resolve("main.ortho"))));
    }

    @Test
    void aContextualWordIsAKeywordOnlyWhereItIsOne() {
        Path file = desk.type("more.ortho", "/** A\n b */ private time to(int map) { return map * 2 ns; }");
        assertEquals(
                "/** A:DOC_COMMENT| b */:DOC_COMMENT|private:KEYWORD|time:KEYWORD|to:FUNCTION|int:KEYWORD|map:PARAMETER"
                        + "|return:KEYWORD|map:PARAMETER|2:NUMBER|ns:NUMBER",
                workspace.tokens(file).stream()
                        .map(token -> desk.textAt(file, token.range()) + ":" + token.kind())
                        .collect(Collectors.joining("|")));
    }

    private void pointAt(String place) {
        desk.type("main.ortho", MAIN.replaceFirst(Pattern.quote(place.replace("§", "")), place));
    }

    private static String outline(List<OutlineEntry> entries) {
        return entries.stream()
                .map(entry -> entry.name() + (entry.children().isEmpty() ? "" : "(" + outline(entry.children()) + ")"))
                .collect(Collectors.joining(" "));
    }
}
