package dev.ortho.language;

import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Quantity managers, and the services of tasks. */
class QuantityTest {
    private static final String GAUGE = "interface Gauge { update void reset(); eval int level(); }";

    private static String resolve(String body) {
        return "quantity Q(port Gauge gauge) { request(time work, int[] route); void resolve() { " + body + " } }";
    }

    @Test
    void pendingHoldsTheRequestAndTheKernelsFields() {
        Program program = valid("""
                quantity Q<T> {
                  request(T tag, time work = 1 ns);
                  int oldest = pending.length;
                  time age(Request request) { return now() - request.since; }
                  void resolve() { for (Request r : pending) if (!r.issued && age(r) > r.work) oldest = r.process; }
                  bool stable() { return true; }
                }
                """);
        Declaration.Component quantity = program.declaration("Q", Declaration.Component.class);
        Declaration.Manager manager = quantity.manager();
        assertEquals(manager.pending(), quantity.fields().get(0).variable());
        Type.Struct request = (Type.Struct) ((Type.Array) manager.pending().type()).element();
        assertEquals(
                List.of("T tag", "time work", "int process", "time since", "bool issued"),
                program.declaration(request.name(), Declaration.Struct.class).fields().stream()
                        .map(field -> field.type() + " " + field.name())
                        .toList());
        assertEquals(List.of("Q.resolve()", "Q.stable()"), List.of(manager.resolve(), manager.stable()));
        assertNull(manager.postcond());
    }

    @Test
    void aGrantedValueBecomesADouble() {
        Program program = valid(resolve("grant(0); grant(0, 2); grant(0, now());"), GAUGE);
        assertEquals(
                "{grant(int)(0); grantValue(int,double)(0, 2.0:double); grantValue(int,double)(0, double((now()() / 1:time)));}",
                Outline.of(program.declaration("Q", Declaration.Component.class)
                        .methods()
                        .get(0)
                        .body()));
    }

    @Test
    void aManagerHasARequestAndResolves() {
        rejects(
                "quantity 'Q' must say what it is asked for, as in 'request(time work);'",
                "quantity «Q» { void resolve() {} }");
        rejects("quantity 'Q' grants nothing; add 'void resolve() { ... }'", "quantity «Q» { request(); }");
        rejects(
                "a quantity manager declares this as 'bool stable()'",
                "quantity Q { request(); void resolve() {} void «stable»() {} }");
        rejects(
                "'request' is already declared on line 1; rename one of them",
                "quantity Q { request(); «request»(int n); void resolve() {} }");
        rejects(
                "'since' is built in here; choose another name",
                "quantity Q { request(time «since»); void resolve() {} }");
        rejects(
                "'pending' is built in here; choose another name",
                "quantity Q { request(); int «pending»; void resolve() {} }");
    }

    @Test
    void aManagerChangesOnlyTheFieldsOfItsRequest() {
        valid(resolve("pending[0].work -= 1 ns; pending[0].route[1] = 2;"), GAUGE);
        for (String write : List.of(
                "«pending» = {};",
                "«pending[0]» = pending[1];",
                "«pending[0].issued» = true;",
                "take(ref «pending[0].since»);")) {
            rejects(
                    "of 'pending', a manager may change only the fields that its request declares",
                    resolve(write),
                    GAUGE);
        }
        rejects("Request has no field 'wrok'; did you mean 'work'?", resolve("wake(pending[0].«wrok»);"), GAUGE);
    }

    @Test
    void resolutionDoesNotBlock() {
        rejects("a manager's resolve() cannot block, but this blocks in delay()", resolve("«delay(1 ns)»;"), GAUGE);
        rejects(
                "a manager's resolve() cannot block, but this calls the update function 'gauge.reset'",
                resolve("«gauge.reset()»;"),
                GAUGE);
        valid(resolve("serving(gauge.level() > 0 ? IDLE : SWITCHING); revoke(0); measure(\"level\", 1);"), GAUGE);
    }

    @Test
    void builtInsForResultsAndGrantsStayInTheirPlace() {
        rejects("only the methods of a quantity manager can call 'grant'", "medium M { void f() { «grant»(0); } }");
        rejects(
                "only the methods of a medium can call 'fillChanged'",
                "process P { void thread() { «fillChanged»(1); } }");
        rejects("only the methods of a process or a medium can call 'measure'", "void f() { «measure»(\"x\", 1); }");
        valid(
                "void wake(time t) {} const int IDLE = 7; process P { void grant(int n) {} void thread() { wake(1 ns); grant(IDLE); } }");
    }

    @Test
    void aTaskWithoutAThreadServesEverythingForEver() {
        Program program = valid("daemon process Task { service a() {} service b(int n = 1) {} }");
        List<Routine> methods =
                program.declaration("Task", Declaration.Component.class).methods();
        assertEquals(
                List.of(Routine.Kind.SERVICE, Routine.Kind.SERVICE, Routine.Kind.PLAIN),
                methods.stream().map(Routine::kind).toList());
        assertEquals("thread", methods.get(2).name());
        Stmt.Loop loop = (Stmt.Loop) methods.get(2).body().statements().get(0);
        assertEquals("true:bool", Outline.of(loop.condition()));
        assertEquals(List.of("Task.a()", "Task.b(int)"), ((Stmt.Serve) loop.body()).services());
    }

    @Test
    void aServiceRunsOnlyWhenItIsServed() {
        String task = "process Task(int n) { service compute() {} %s }";
        rejects(
                "'Task' has no service 'compte'; did you mean 'compute'?",
                task.formatted("void thread() { serve(«compte»); }"));
        rejects(
                "'compute' is a service, and runs only for an action that is mapped to it; offer it with serve(compute)",
                task.formatted("void thread() { «compute»(); }"));
        rejects("only a process can serve", "medium M { void f() { «serve»(f); } }");
        rejects(
                "'again' is recursive, so it cannot block, but this blocks in serve; use a loop instead",
                task.formatted("service again() { «serve»(again); }"));
        rejects(
                "'compute' is already declared on line 1; rename one of them",
                task.formatted("service «compute»(int x) {}"));
        rejects(
                "a service or a request has no 'ref' parameters; its arguments come from a netlist",
                task.formatted("service s(«ref» int x) {}"));
        rejects("there is no variable named 'n'", task.formatted("service s(int x = «n») {}"));
    }
}
