package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.prediction.FlowGraph;
import dev.ortho.simulator.runtime.MediumState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The generation of one unit's method: what its emitters share. */
final class Body {
    final Assembly assembly;
    final Unit unit;
    final Code code;
    final Moves moves;
    final Resumption resumption;
    final Temporaries temporaries;
    final Places places;
    final Expressions expressions;
    final Calls calls;
    final Statements statements;
    final RaceHooks races;

    /** Set for the second copy of a {@code thread()}, which begins at the wait of this. */
    @Nullable
    Reaction reacting;

    /** Whether a guard is being emitted. */
    boolean inGuard;

    /** Whether the watchers of this medium are known to have been woken since the last suspension point. */
    boolean touched;

    private final Map<Variable, Code.Local> locals = new HashMap<>();
    private final IdentityHashMap<Object, Boolean> suspending = new IdentityHashMap<>();

    private int callWeight;

    Body(Assembly assembly, Unit unit, Code code) {
        this.assembly = assembly;
        this.unit = unit;
        this.code = code;
        moves = assembly.conventions.moves(unit);
        int position = assembly.units.takesProcess(unit) ? 1 : 0;
        for (Variable parameter : unit.routine.parameters()) {
            locals.put(parameter, code.parameter(position++));
        }
        races = new RaceHooks(this);
        resumption = new Resumption(this, store());
        temporaries = new Temporaries(this);
        places = new Places(this);
        expressions = new Expressions(this);
        calls = new Calls(this);
        statements = new Statements(this);
    }

    void emit() {
        resumption.method(() -> {
            if (assembly.units.recurses(unit)) {
                LoopPoll.emit(code);
                countTurn(unit.routine.location());
            }
            statements.emit(unit.body());
            // For a function with a result, the checker has shown that this is never reached.
            code.pushDefault(resultDescriptor());
            code.returnValue(resultDescriptor());
        });
    }

    private Resumption.Store store() {
        if (!assembly.units.suspends(unit)) {
            return Resumption.Store.NONE;
        } else if (!unit.inMedium()) {
            // A recursive method cannot block, but one that it calls may have been given events that do.
            if (assembly.units.recurses(unit)) {
                return Resumption.Store.STACK;
            }
            return Resumption.Store.FIELDS;
        }
        List<Stmt> body = unit.body().statements();
        boolean onlyAtStart =
                startsWithRetry(body.get(0)) && body.stream().skip(1).noneMatch(this::suspends);
        if (onlyAtStart) {
            return Resumption.Store.NONE;
        }
        boolean isSmall = CallDepth.values(unit.body()) <= Resumption.MOST_SAVED_IN_PLACE;
        return isSmall && assembly.units.height(unit) < Resumption.FRAMES
                ? Resumption.Store.FRAME
                : Resumption.Store.STACK;
    }

    /** Whether all that can suspend in the statement is a test at its start, which is simply made again. */
    private boolean startsWithRetry(Stmt stmt) {
        if (stmt instanceof Stmt.Await await) {
            return await.branches().stream()
                    .noneMatch(branch -> branch instanceof Stmt.Timeout || suspends(branch.body()));
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            return Members.intrinsic(assembly.program, evaluate.expression()) == Intrinsic.PARK
                    && !unit.shape().traits.gated();
        }
        Intrinsic intrinsic =
                stmt instanceof Stmt.Declare declare ? Members.intrinsic(assembly.program, declare.value()) : null;
        return intrinsic == Intrinsic.CLAIM_SLOT || intrinsic == Intrinsic.CLAIM_TOKEN;
    }

    /** What a call from here adds to the {@link CallDepth}. */
    int callWeight() {
        if (callWeight == 0 && code.depth != null) {
            callWeight = CallDepth.weight(unit.routine);
        }
        return callWeight;
    }

    boolean isQuiet() {
        return inGuard || unit.quiet;
    }

    boolean suspends(Expr expr) {
        return !isQuiet()
                && remember(
                        expr,
                        () -> assembly.units.suspendsAt(unit, expr)
                                || Trees.operands(expr).stream().anyMatch(this::suspends));
    }

