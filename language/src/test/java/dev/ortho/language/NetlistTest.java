package dev.ortho.language;

import static dev.ortho.language.Models.check;
import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NetlistTest {
    private static final String PARTS = """
            import ortho.channels.*;
            struct Frame {}
            struct Line {}
            process Scaler(port Reader<Frame> in, int factor = 2) { void thread() {} }
            behavior Decoder<T> { Fifo<T> frames(capacity = 1); }
            architecture Board {}
            mapping Placed {}
            """;

    private static String behavior(String lines) {
        return "import ortho.channels.*; behavior Main { Fifo<Frame> one(capacity = 1); " + lines + " }";
    }

    private static void rejectsLines(String message, String lines) {
        rejects(message, behavior(lines), PARTS);
    }

    @Test
    void aPortNeedsAMediumWithItsInterface() {
        String needs = "port 'in' of 'scaler' needs a Reader<Frame>";
        rejectsLines(
                needs + ", but 'lines' is a Fifo<Line>",
                "Fifo<Line> lines(capacity = 1); Scaler scaler(in = «lines»);");
        rejectsLines(needs + ", but 'd.frames' is a Fifo<Line>", "Decoder<Line> d; Scaler scaler(in = «d.frames»);");
        rejectsLines(
                needs + ", but 'scaler' is a process; only a medium can be bound to a port",
                "Scaler scaler(in = «scaler»);");
        rejectsLines(needs + "; give it the name of a medium", "Scaler scaler(in = «1»);");
        rejects(
                needs + ", but 'w' is a Writer<Frame>",
                "import ortho.channels.*; behavior B(port Writer<Frame> w) { Scaler scaler(in = «w»); }",
                PARTS);
        valid(
                "import ortho.channels.*; behavior B(port BulkReader<Frame>[] r) { Scaler s[i : r.length](in = r[i]); }",
                PARTS);
    }

    @Test
    void argumentsAreNamedOnceAndNoneIsMissing() {
        rejectsLines("port 'in' of 'scaler' is not bound; add 'in = ...' with a medium", "Scaler «scaler»;");
        rejectsLines("parameter 'capacity' of 'f' has no default; add 'capacity = ...'", "Fifo<int> «f»;");
        rejectsLines(
                "'f' has no port or parameter 'capactiy'; did you mean 'capacity'?", "Fifo<int> f(«capactiy» = 1);");
        rejectsLines("'s' has no port or parameter 'source'; it has in, factor", "Scaler s(«source» = one);");
        rejectsLines("'in' is given twice", "Scaler s(in = one, «in» = one);");
        rejectsLines("arguments in a netlist have names; write 'capacity = 4'", "Fifo<int> f(«4»);");
        rejectsLines(
                "parameter 'factor' of 's' needs an int, but this is a string",
                "Scaler s(in = one, factor = «\"2\"»);");
        rejectsLines(
                "'one' is an instance, not a value; only a port can be bound to it",
                "Scaler s(in = one, factor = «one»);");
    }

    @Test
    void pathsLeadToOneMedium() {
        rejectsLines("there is no instance named 'oen'; did you mean 'one'?", "Scaler s(in = «oen»);");
        rejectsLines("'one' is not an array", "Scaler s(in = one[«0»]);");
        rejectsLines(
                "port 'in' of 's' takes one medium, but 'a[0]' is an array; add an index",
                "Fifo<Frame> a[2][2](capacity = 1); Scaler s(in = «a[0]»);");
        rejectsLines("port 'in' of 's' takes one medium; only a port array takes several", "Scaler s(in = «{one}»);");
        rejectsLines(
                "'d' has no instance 'frame'; did you mean 'frames'?", "Decoder<Frame> d; Scaler s(in = d.«frame»);");
        rejectsLines(
                "port 'in' of 's' takes one medium, but 'd.frames' is an array; add an index",
                "Decoder<Frame> d[2]; Scaler s(in = «d.frames»);");
        rejectsLines("'one' is not a netlist, and holds no instances", "Scaler s(in = one.«slots»);");
    }

    @Test
    void theBranchesOfAnIfMayDeclareOneName() {
        String either = "if (true) Fifo<Frame> q(capacity = 1); else ";
        valid(behavior("Scaler s(in = q); " + either + "Queue<Frame> q;"), PARTS);
        valid(behavior("if (true) { Queue<Frame> q; Scaler s(in = q); } else Queue<Line> q;"), PARTS);
        rejectsLines(
                "port 'in' of 's' needs a Reader<Frame>, but 'q' is a Queue<Line>",
                either + "Queue<Line> q; Scaler s(in = «q»);");
        rejectsLines("'q' exists only in the other branch of an 'if'", either + "Scaler s(in = «q»);");
    }

    @Test
    void anInstanceInALoopIsVisibleOnlyThere() {
        valid(behavior("for (i : 2) { Scaler s(in = q); Queue<Frame> q; } for (i : 2) Queue<Line> q;"), PARTS);
        rejectsLines("there is no instance named 'q'", "for (i : 2) Queue<Frame> q; Scaler s(in = «q»);");
    }

    @Test
    void concernsStayApart() {
        rejectsLines(
                "a behavior cannot hold the architecture 'Board'; move it to an architecture or a mapping",
                "«Board» board;");
        rejectsLines(
                "a behavior cannot hold 'annotate'; move it to an architecture or a mapping",
                "«annotate» end(one.read) with delay(1 ns);");
        rejects(
                "an architecture cannot hold 'map'; move it to a mapping",
                "architecture A { for (i : 2) «map» a.b to c.d; }");
        rejects(
                "an architecture cannot hold the mapping 'Placed'; move it to a mapping",
                "architecture A { «Placed» p; }",
                PARTS);
        rejects(
                "only a process has services; a medium offers the functions of its interfaces",
                "medium M { «service» s() {} }");
        rejects("only a quantity manager takes requests", "medium M { «request»(time work); }");
        assertEquals(
                "a behavior cannot hold the quantity manager 'Q'; move it to an architecture or a mapping",
                check("behavior B { Q q; } quantity Q { request(); void resolve() {} }")
                        .diagnostics()
                        .get(0)
                        .message());
        valid("architecture A { Board b; Decoder<int> d; } mapping M { A a; Placed p; Decoder<int> d; }", PARTS);
    }
}
