package dev.ortho.language;

import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.rejectsBody;
import static dev.ortho.language.Models.valid;

import org.junit.jupiter.api.Test;

class TypeCheckTest {
    @Test
    void valuesDoNotNarrowByThemselves() {
        rejectsBody("'x' needs an int, but this is a long; convert it with (int)", "int x = «1L»;");
        rejectsBody("256 is out of range for a byte, which holds 0 to 255", "byte b = «256»;");
        rejectsBody("-1 is out of range for a byte, which holds 0 to 255", "byte[] b = {0, «-1»};");
        rejectsBody("a condition needs a bool, but this is an int; compare it with 0", "if («1») {}");
        rejectsBody("a condition needs a bool, but this is an assignment; compare with '=='", "int x; if («x = 1») {}");
    }

    @Test
    void timesAndNumbersStayApart() {
        rejectsBody(
                "'t' needs a time, but this is an int; give the number a unit, as in 5 ns or n * 1 ns",
                "time t = «0»;");
        rejectsBody(
                "a time cannot be cast to a long; divide the time by a unit, as in t / 1 ns",
                "long n = «(long) now()»;");
        rejectsBody("'*' does not apply to a time and a time", "print(«1 ns * 1 ns»);");
        rejectsBody("'/' gives a long here, which a time cannot hold", "time t; «t /= 1 ns»;");
    }

    @Test
    void operatorsNeedTheirTypes() {
        rejectsBody("'<' does not apply to a string and a string", "print(«\"a\" < \"b\"»);");
        rejectsBody("'&' does not apply to an int and a double", "print(«1 & 2.0»);");
        rejectsBody("'!' does not apply to an int", "print(«!1»);");
        rejectsBody("'++' does not apply to a bool", "bool b; «b++»;");
        rejectsBody(
                "the two results of '?' need one type, but they are an int and a string", "print(«true ? 1 : \"a\"»);");
        rejects("'+' does not apply to a T and a T", "T twice<T>(T x) { return «x + x»; }");
        rejectsBody("this call gives no value, because its function is void", "print(«f()»);");
    }

    @Test
    void aggregatesMustFitTheirType() {
        String point = "struct Point { int x; int y; }";
        rejects("Point has 2 fields, but the braces hold 1 value", "const Point P = «{1}»;", point);
        rejects("field 'x' is given twice", "const Point P = Point(x = 1, «x» = 2);", point);
        rejects("Point has no field 'z'", "const Point P = Point(«z» = 1);", point);
        rejects(
                "name the field, as in Point(field = value), or give all fields in braces",
                "const Point P = Point(«1», 2);",
                point);
        rejectsBody("'x' needs an int, but braces make an array or a struct", "int x = «{1}»;");
        rejectsBody(
                "the type of this value is not clear; give it to a variable of the type that you mean", "print(«{}»);");
        rejectsBody("an int[] has no field 'size', only a 'length'", "int[] a; print(a.«size»);");
        rejectsBody("a length cannot follow an empty pair of brackets", "int[][] a = new int[]«[2]»;");
    }

    @Test
    void typesAreCheckedWhereTheyAreWritten() {
        rejectsBody("only the result of a function can be void", "«void» x;");
        rejects("'Box' takes 1 type argument, as in Box<T>", "struct Box<T> { T v; } const «Box» B = {1};");
        rejects(
                "'I' is an interface, not a type of value; only a port has it, as in 'port I name'",
                "interface I {} medium M(«I» i) {}");
        rejects(
                "a field of a struct always starts as zero; set it where the value is made",
                "struct S { int x = «1»; }");
    }

    @Test
    void callsMustMatchAFunction() {
        String g = "void g(int x) {}";
        rejects("g(int x) takes 1 argument, but this call has 2", "void f() { «g(1, 2)»; }", g);
        rejects("parameter 'x' of 'g' needs an int, but this is a string", "void f() { g(«\"a\"»); }", g);
        rejects(
                "no 'g' takes (string); there are g(int x), g(bool x)",
                "void f() { «g(\"a\")»; }",
                g,
                "void g(bool x) {}");
        rejects(
                "this call may mean g(int a, long b) or g(long a, int b); give the arguments the exact types of one of them",
                "void g(int a, long b) {} void g(long a, int b) {} void f() { «g»(1, 1); }");
        rejects(
                "the arguments () do not tell what T is in make()",
                "T make<T>() { T x; return x; } const int X = «make()»;");
    }

    @Test
    void refIsWrittenAtBothEnds() {
        String swap = "void swap(ref int a, ref int b) {} void show(int a) {}";
        rejects(
                "parameter 'b' of 'swap' may be changed by the call; pass a variable with 'ref' before it",
                "void f() { int x, y; swap(ref x, «y»); }",
                swap);
        rejects("parameter 'a' of 'show' is read-only; remove 'ref'", "void f() { int x; show(«ref x»); }", swap);
        rejects(
                "parameter 'a' of 'swap' is a 'ref', and needs exactly an int, but this is a byte",
                "void f() { byte x; int y; swap(ref «x», ref y); }",
                swap);
    }

    @Test
    void onePlaceIsNotPassedTwiceByRef() {
        String declarations =
                "struct S { int[] a; int[] b; } void g(ref S s, ref int x) {} void swap(ref int a, ref int b) {}";
        String message = "'s' is passed by 'ref' twice in this call; pass a copy for one of the two";
        rejects(message, "void f(ref S s) { g(ref s, ref «s.a[0]»); }", declarations);
        rejects(message, "void f(ref S s, int i) { swap(ref s.a[i], ref «s.a[i]»); }", declarations);
        valid(
                "void f(ref S s, int i, int j) { swap(ref s.a[i], ref s.b[i]); swap(ref s.a[i], ref s.a[j]); }",
                declarations);
    }

    @Test
    void readOnlyNamesAreNotWritten() {
        rejects(
                "'a' is a read-only parameter; copy it to a local variable, or declare it 'ref'",
                "void f(int[] a) { «a[0]» = 1; }");
        rejects("'N' is constant, and cannot be changed", "const int N = 1; void f() { «N»++; }");
        String shared = "what a Shared holds cannot be changed; change a copy of its value, and share that";
        rejectsBody(shared, "Shared<int[]>[] a; «a[0].value[1]» = 2;");
        rejectsBody(shared, "Shared<int[]> a; int[] b = take(ref «a.value»);");
        rejectsBody("'a' is constant, and cannot be changed", "const int[] a = {1}; fill(ref «a», 0, 1, 0);");
        rejects(
                "'n' is fixed when the design is built, and cannot be changed; copy it to a field or a local variable",
                "process P(int n) { void thread() { «this.n» -= 1; } }");
        rejectsBody("only a variable, or a field or an element of one, can be changed", "int x; «(x + 1)» = 2;");
        rejectsBody(
                "a length cannot be changed; assign a new value to the whole, such as resized(array, length)",
                "int[] a; «a.length» = 2;");
    }
}
