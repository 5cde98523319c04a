package dev.ortho.language;

import static dev.ortho.language.Models.check;
import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.rejectsBody;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScopingTest {
    private static String seen(String header, String... others) {
        Program program = valid(Stream.concat(Stream.of(header + " const string SEEN = \"\" + PI;"), Stream.of(others))
                .toArray(String[]::new));
        return (String) ((Expr.Literal) program.declaration("own.SEEN", Declaration.Constant.class)
                        .value())
                .value();
    }

    @Test
    void theNearestDeclarationWins() {
        String single = "package single; const int PI = 2;";
        String sibling = "package own; const int PI = 3;";
        String wild = "package wild; const int PI = 4;";
        assertEquals("1", seen("package own; import single.PI; const int PI = 1;", single));
        assertEquals("2", seen("package own; import single.PI;", single, sibling));
        assertEquals("3", seen("package own; import wild.*;", sibling, wild));
        assertEquals("4", seen("package own; import wild.*;", wild));
        assertEquals(Double.toString(Math.PI), seen("package own;", wild));
    }

    @Test
    void aCallLooksFurtherIfNoNearerFunctionTakesItsArguments() {
        valid("medium M { int[] held; int[] take() { return take(ref held); } }");
    }

    @Test
    void twoWildcardsMustNotOfferOneName() {
        rejects(
                "'X' may mean a.X or b.X; import one of them by name",
                "import a.*; import b.*; const int Y = «X»;",
                "package a; const int X = 1;",
                "package b; const int X = 2;");
    }

    @Test
    void privateDeclarationsStayInTheirPackage() {
        String library = "package a; private int f() { return 1; } struct S {}";
        valid("package a; const int X = f();", library);
        rejects("'f' is private to the package a", "import a.*; const int X = «f»();", library);
        rejects("'f' is private to the package a", "import a.«f»; const int X = f();", library);
        rejects("'S' is not imported; add 'import a.S;'", "void g(«S» s) {}", library);
    }

    @Test
    void misspeltNamesGetASuggestion() {
        rejectsBody("there is no variable named 'cuont'; did you mean 'count'?", "int count; «cuont»++;");
        rejectsBody("there is no function named 'pirnt'; did you mean 'print'?", "«pirnt»(1);");
        rejectsBody("there is no type named 'boolean'; did you mean 'bool'?", "«boolean» b;");
        rejectsBody("there is no type named 'String'; did you mean 'string'?", "«String» b;");
        rejects(
                "there is no variable named 'RED'; did you mean 'Color.RED'?",
                "enum Color { RED } const Color C = «RED»;");
        rejects(
                "the package ortho.channels has nothing named 'FIFO'; did you mean 'Fifo'?",
                "import ortho.channels.«FIFO»;");
        rejects(
                "there is no process, medium or netlist named 'Fifo'; declare it, or import its package",
                "behavior B { «Fifo»<int> f; }");
    }

    @Test
    void localsEndWithTheirBlock() {
        rejects("there is no variable named 'x'", "void f() { { int x; } «x»++; } void g() { int x; }");
        valid("process P(int x) { int y; void thread() { { int x = this.x, y = 2; } int x; } }");
    }

    @Test
    void aNameIsDeclaredOnce() {
        for (String model : List.of(
                "struct x {} enum «x» { A }",
                "struct S { int x; long «x»; }",
                "enum E { x, «x» }",
                "struct S<x, «x»> {}",
                "void x(int a) {} int «x»(int b) { return 1; }",
                "void f(int x) { { int «x»; } }",
                "medium M(int x) { int «x»; }",
                "medium M(int x, bool «x») {}",
                "interface I { update void x(); } interface J extends I { update void «x»(); }",
                "medium M {} behavior B { M x; if (true) M «x»; }",
                "medium M {} behavior B(int x) { M «x»; }",
                "medium M {} behavior B { M x; const int «x» = 1; }",
                "medium M {} behavior B { M x; for (i : 2) M «x»; }")) {
            rejects("'x' is already declared on line 1; rename one of them", model);
        }
        assertEquals(
                "'X' is already declared at a.ortho:1:11; rename one of them",
                check("const int X = 1;", "struct X {}").diagnostics().get(0).message());
    }

    @Test
    void fieldsAndDefaultsSeeOnlyWhatComesBefore() {
        rejects(
                "'b' has no value yet, because fields are set in order; declare it earlier",
                "medium M { int a = «b»; int b; }");
        rejects(
                "a default sees only the parameters before it; declare 'b' first",
                "medium M(int a = «b», int b = 1) {}");
    }

    @Test
    void thereAreNoGlobalVariables() {
        rejects(
                "there are no global variables; make 'n' a 'const', or a field of a medium",
                "int «n» = 0; void f() { n++; }");
    }

    @Test
    void oneMistakeGivesOneMessage() {
        rejects("there is no type named 'Frame'; declare it, or import its package", """
                struct Slot { «Frame» frame; }
                int width(Slot slot) { return slot.frame.width * 2; }
                const Slot EMPTY = {{1, 2}};
                """);
        rejects("there is no package named 'ortho.chanels'", """
                «import ortho.chanels.*;»
                process P(port Reader<int> in) { void thread() { await (true; in.Reader; ) print(in.read()); } }
                behavior Main { Fifo<int> link(capacity = 1); P p(in = link); }
                """);
        rejects("there is no variable named 'y'", "int f() { const int x = «y»; switch (x) { case x: return x; } }");
    }

    @Test
    void separateMistakesAreAllReportedInOrder() {
        Checked checked = check("""
                const int LATE = EARLY + b;
                void f() { if (c) d++; }
                const int EARLY = 1;
                void g() { delay(1 ns); }
                """);
        assertEquals(
                List.of("a.ortho:1:26", "a.ortho:2:16", "a.ortho:2:19", "a.ortho:4:12"),
                checked.diagnostics().stream()
                        .map(error -> error.location().toString())
                        .toList());
    }
}
