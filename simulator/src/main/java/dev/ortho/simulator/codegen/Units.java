package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.analysis.Reachability;
import dev.ortho.simulator.analysis.Recursion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves calls to units, and knows which of those can suspend. */
final class Units {
    private record Key(@Nullable Shape owner, String id, List<Type> typeArguments, boolean quiet) {}

    private static final int FUNCTIONS_PER_CLASS = 2000;

    private static final int ENDLESS = Integer.MAX_VALUE;

    private final Program program;
    private final Map<Unit, Integer> heights = new HashMap<>();
    private final Map<Key, Unit> units = new HashMap<>();
    private final IdentityHashMap<SourceFile, String> fileClasses = new IdentityHashMap<>();
    private final Map<String, Integer> functionCounts = new HashMap<>();
    private final Recursion<Unit> recursion = new Recursion<>(this::allCallees);
    private final Reachability<Unit> deepening = new Reachability<>(this::allCallees, this::recurses);
    private final Map<Unit, List<Unit>> callLists = new HashMap<>();
    private final Reachability<Unit> suspending = new Reachability<>(this::loudCallees, this::suspendsItself);
    private final Reachability<Unit> acting = new Reachability<>(this::allCallees, this::actsItself);

    private final Reachability<Unit> looping =
            new Reachability<>(this::allCallees, unit -> Trees.anyStatement(unit.body(), Stmt.Loop.class::isInstance));

    Units(Program program) {
        this.program = program;
    }

    Unit method(Shape owner, Routine routine, boolean quietCaller) {
        boolean quiet = quietCaller || routine.kind() == Routine.Kind.EVAL;
        return units.computeIfAbsent(
                new Key(owner, routine.id(), List.of(), quiet),
                key -> new Unit(owner, routine, owner.bindings, quiet, owner.className, nameFor(routine)));
    }

    Unit function(Routine routine, List<Type> typeArguments) {
        return units.computeIfAbsent(new Key(null, routine.id(), typeArguments, true), key -> {
            Map<String, Type> bindings = Type.bind(routine.typeParameters(), typeArguments);
            return new Unit(
                    null, routine, bindings, true, classFor(routine.location().file()), nameFor(routine));
        });
    }

    /** The class for one more function of a file. */
    private String classFor(SourceFile file) {
        String first = fileClasses.computeIfAbsent(
                file, f -> Jvm.className(f.name().replaceAll(".*[/\\\\]|\\.ortho$", ""), "f" + fileClasses.size()));
        int full = functionCounts.merge(first, 1, Integer::sum) / FUNCTIONS_PER_CLASS;
        return full == 0 ? first : first + "_" + full;
    }

    /** The units that a call can run: none for a native function, several through a port array of mixed media. */
    List<Unit> callees(Unit caller, Expr.Invocation call, boolean quiet) {
        if (call instanceof Expr.PortCall port) {
            return caller.shape().targets(port.port()).stream()
                    .map(shape -> method(shape, Members.implementation(shape.component, port.function()), quiet))
                    .toList();
        } else if (call instanceof Expr.MethodCall own) {
            return List.of(method(caller.shape(), caller.shape().component.method(own.method()), quiet));
        }
        Expr.Call function = (Expr.Call) call;
        Routine routine = program.function(function.function());
        return routine.body() == null
                ? List.of()
                : List.of(function(
                        routine,
                        function.typeArguments().stream().map(caller::resolve).toList()));
    }

    /** Whether the calling process is a parameter. In a process's own methods it is {@code this}. */
    boolean takesProcess(Unit unit) {
        return unit.owner == null ? acting.from(unit) : unit.inMedium();
    }

    boolean recurses(Unit unit) {
        return recursion.contains(unit);
    }

    /** Whether the {@link CallDepth} is a parameter. */
    boolean takesDepth(Unit unit) {
        return deepening.from(unit);
    }

    /** Whether this one node calls code that has a loop. */
    boolean loopsAt(Unit unit, Expr expr) {
        return expr instanceof Expr.Invocation call
                && callees(unit, call, unit.quiet).stream().anyMatch(looping::from);
    }

