package dev.ortho.language;

import static dev.ortho.language.Models.rejects;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Formula;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelationTest {
    private static final String PARTS = """
            import ortho.channels.*;
            medium Wire<T>(int width) implements Writer<T> {
              long sent;
              update void write(T item) { T[] burst = {item}; send: sent++; }
            }
            process Source(port Writer<int> out, port Writer<int>[] taps, int count) {
              double level;
              void thread() { step(1, 2); }
              void step(int size, int level) {
                int early;
                for (int i = 0; i < count; i++) { for (byte b : new byte[1]) { int near; work: out.write(i); int late; } }
              }
              void twice() { again: {} again: {} }
              void both(int x) {}
              void both(long x) {}
            }
            behavior Stage(port Writer<int> out) { Source source(out = out, taps = {out}, count = 1); }
            behavior App { Wire<int> wire(width = 8); Stage stage(out = wire); }
            daemon process Task { service compute(long cycles, int priority = 3) {} void helper() {} }
            quantity Fair { request(time work, int priority = 1); void resolve() {} }
            quantity Unfair { request(time work, int priority = 1); void resolve() {} }
            quantity Meter { request(double joules); void resolve() {} }
            """;

    private static String mapping(String lines) {
        return "import ortho.channels.*; mapping Main(time period, int count) { const int two = 2; App app; Task task[2]; Fair fair; "
                + lines + " }";
    }

    private static void rejectsLines(String message, String lines) {
        rejects(message, mapping(lines), PARTS);
    }

    private static NetlistItem last(Program program) {
        List<NetlistItem> items =
                program.declaration("Main", Declaration.Netlist.class).items();
        return items.get(items.size() - 1);
    }

    /** Each formula of the last line, as its inputs and its value. */
    private static List<String> formulas(String lines) {
        Program program = valid(mapping(lines), PARTS);
        List<Formula> formulas = last(program) instanceof NetlistItem.MapAction map
                ? map.arguments()
                : ((NetlistItem.Annotate) last(program)).arguments();
        return formulas.stream()
                .map(formula -> {
                    Routine function = program.function(formula.function());
                    String inputs = IntStream.range(0, formula.inputs().size())
                            .mapToObj(i -> function.parameters().get(i).type() + " "
                                    + spell(formula.inputs().get(i)) + ", ")
                            .collect(Collectors.joining());
                    return inputs
                            + Outline.of(
                                    ((Stmt.Return) function.body().statements().get(0)).value());
                })
                .toList();
    }

    private static String spell(Formula.Input input) {
        return input instanceof Formula.Fixed fixed ? "Fixed[" + Outline.of(fixed.value()) + "]" : input.toString();
    }

    private static String spell(NetlistItem.ActionPath path) {
        String instance =
                path.instance().steps().stream().map(NetlistItem.Step::name).collect(Collectors.joining("."));
        return instance + " " + (path.port() == null ? "-" : path.port().name()) + " " + path.name() + " "
                + path.routine();
    }

    @Test
    void aPathIsSplitIntoInstancePortAndAction() {
        NetlistItem.Exclusive line = (NetlistItem.Exclusive) last(valid(mapping("""
                exclusive(app.stage.source.step, app.stage.source.work, app.stage.source.out.write,
                          app.stage.source.taps[0].send, app.wire.write, task[1].compute);
                """), PARTS));
        assertEquals(
                List.of(
                        "app.stage.source - step Source.step(int,int)",
                        "app.stage.source - work null",
                        "app.stage.source out write ortho.channels.Writer.write(T)",
                        "app.stage.source taps send null",
                        "app.wire - write Wire.write(T)",
                        "task - compute Task.compute(long,int)"),
                line.actions().stream().map(RelationTest::spell).toList());
    }

    @Test
    void argumentsSeeTheActionThenItsComponentThenTheNetlist() {
        assertEquals(
                List.of(
                        "int Parameter[position=1], int Member[name=count], time Fixed[period], (long((level + count)) * period)",
                        "2"),
                formulas("annotate end(app.stage.source.step) with fair((level + count) * period, priority = two);"));
    }

    @Test
    void argumentsAtALabelSeeTheLocalsInScope() {
        assertEquals(
                List.of(
                        "int Local[name=early], int Local[name=i], byte Local[name=b], int Local[name=near], int Parameter[position=0],"
                                + " long(((((early + i) + int(b)) + near) + (size * size)))",
                        "3"),
                formulas("map app.stage.source.work to task[0].compute(cycles = early + i + b + near + size * size);"));
        rejectsLines("there is no variable named 'late'", "map app.stage.source.work to task[0].compute(«late»);");
    }

    @Test
    void aPortIsFollowedToItsMedium() {
        assertEquals(
                List.of(
                        "int Parameter[position=0], long Member[name=sent], (long(value) + sent)",
                        "int Member[name=width], width"),
                formulas("map app.stage.source.out.write to task[0].compute(value + sent, width);"));
        assertEquals(
                List.of("int[] Local[name=burst], (long(burst[0]) * now()())"),
                formulas("annotate beg(app.stage.source.out.send) with delay(burst[0] * now());"));
    }

    @Test
    void aNetlistAnnotatesAMediumThatItIsGiven() {
        String costs =
                "import ortho.channels.*; architecture Costs<T>(port Writer<T[]> bus) { annotate end(bus.%s) with delay(%s); }";
        Program program = valid(costs.formatted("write", "value.length * 1 ns"));
        NetlistItem.Annotate line = (NetlistItem.Annotate)
                program.declaration("Costs", Declaration.Netlist.class).items().get(0);
        Routine formula = program.function(line.arguments().get(0).function());
        assertEquals(List.of("T"), formula.typeParameters());
        assertEquals("T[]", formula.parameters().get(0).type().toString());
        rejects("Writer<T[]> has no function 'wirte'; did you mean 'write'?", costs.formatted("«wirte»", "1 ns"));
    }

    @Test
    void aParameterMayChooseAmongManagersWithOneRequest() {
        String line = "if (count > 0) Fair policy; else %s policy; annotate end(app.wire.write) with %s(1 ns);";
        assertEquals(List.of("1000:time", "1"), formulas(line.formatted("Unfair", "policy")));
        rejectsLines(
                "'policy' takes other arguments in each branch of an 'if'; move this line into the branches",
                line.formatted("Meter", "«policy»"));
    }

    @Test
    void mediaOfSeveralTypesShareTheActionsOfTheirInterface() {
        String either = "if (count > 0) Wire<int> link(width = 1); else Fifo<int> link(capacity = 1); ";
        NetlistItem.Exclusive line =
                (NetlistItem.Exclusive) last(valid(mapping(either + "exclusive(link.write);"), PARTS));
        assertEquals("ortho.channels.Writer.write(T)", line.actions().get(0).routine());
        rejectsLines(
                "this action may be in components of several types, and 'width' is not the same in all of them",
                either + "annotate end(link.write) with delay(«width» * period);");
    }

    @Test
    void aPathEndsInExactlyOneAction() {
        rejectsLines(
                "'app.stage' is not an action; go on to a method, a service, a label or a port's function",
                "exclusive(«app.stage»);");
        rejectsLines(
                "'Source' has no method, service or label 'wrok'; did you mean 'work'?",
                "exclusive(app.stage.source.«wrok»);");
        rejectsLines("'out' is a port; go on to one of its functions", "exclusive(app.stage.source.«out»);");
        rejectsLines("'Source' has no port 'otu'; did you mean 'out'?", "exclusive(app.stage.source.«otu».write);");
        rejectsLines("port 'out' leads to no function or label 'read'", "exclusive(app.stage.source.out.«read»);");
        rejectsLines("'taps' is an array; choose one of its elements", "exclusive(app.stage.source.«taps».write);");
        rejectsLines("'task' is an array; choose one of its elements", "exclusive(«task».compute);");
        rejectsLines(
                "'both' is overloaded; put a label on the body of the one that you mean, and name that",
                "exclusive(app.stage.source.«both»);");
        rejectsLines(
                "'Source' has 2 statements with the label 'again'; give each its own",
                "exclusive(app.stage.source.«again»);");
        rejectsLines("no process runs 'resolve', so it has no events", "exclusive(fair.«resolve»);");
        rejectsLines("a synch needs at least two events", "«synch(beg(app.wire.write));»");
    }

    @Test
    void aBadBindingIsReportedOnlyAtItsOwnLine() {
        rejectsLines("there is no instance named 'nowhere'", "Stage s(out = «nowhere»); exclusive(s.source.out.send);");
        rejectsLines(
                "port 'out' of 's' is not bound; add 'out = ...' with a medium",
                "Stage «s»; exclusive(s.source.out.send);");
    }

    @Test
    void mapsLeadToServicesAndRequestsToManagers() {
        rejectsLines(
                "there is no manager named 'dealy'; did you mean 'delay'?",
                "annotate end(app.wire.write) with «dealy»(period);");
        rejectsLines(
                "an action is mapped to a service of a process, but 'helper' is not one",
                "map app.stage.source.work to «task[0].helper»;");
        rejectsLines(
                "a request goes to a quantity manager or to 'delay', but 'app.wire' is neither",
                "annotate end(app.wire.write) with «app.wire»(1);");
    }

    @Test
    void argumentsMatchTheParameters() {
        String line = "annotate end(app.wire.write) with ";
        rejectsLines("'fair' needs a value for 'work'; add 'work = ...'", line + "«fair»(priority = 1);");
        rejectsLines("'fair' has no parameter 'wrok'; did you mean 'work'?", line + "fair(«wrok» = period);");
        rejectsLines("'work' is given twice", line + "fair(period, «work = period»);");
        rejectsLines("an argument without a name cannot follow one with a name", line + "fair(work = period, «1»);");
        rejectsLines("'delay' takes 1 argument", line + "delay(period, «1»);");
        rejectsLines(
                "'duration' needs a time, but this is an int; give the number a unit, as in 5 ns or n * 1 ns",
                line + "delay(«item»);");
    }

    @Test
    void argumentsOnlyCompute() {
        String line = "annotate end(app.wire.write) with ";
        rejectsLines("'sent' is constant, and cannot be changed", line + "delay(«sent»++ * period);");
        rejects(
                "an argument may only compute and read now(), but this calls 'noisy', which prints",
                mapping(line + "delay(«noisy()»);"),
                PARTS,
                "time noisy() { print(1); return now(); }");
        rejectsLines(
                "an expression in a netlist is computed before the run, and must be pure, but this reads now()",
                "exclusive(task[(int) («now()» / 1 s)].compute);");
    }

    @Test
    void aConstraintHasAllItsLimitsInOrder() {
        NetlistItem.Constrain rate = (NetlistItem.Constrain)
                last(valid(mapping("constraint frames: rate(end(app.wire.write), within = period);"), PARTS));
        assertEquals(
                "frames RATE [1:long, period]",
                rate.name() + " " + rate.kind() + " "
                        + rate.limits().stream().map(Outline::of).toList());
        NetlistItem.Constrain latency = (NetlistItem.Constrain)
                last(valid(mapping("constraint latency(beg(app.wire.write), end(app.wire.send), 1 ns);"), PARTS));
        assertEquals(
                List.of(Edge.BEG, Edge.END),
                latency.events().stream().map(NetlistItem.EventPath::edge).toList());
        assertEquals(
                List.of("1000:time", "0:time"),
                latency.limits().stream().map(Outline::of).toList());
    }

    @Test
    void aConstraintMatchesItsKind() {
        rejectsLines(
                "there is no constraint 'jiter'; did you mean 'jitter'?", "constraint «jiter»(end(app.wire.write));");
        rejectsLines(
                "'latency' is about 2 events, written beg(action) or end(action)",
                "constraint «latency»(end(app.wire.write), max = period);");
        rejectsLines(
                "'deadline' needs a value for 'period'; add 'period = ...'",
                "constraint «deadline»(end(app.wire.write), first = period);");
    }
}
