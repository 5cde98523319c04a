package dev.ortho.language;

import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.valid;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComponentTest {
    private static final String SOURCE = "interface Source<T> { update T get(); } interface Lock {}";

    private static String thread(String body) {
        return "process P(port Source<int> in, port Source<int>[] many) { void thread() { " + body + " } }";
    }

    @Test
    void aProcessHasAThreadAndAMediumNone() {
        rejects("process 'P' has nothing to run; add 'void thread() { ... }'", "process «P» { void run() {} }");
        rejects(
                "a process has one thread, declared 'void thread()' without parameters",
                "process P { void «thread»(int n) {} }");
        rejects("a medium is passive, and has no thread(); make 'M' a process", "medium M { void «thread»() {} }");
    }

    @Test
    void aMediumImplementsEveryFunction() {
        rejects(
                "'M' implements Source<int>, so it needs 'update int get()'",
                "medium «M» implements Source<int> {}",
                SOURCE);
        rejects(
                "'M' implements I, so it needs 'update void f(int x)'",
                "interface I { update void f(int x); update void f(long x); } medium «M» implements I { void f(long x) {} }");
        for (String method : List.of("update long «get»()", "eval int «get»()", "update int «get»(int n)")) {
            rejects(
                    "'get' does not match Source<int>, which declares 'update int get()'",
                    "medium M implements Source<int> { " + method + " { return 1; } }",
                    SOURCE);
        }
    }

    @Test
    void aGenericInterfaceIsImplementedOnce() {
        rejects(
                "'M' cannot be both a Source<int> and a Source<bool>; a generic interface counts only once",
                "medium M implements Source<int>, «Source<bool>» { update int get() { return 1; } }",
                SOURCE);
    }

    @Test
    void modifiersStayWhereTheyMeanSomething() {
        rejects(
                "declare 'f' as 'update' if it may change state or block, or else as 'eval'",
                "interface I { void «f»(); }");
        rejects(
                "an interface function has no body; end it with ';' and implement it in a medium",
                "interface I { update void «f»() {} }");
        rejects(
                "only the functions of an interface or a medium are 'update' or 'eval'; remove the modifier",
                "process P { update void «thread»() {} }");
        rejects("a native function names its Java method; end it with = \"com.acme.Class.f\";", "native void «f»();");
        rejects("'f' needs a body", "medium M { void «f»(); }");
        rejects(
                "only a top-level function has type parameters; give them to 'M' instead",
                "medium M { void «f»<T>(T x) {} }");
    }

    @Test
    void aPortOffersOnlyItsInterface() {
        rejects(
                "port 'in' is a Source<int>, which has no function 'gte'; did you mean 'get'?",
                thread("in.«gte»();"),
                SOURCE);
        rejects("'in' is a port, not a value; call one of its functions", thread("print(«in»);"), SOURCE);
        rejects("'many' is a port array; choose one, as in many[i]", thread("«many».get();"), SOURCE);
        rejects("'in' is a single port, and takes no index", thread("«in[0]».get();"), SOURCE);
        rejects(
                "'M' is a medium, not an interface; name one of the interfaces that it implements",
                "medium M {} medium N(port «M» m) {}");
        valid(thread("print(many[many.length - 1].get() + this.in.get());"), SOURCE);
    }

    @Test
    void listsNamePortsAndInterfaces() {
        rejects(
                "there is no port named 'mny'; did you mean 'many'?",
                thread("await (true; «mny».Source; ) {}"),
                SOURCE);
        rejects(
                "a list holds entries of the form port.Interface or this.Interface, or 'all'",
                thread("await (true; «in»; ) {}"),
                SOURCE);
        rejects(
                "a process has no interfaces of its own; name a port, as in port.Interface",
                thread("await (true; ; «this.Lock») {}"),
                SOURCE);
        rejects(
                "'M' does not implement Lock; add it after 'implements'",
                "medium M { void f() { await (true; this.«Lock»; ) {} } }",
                SOURCE);
        valid(thread("await (true; in.Lock, many.Source; all) {}"), SOURCE);
    }
}