    boolean suspends(Stmt stmt) {
        return !unit.quiet
                && remember(
                        stmt,
                        () -> (stmt instanceof Stmt.Await await && assembly.units.suspendsAt(unit, await))
                                || Units.outsideGuards(stmt).stream().anyMatch(this::suspends)
                                || Trees.children(stmt).stream().anyMatch(this::suspends));
    }

    private boolean remember(Object node, BooleanSupplier question) {
        Boolean answer = suspending.get(node);
        if (answer == null) {
            answer = question.getAsBoolean();
            suspending.put(node, answer);
        }
        return answer;
    }

    Type type(Expr expr) {
        return unit.resolve(expr.type());
    }

    String descriptor(Type declared) {
        return assembly.types.descriptor(unit.resolve(declared));
    }

    String resultDescriptor() {
        return descriptor(unit.routine.result());
    }

    Code.Local local(Variable variable) {
        return Objects.requireNonNull(locals.get(variable), variable.name());
    }

    /** Moves the top of the stack to a new variable. */
    void define(Variable variable) {
        locals.put(variable, code.keep(descriptor(variable.type())));
    }

    void pushProcess() {
        if (assembly.units.takesProcess(unit)) {
            code.load(code.parameter(0));
        } else {
            code.loadThis();
        }
    }

    /** Calls a method of the running process. Each of the arguments pushes one value. */
    void callProcess(String method, Runnable... arguments) {
        pushProcess();
        Arrays.stream(arguments).forEach(Runnable::run);
        code.call(assembly.processClass, method);
    }

    /** Calls a check or an update of exclusion, for the running process. */
    void callExclusion(String method, Runnable pushEntries) {
        pushProcess();
        pushEntries.run();
        code.call(assembly.exclusionClass, method);
    }

    /** Tells the gates that the process has come to this expression, statement or end of a section, if it is a site. */
    void markSite(Object node) {
        if (assembly.marksSites && !isQuiet() && !unit.inMedium()) {
            FlowGraph flow = assembly.flow(unit.shape().component);
            int site = flow.siteOf(node);
            if (site != FlowGraph.NO_SITE) {
                callProcess(flow.isWork(site) ? "work" : "at", () -> code.asm.iconst(site));
            }
        }
    }

    /** In the code of a process that may run ahead, notes the place of a call that can block. */
    void markCall(Location location, String callee) {
        if (assembly.target == Image.Target.SCOUTED && !isQuiet() && !unit.inMedium()) {
            int mark = code.owner.mark(new Image.Site(location, unit.routine.name(), callee));
            callProcess("markCall", () -> code.asm.iconst(mark));
        }
    }

    /** Waits until the process may act on the domain of a medium. */
    void gateAt(Runnable pushMedium) {
        gate(() -> {
            pushMedium.run();
            code.getField(MediumState.class, "domain");
        });
    }

    void gate(Runnable pushDomain) {
        Resumption.Point point = resumption.retryHere();
        callProcess("gate", pushDomain);
        resumption.suspendUnless(point);
    }

    /** Code in a shared medium may assume that it is behind the gate, so it passes again when its stamp has changed. */
    void regainGate() {
        if (unit.inMedium() && unit.shape().traits.gated()) {
            gateAt(code::loadThis);
        }
    }

    /** Whether a write to the variable can end a wait: it is a field of this medium that a guard reads. */
    boolean isWatched(Variable variable) {
        return unit.inMedium() && assembly.wakers(unit.shape()).isWatched(variable);
    }

    /** Whether this one node writes such a field, or lends it to a call. */
    boolean writesWatched(Expr expr) {
        return unit.inMedium()
                && Members.writtenFields(assembly.program, unit.component(), expr).stream()
                        .anyMatch(this::isWatched);
    }

    /** Wakes whoever watches this medium, before such a field is written. */
    void touch() {
        if (!touched && unit.inMedium() && unit.shape().traits.watched()) {
            callProcess("touch", code::loadThis);
        }
    }

    void countTurn(Location location) {
        if (assembly.countsTurns) {
            at(location);
            TurnCounter.count(code);
        }
    }

    /** The next instruction can fail. */
    void at(Location location) {
        at(location, "");
    }

    void at(Location location, String subject) {
        code.at(new Image.Site(location, unit.routine.name(), subject));
    }
}