    /**
     * The name of the unit's method. That of a plain function with loops has a mark, by which the launcher keeps HotSpot
     * from inlining it: the call costs little beside the loops, and a tree of such functions takes seconds to compile.
     */
    String methodOf(Unit unit) {
        boolean loops = !suspends(unit) && Trees.anyStatement(unit.body(), Stmt.Loop.class::isInstance);
        return loops ? unit.name + "$loops" : unit.name;
    }

    /** The length of the longest chain of calls that can be suspended below a unit; {@link #ENDLESS} if there is none. */
    int height(Unit unit) {
        Integer known = heights.putIfAbsent(unit, ENDLESS);
        if (known != null) {
            return known;
        }
        int height = 0;
        for (Unit callee : loudCallees(unit)) {
            if (suspends(callee)) {
                height = Math.max(height, Math.min(height(callee), ENDLESS - 1) + 1);
            }
        }
        heights.put(unit, height);
        return height;
    }

    boolean suspends(Unit unit) {
        return !unit.quiet && suspending.from(unit);
    }

    /** Whether this one node, outside a guard, is a place where the unit can suspend. */
    boolean suspendsAt(Unit unit, Expr expr) {
        return waitsAt(unit, expr)
                || (expr instanceof Expr.Invocation call
                        && callees(unit, call, unit.quiet).stream().anyMatch(this::suspends));
    }

    boolean suspendsAt(Unit unit, Stmt.Await await) {
        return unit.plan(await).canBlock() || unit.plan(await).gated();
    }

    /** The interface at which a port call must look for a holder, or -1. */
    int checkedInterface(Shape target, Expr.PortCall call) {
        int declaring = Members.declaringInterface(program, target.component, call.function());
        return target.traits.checked().contains(declaring) ? declaring : -1;
    }

    /** Whether the node can suspend by itself, and not only inside a callee. */
    private boolean waitsAt(Unit unit, Expr expr) {
        if (expr instanceof Expr.PortCall call) {
            return unit.shape().targets(call.port()).stream()
                    .anyMatch(target ->
                            checkedInterface(target, call) >= 0 || (target.traits.gated() && !unit.inMedium()));
        }
        Intrinsic intrinsic = Members.intrinsic(program, expr);
        return intrinsic != null && intrinsic.effect() == Intrinsic.Effect.BLOCKS;
    }

    private boolean suspendsItself(Unit unit) {
        return Trees.anyStatement(unit.body(), stmt -> stmt instanceof Stmt.Await await && suspendsAt(unit, await))
                || callsOutsideGuards(unit).stream().anyMatch(call -> waitsAt(unit, call));
    }

    private List<Unit> loudCallees(Unit unit) {
        return allCallees(unit).stream().filter(callee -> !callee.quiet).toList();
    }

    /** Those of guards are left out. */
    private List<Unit> allCallees(Unit unit) {
        return callLists.computeIfAbsent(
                unit,
                caller -> callsOutsideGuards(caller).stream()
                        .flatMap(call -> callees(caller, call, caller.quiet).stream())
                        .distinct()
                        .toList());
    }

    private boolean actsItself(Unit function) {
        return Trees.anyExpression(function.body(), expr -> {
            Intrinsic intrinsic = Members.intrinsic(program, expr);
            return intrinsic != null && intrinsic.effect() != Intrinsic.Effect.NONE;
        });
    }

    private static List<Expr.Invocation> callsOutsideGuards(Unit unit) {
        List<Expr.Invocation> calls = new ArrayList<>();
        Trees.eachStatement(unit.body(), stmt -> {
            for (Expr root : outsideGuards(stmt)) {
                Trees.eachExpression(root, expr -> {
                    if (expr instanceof Expr.Invocation call) {
                        calls.add(call);
                    }
                });
            }
        });
        return calls;
    }

    /** A statement's own expressions, less its guards. */
    static List<Expr> outsideGuards(Stmt stmt) {
        if (stmt instanceof Stmt.Await await) {
            return await.branches().stream()
                    .filter(Stmt.Timeout.class::isInstance)
                    .map(branch -> ((Stmt.Timeout) branch).delay())
                    .toList();
        }
        return Trees.expressions(stmt);
    }

    private String nameFor(Routine routine) {
        return routine.name() + "$" + units.size();
    }
}
