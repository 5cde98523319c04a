package dev.ortho.language;

import static dev.ortho.language.Models.check;
import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.rejectsBody;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import java.util.List;
import org.junit.jupiter.api.Test;

class SyntaxTest {
    @Test
    void contextualWordsAreNames() {
        for (String word :
                "ps ns us ms s in out to with beg end map timeout wait notify all request synch exclusive constraint annotate extends native private größe"
                        .split(" ", -1)) {
            valid("""
                    struct S { int @; }
                    enum E { @ }
                    interface I { update int @(int @); }
                    medium M implements I { int @ = 1; update int @(int @) { @: this.@++; return @; } }
                    process P(port I @) { void thread() { await (true; @.I; ) @.@(S(@ = 1).@); } }
                    process Q(time @) { void thread() { await { (@ > 1 s; ; ) {} (timeout @) {} (timeout (@) + 1 ns) {} } } }
                    behavior B { M @; P p(@ = @); }
                    """.replace("@", word));
        }
    }

    @Test
    void aMissingMarkIsReportedWhereItBelongs() {
        rejectsBody("expected ';' after '1'", "int x = «1»\n x = 2;");
        rejectsBody("expected ')' after '2'", "int x = (1 + «2»;");
        rejectsBody("expected '(' after 'if'", "«if» true) {}");
        rejects("expected ',' after 'a'", "void f(int «a» int b) {}");
        rejects("expected '>' after 'int'", "behavior B { Fifo<«int» f; }");
    }

    @Test
    void aMissingPartIsNamed() {
        rejectsBody("expected an expression, but found ';'", "int x = 1 + «;»");
        rejectsBody("expected a statement, but found 'else'", "«else» {}");
        rejects("expected a name, but found '{'", "process «{» }");
        rejects("'x' needs a type before it", "void f(«x») {}");
        rejects("expected an expression after '=', but the file ends here", "const int X «=»");
    }

    @Test
    void unbalancedBracesAreFound() {
        rejects("this '{' is never closed; a '}' is missing", "void f() «{» if (true) { }");
        rejects("expected '}' before 'process'", "process P { void thread() {}\n«process» Q { void thread() {} }");
        rejects("expected '}' before 'void'", "void f() { if (true) { }\n«void» g() {}");
        rejects("unexpected '}'; remove it", "void f() {} «}»");
    }

    @Test
    void wrongWordsAreExplained() {
        rejectsBody("'time' is a reserved word; choose another name", "int «time» = 1;");
        rejectsBody("'sec' is not a unit of time; the units are ps, ns, us, ms and s", "delay(5 «sec»);");
        rejects("unexpected 'proces'; did you mean 'process'?", "«proces» P { void thread() {} }");
        rejectsBody("unexpected 'whlie'; did you mean 'while'?", "«whlie» (true) {}");
        rejectsBody("write the operator >> without spaces", "int x = «8 > > 1»;");
    }

    @Test
    void habitsOfOtherLanguagesGetAdvice() {
        rejectsBody("the brackets go after the type: int[] a = new int[length];", "int a«[»3];");
        rejectsBody("'new' makes only arrays; write a struct value as P(field = value)", "P p = new P«(»);");
        rejects("a value in a netlist is declared 'const'", "behavior B { «int» n = 1; }");
        rejects(
                "a netlist repeats with 'for (i : count)', where i runs from 0",
                "behavior B { for («int» i = 0; ; ) {} }");
    }

    @Test
    void pastedTypographyIsNamed() {
        rejectsBody("this is a curly quote; write a straight one (\") instead", "print(«“»hi”);");
        rejectsBody("a curly quote does not close this string; write a straight one (\") instead", "print(«\"»hi”);");
        rejectsBody("unexpected character U+2009 (thin space); write an ordinary space instead", "int«\u2009»x;");
        rejectsBody("this is a non-breaking space; write an ordinary space instead", "int«\u00A0»x;");
        rejectsBody("unexpected character U+200B (zero width space); remove it", "int «\u200B»x;");
    }

    @Test
    void openQuotesAndCommentsAreReportedAtTheirStart() {
        rejectsBody("this string is not closed on its line; end it with \"", "print(«\"»hi);\n");
        rejectsBody("this comment is never closed; end it with */", "«/»* later");
    }

    @Test
    void literalsOutOfRangeAreRefused() {
        rejectsBody("2147483648 is out of range for an int; write 2147483648L for a long", "long x = «2147483648»;");
        rejectsBody("9223372036854775808L is out of range for a long", "long x = «9223372036854775808L»;");
        rejectsBody("1e39f is out of range for a float", "float x = «1e39f»;");
        rejectsBody("a time cannot be finer than 1 ps", "time t = «0.5 ps»;");
        rejectsBody("time overflow: a time holds about 106 days at most", "time t = «1e7 s»;");
        rejectsBody("'08' is not a number; a leading 0 makes it octal", "int x = «08»;");
        rejectsBody("'\\q' is not an escape sequence; write \\\\ for a backslash", "print(«\"\\q\"»);");
        rejectsBody("single quotes hold one character; write a string in double quotes", "print(«'ab'»);");
    }

    @Test
    void everyKindOfLineBreakCounts() {
        Location at = check("\uFEFF// a\r\n// b\r// c\nconst int X = y;")
                .diagnostics()
                .get(0)
                .location();
        assertEquals("a.ortho:4:15", at.toString());
    }

    @Test
    void filesWithoutDeclarationsAreValid() {
        valid("", "// nothing", "package a.b;");
    }

    @Test
    void nestingHasALimit() {
        valid("const int X = " + "(".repeat(900) + "1" + ")".repeat(900) + ";");
        for (String deep : List.of(
                "(".repeat(1100) + "1" + ")".repeat(1100),
                "1" + " + 1".repeat(5000),
                "~".repeat(5000) + "1",
                "(".repeat(200_000))) {
            assertEquals(
                    List.of("this is nested more than 1,000 levels deep; move parts of it into variables or functions"),
                    check("const int X = " + deep + ";").diagnostics().stream()
                            .map(Diagnostic::message)
                            .toList());
        }
    }
}
