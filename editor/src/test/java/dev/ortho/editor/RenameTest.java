package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenameTest extends AtDesk {
    /** Every name that a test renames is written as NAME, and its first mention holds the cursor. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "int f(int NAME) { return NAME; } int g(int old) { return old; } // old",
                "struct S { int NAME; } int f() { S s = S(NAME = 1); int old = s.NAME; return old; }",
                "enum E { NAME } int f(E e) { switch (e) { case NAME -> print(E.NAME); } return 0; }",
                "int NAME(int x) { return old(true); } int old(bool b) { return NAME(1); }",
                "process P(int NAME) { void thread() { print(NAME); } } behavior B { P p(NAME = 1); }",
                "process P { void thread() { NAME: { break NAME; } } } behavior B { P p; P q; exclusive(p.NAME, q.NAME); }",
                "interface I { update void NAME(); } medium A implements I { update void NAME() {} }"
                        + " medium B implements I { void NAME() {} void old(int x) {} }"
                        + " process P(port I i) { void thread() { i.NAME(); } }",
                "process P { void thread() {} } behavior B(bool b) { if (b) P NAME; else P NAME; P q;"
                        + " exclusive(NAME.thread, q.thread); }",
                "process P { void thread() { int NAME = 1; w: {} } } process T { service s(int n) {} }"
                        + " mapping M { P p; T t; map p.w to t.s(NAME); }"
            })
    void exactlyTheMentionsOfTheDeclarationChange(String template) throws Exception {
        desk.type("a.ortho", template.replaceFirst("NAME", "§NAME").replace("NAME", "old"));
        assertEquals(List.of(), desk.problems());
        assertEquals(
                template.replace("NAME", "fresh"),
                desk.apply(desk.file, rename("fresh").get(desk.file)));
    }

    @Test
    void aLibraryIsRenamedInEveryProjectThatUsesIt() throws Exception {
        desk.save("lib/ortho.project", "format = 1\n");
        desk.save("lib/gauge.ortho", "package lib;\r\ninterface Gauge { eval int §level(); }\r\n");
        for (String user : List.of("one", "two")) {
            desk.save(user + "/ortho.project", "format = 1\nlibrary = ../lib\n");
            desk.save(
                    user + "/a.ortho",
                    "import lib.*;\nmedium M implements Gauge { eval int level() { return level(); } }");
        }
        List<String> before = desk.problems();
        Map<Path, List<Edit>> edits = rename("depth");
        assertEquals(List.of(1, 2, 2), edits.values().stream().map(List::size).toList());
        edits.forEach(desk::apply);
        assertEquals(before.size(), desk.problems().size());
    }

    @Test
    void anImportByNameKeepsAllItsOverloads() throws Exception {
        desk.save("lib.ortho", "package lib;\nvoid §f(int x) {}\nvoid f(bool x) {}");
        Path user = desk.save("user.ortho", "import lib.f;\nvoid g() { f(1); f(true); }");
        rename("h").forEach(desk::apply);
        assertEquals("import lib.h;\nvoid g() { h(1); h(true); }", desk.text(user));
        assertEquals(List.of(), desk.problems());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            const int §a = 1;                                              | 2x      | is not a name
            const int §a = 1;                                              | b c     | is not a name
            const int §a = 1;                                              | ""      | is not a name
            const int §a = 1;                                              | process | is a reserved word
            struct §A { int x; }                                           | map     | would cause an error
            const int §a = 1; const int b = 2;                             | b       | 'b' is already declared
            const int b = 1; int f(int §a) { return a + b; }               | b       | would change what 'b' means at a.ortho:1
            int §f(int a, int b) { return a; } const int M = min(1, 2);    | min     | would change what 'min' means
            process P { void §thread() {} }                                | run     | knows 'thread' by that name
            quantity Q { request(); void resolve() {} bool §f() { return false; } } | stable | would call a method named
            const int A = §min(1, 2);                                      | least   | in the standard library
            int f(int[] a) { return a.§length; }                           | size    | is built in
            const int a = §1;                                              | b       | no name here
            const int §a = 1; const int b = a +;                           | c       | mend the syntax errors in a.ortho
            const int §a = 1; const int b = missing + a;                   | c       | they hide what 'a' means
            """)
    void aHarmfulRenameIsRefusedWithItsReason(String model, String name, String reason) {
        desk.type("a.ortho", model);
        String message = assertThrows(Refusal.class, () -> rename(name)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void anErrorThatHidesNoUseDoesNotStandInTheWay() {
        desk.type("a.ortho", "const int §a = 1; const int b = a; const int c = missing;");
        assertEquals(2, rename("z").get(desk.file).size());
    }

    @Test
    void aMethodOfAPackedInterfaceKeepsItsName() throws Exception {
        workspace.libraries(List.of(pack("lib/I.ortho", "package lib;\ninterface I { update void go(); }")));
        desk.type("a.ortho", "import lib.*;\nmedium M implements I { update void §go() {} }");
        Refusal refusal = assertThrows(Refusal.class, () -> workspace.prepareRename(desk.file, desk.cursor));
        assertTrue(refusal.getMessage().contains("part of a library"));
    }

    private Map<Path, List<Edit>> rename(String name) {
        return workspace.rename(desk.file, desk.cursor, name);
    }
}
