package dev.ortho.language;

import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.rejectsBody;
import static dev.ortho.language.Models.valid;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatementTest {
    @Test
    void aFunctionWithAResultCannotReachItsEnd() {
        for (String body : List.of(
                "",
                "if (c) return 1;",
                "while (c) return 1;",
                "while (true) { if (c) break; }",
                "do { if (c) continue; return 1; } while (c);",
                "switch (1) { case 1: return 1; }",
                "switch (1) { case 1 -> {} default -> return 1; }",
                "block: { if (c) break block; return 1; }",
                "await { (c; ; ) return 1; (default) {} }")) {
            rejects(
                    "'f' must return an int, but can reach its end without 'return'",
                    "medium M { int f(bool c) { " + body + " «}» }");
        }
        for (String body : List.of(
                "if (c) return 1; else return 2;",
                "for (;;) { while (c) break; }",
                "do { return 1; } while (c);",
                "switch (1) { case 1: default: return 1; }",
                "switch (1) { case 1 -> return 1; default -> { return 2; } }",
                "await (c; ; ) return 1;")) {
            valid("medium M { int f(bool c) { " + body + " } }");
        }
    }

    @Test
    void returnMatchesTheResult() {
        rejectsBody("'f' is void, and returns no value", "return «1»;");
        rejects("'f' must return an int", "int f() { «return;» }");
        rejects("the result of 'f' needs an int, but this is a string", "int f() { return «\"a\"»; }");
    }

    @Test
    void jumpsNeedATarget() {
        rejectsBody("'break' needs a loop or a switch around it, or a label", "«break;»");
        rejectsBody("'continue' needs a loop around it", "switch (1) { default: «continue;» }");
        rejectsBody("'work' is not a loop; leave it with 'break'", "work: { while (true) continue «work»; }");
        rejectsBody(
                "no statement around this one has the label 'outr'; did you mean 'outer'?",
                "outer: while (true) break «outr»;");
        rejectsBody("'a' is already declared on line 1; rename one of them", "a: { «a»: {} }");
    }

    @Test
    void casesAreDistinctConstants() {
        rejectsBody("this switch already has a case for 1 + 1", "switch (1) { case 2: case «1 + 1»: }");
        rejectsBody("this switch already has a 'default'", "switch (1) { default: «default»: }");
        rejectsBody(
                "a case needs a literal, or a constant that is made of literals and operators",
                "int x; switch (1) { case «x»: }");
        rejectsBody(
                "one switch cannot mix cases with ':' and cases with '->'", "switch (1) { case 1: «case» 2 -> {} }");
        rejectsBody("a switch needs an int, an enum or a string, but this is a bool", "switch («true») { case 1: }");
        rejects(
                "E has no value 'GREN'; did you mean 'GREEN'?",
                "enum E { GREEN } void f(E e) { switch (e) { case «GREN»: } }");
    }

    @Test
    void aStatementHasAnEffect() {
        rejectsBody("this expression has no effect; assign with '='", "int x; «x == 1»;");
        rejectsBody("this expression has no effect; use its value, or remove it", "for (int i = 0; i < 1; «i + 1») {}");
        rejectsBody(
                "a declaration cannot stand alone here; move it out, or put it in a block",
                "if (true) «int x = 1»; x++;");
    }
}
