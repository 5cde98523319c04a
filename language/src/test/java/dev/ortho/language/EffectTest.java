package dev.ortho.language;

import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.valid;

import org.junit.jupiter.api.Test;

class EffectTest {
    private static final String COUNTER = "interface Counter { update int next(); eval int peek(); }";
    private static final String GUARD = "a guard may only read variables and call eval or pure functions, but this ";
    private static final String EVAL = "the eval function 'look' may neither block nor change state, but this ";

    private static String medium(String members) {
        return "medium M(port Counter c) { int n; " + members + " }";
    }

    @Test
    void aGuardIsPure() {
        rejects(
                GUARD + "calls the update function 'c.next'",
                medium("void f() { await («c.next()» > 0; ; ) {} }"),
                COUNTER);
        rejects(GUARD + "changes 'i'", medium("void f() { int i; await («i»++ > 0; ; ) {} }"), COUNTER);
        rejects(
                GUARD + "calls 'a', which changes the field 'n'",
                medium(
                        "bool a() { return b(); } bool b() { return take(ref n) > 0; } void f() { await («a()»; ; ) {} }"),
                COUNTER);
        valid(
                medium(
                        "bool ready() { int x = c.peek(); x++; return x > n; } void f() { await (ready() && abs(n) > 0; ; ) {} }"),
                COUNTER);
    }

    @Test
    void aGuardDoesNotReadTheTime() {
        String advice = "; wait for a time with a timeout branch or delay()";
        rejects(
                "a guard cannot depend on the time, but this reads now()" + advice,
                "medium M { void f() { await («now()» > 1 ns; ; ) {} } }");
        rejects(
                "a guard cannot depend on the time, but this calls 'late', which reads now() as it is implemented at b.ortho:1:42"
                        + advice,
                "interface Clock { eval bool late(); } medium M(port Clock c) { void f() { await («c.late()»; ; ) {} } }",
                "medium Wall implements Clock { eval bool late() { return now() > 1 s; } }");
    }

    @Test
    void anEvalFunctionNeitherBlocksNorActs() {
        String advice = "; declare it 'update'";
        rejects(EVAL + "may block in an await" + advice, medium("eval void look() { «await» (true; ; ) {} }"), COUNTER);
        rejects(
                EVAL + "changes the field 'n'" + advice,
                medium("eval int look() { return «n++»; } eval int other() { return look(); }"),
                COUNTER);
        rejects(
                EVAL + "calls the update function 'c.next'" + advice,
                medium("eval int look() { return «c.next()»; }"),
                COUNTER);
        rejects(
                EVAL + "calls 'log', which prints" + advice,
                medium("eval void look() { «log()»; }") + " void log() { warn(1); }",
                COUNTER);
        valid(medium("eval time look(ref int out) { out = c.peek(); assert(n == 0, \"\"); return now(); }"), COUNTER);
    }

    @Test
    void aRecursiveMethodDoesNotBlock() {
        String advice = "; use a loop instead";
        rejects(
                "'b' is recursive, so it cannot block, but this blocks in delay()" + advice,
                medium("void a() { b(); } void b() { «delay(1 ns)»; a(); }"),
                COUNTER);
        rejects(
                "'a' is recursive, so it cannot block, but this may block in the port call 'c.peek'" + advice,
                medium("int a() { return «c.peek()» + a(); }"),
                COUNTER);
        valid(
                medium(
                        "eval int a() { return c.peek() + a(); } int b() { return a() + b(); } void f() { delay(b() * 1 ns); }"),
                COUNTER);
        valid(
                "medium Relay(port Counter c) implements Counter { update int next() { return c.next(); } eval int peek() { return c.peek(); } }",
                COUNTER);
    }

    @Test
    void aTopLevelFunctionDoesNotBlock() {
        rejects(
                "the top-level function 'pause' cannot block, but this blocks in delay(); make it a method of a process or a medium",
                "void pause() { «delay(1 ns)»; } void rest() { pause(); }");
        valid("void report() { print(now()); stop(); }");
    }

    @Test
    void whatIsComputedBeforeTheRunIsPure() {
        String rule = " is computed before the run, and must be pure, but this ";
        String noisy = "int noisy() { print(1); return 1; }";
        rejects("a constant" + rule + "reads now()", "const time T = «now()»;");
        rejects("a default" + rule + "calls 'noisy', which prints", "medium M(int n = «noisy()») {}", noisy);
        rejects(
                "an expression in a netlist" + rule + "calls 'noisy', which prints",
                "medium M {} behavior B { for (i : 2) if (true) M m[«noisy()»]; }",
                noisy);
        rejects(
                "a field is set before the run, and cannot block or call a port, but this calls 'c.peek' through a port",
                medium("int m = «c.peek()»;"),
                COUNTER);
        valid("medium M { int n = noisy(); }", noisy);
    }

    @Test
    void nothingIsDefinedByItself() {
        rejects("the constant 'A' depends on itself, by way of 'B'", "const int «A» = B; const int B = A + 1;");
        rejects(
                "the constant 'A' depends on itself, by way of 'f'",
                "const int[] «A» = {f()}; int f() { return A[0]; }");
        rejects("interface 'B' extends itself, by way of 'A'", "interface A extends B {} interface B extends «A» {}");
        String advice = "; hold it in an array, which may be empty";
        rejects("the struct 'Node' contains itself" + advice, "struct «Node» { Node next; }");
        rejects(
                "the struct 'Node' contains itself" + advice,
                "struct «Node» { Box<Box<Node>> next; } struct Box<T> { T value; }");
        valid(
                "struct Node { Node[] children; List<Node> more; Box<Box<int>> b; } struct List<T> { T[] items; } struct Box<T> { T value; }");
        rejects(
                "the netlist 'B' contains itself; put the instance under an 'if' that ends the recursion",
                "behavior «B» { B inner; }");
        valid("behavior B(int n) { if (n > 0) B inner(n = n - 1); }");
    }

    @Test
    void typeArgumentsDoNotGrowWithoutEnd() {
        String message = "the type argument T[] grows with each level of this recursion, without end";
        rejects(message, "void f<T>(T x) { «f({x})»; }");
        rejects(message, "struct S<T> { S<T[]>[] «more»; }");
        valid("void f<T>(T x) { f(x); f(1); g({x}); } void g<T>(T x) {}");
    }
}
