package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits statements. */
final class Statements {
    /** A statement that a jump can leave, or one that has something to do however it is left. */
    private sealed interface Frame {}

    private record Target(int id, Label onBreak, @Nullable Label onContinue) implements Frame {}

    private record Cleanup(Runnable emit) implements Frame {}

    private final Body body;
    private final Code code;
    private final Awaits awaits;
    private final List<Frame> frames = new ArrayList<>();

    /** The locals of the enclosing switches, which exist from the start of the switch. */
    private final Set<Variable> predeclared = new HashSet<>();

    Statements(Body body) {
        this.body = body;
        code = body.code;
        awaits = new Awaits(body);
    }

    void emit(Stmt stmt) {
        if (stmt instanceof Stmt.Block block) {
            code.scoped(() -> block.statements().forEach(this::emit));
            return;
        }
        if (stmt instanceof Stmt.Events events) {
            if (!body.unit.quiet) {
                emit(events.body());
            }
            return;
        }
        // No other process runs before the next suspension point, so one wake-up serves all the writes up to there.
        if (body.suspends(stmt)) {
            body.touched = false;
        } else if (!body.touched
                && body.unit.inMedium()
                && !mayPassOverItsWrites(stmt)
                && Trees.anyExpression(stmt, body::writesWatched)) {
            body.touch();
            body.touched = true;
        }
        if (stmt instanceof Stmt.Declare declare) {
            declare(declare);
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            discard(evaluate.expression());
        } else if (stmt instanceof Stmt.If choice) {
            choose(choice);
        } else if (stmt instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (stmt instanceof Stmt.Switch choice) {
            code.scoped(() -> select(choice));
        } else if (stmt instanceof Stmt.Labelled labelled) {
            Label end = new Label();
            inside(new Target(labelled.id(), end, null), () -> nested(labelled.body()));
            code.mark(end);
        } else if (stmt instanceof Stmt.Break jump) {
            code.jump(Opcodes.GOTO, leaveUpTo(jump.target()).onBreak);
        } else if (stmt instanceof Stmt.Continue jump) {
            code.jump(Opcodes.GOTO, Objects.requireNonNull(leaveUpTo(jump.target()).onContinue));
        } else if (stmt instanceof Stmt.Return exit) {
            code.scoped(() -> exit(exit.value()));
        } else {
            code.scoped(() -> awaits.emit((Stmt.Await) stmt));
        }
    }

    /** Such a one leaves the wake-up to the statements in it, so that a write that does not happen wakes nobody. */
    private static boolean mayPassOverItsWrites(Stmt stmt) {
        return stmt instanceof Stmt.If || stmt instanceof Stmt.Await;
    }

    /** Emits a statement that control may or may not go through. */
    void nested(Stmt stmt) {
        boolean touched = body.touched;
        code.scoped(() -> emit(stmt));
        body.touched = touched;
    }

    /** Emits a statement, and the cleanup on every way out of it. */
    void withCleanup(Stmt stmt, Runnable cleanup) {
        inside(new Cleanup(cleanup), () -> nested(stmt));
        cleanup.run();
    }

    void jump(Expr condition, boolean result, Label target) {
        body.temporaries.within(condition, () -> body.expressions.jump(condition, result, target));
    }

    void push(Expr value, boolean asOwner) {
        body.temporaries.within(value, () -> body.expressions.push(value, asOwner));
    }

    private void discard(Expr expr) {
        body.temporaries.within(expr, () -> body.expressions.discard(expr));
    }

    private void declare(Stmt.Declare declare) {
        Variable variable = declare.variable();
        push(declare.value(), !body.moves.isAlias(variable));
        if (predeclared.contains(variable)) {
            code.store(body.local(variable));
        } else {
            body.define(variable);
        }
    }

    private void choose(Stmt.If choice) {
        Label otherwise = new Label();
        Label end = new Label();
        jump(choice.condition(), false, otherwise);
        nested(choice.then());
        if (!(choice.otherwise() instanceof Stmt.Block block
                && block.statements().isEmpty())) {
            code.jump(Opcodes.GOTO, end);
        }
        code.mark(otherwise);
        nested(choice.otherwise());
        code.mark(end);
    }

    private void loop(Stmt.Loop loop) {
        body.markSite(loop);
        Label start = new Label();
        Label next = new Label();
        Label end = new Label();
        body.resumption.loop(start, () -> {
            if (loop.testFirst()) {
                jump(loop.condition(), false, end);
            }
            inside(new Target(loop.id(), end, next), () -> nested(loop.body()));
            code.mark(next);
            if (LoopPoll.isNeeded(loop, body.unit, body.assembly.units)) {
                body.at(loop.condition().location());
                LoopPoll.emit(code);
            }
            body.countTurn(loop.condition().location());
            loop.updates().forEach(this::discard);
            if (!loop.testFirst()) {
                jump(loop.condition(), false, end);
            }
            code.jump(Opcodes.GOTO, start);
        });
        code.mark(end);
    }

    private void select(Stmt.Switch choice) {
        for (Stmt stmt : Trees.children(choice)) {
            if (stmt instanceof Stmt.Declare declare) {
                body.assembly.values.zero(
                        code, body.unit.resolve(declare.variable().type()));
                body.define(declare.variable());
                predeclared.add(declare.variable());
            }
        }
        Label end = new Label();
        Label fallback = end;
        List<Label> starts = new ArrayList<>();
        Map<Object, Label> routes =
                new TreeMap<>(Comparator.comparing(label -> label instanceof Integer n ? n : 0, Integer::compare)
                        .thenComparing(Object::toString));
        for (Stmt.Case each : choice.cases()) {
            Label start = new Label();
            starts.add(start);
            each.labels().forEach(label -> routes.put(label, start));
            fallback = each.isDefault() ? start : fallback;
        }
        push(choice.selector(), false);
        dispatch(body.type(choice.selector()), routes, fallback);
        inside(new Target(choice.id(), end, null), () -> {
            for (int i = 0; i < starts.size(); i++) {
                code.mark(starts.get(i));
                nested(new Stmt.Block(choice.cases().get(i).statements()));
            }
        });
        code.mark(end);
    }

    private void dispatch(Type type, Map<Object, Label> routes, Label fallback) {
        if (type == Type.Primitive.STRING) {
            Code.Local selector = code.keep(Jvm.STRING);
            routes.forEach((text, start) -> {
                code.load(selector);
                code.pushLiteral(text);
                code.call(String.class, "equals");
                code.jump(Opcodes.IFNE, start);
            });
            code.jump(Opcodes.GOTO, fallback);
        } else {
            // HotSpot turns a dense lookup into a jump table.
            int[] keys = routes.keySet().stream().mapToInt(Integer.class::cast).toArray();
            code.asm.lookupswitch(fallback, keys, routes.values().toArray(new Label[0]));
        }
    }

    private void exit(@Nullable Expr value) {
        if (value != null) {
            push(value, true);
        }
        if (frames.stream().anyMatch(Cleanup.class::isInstance)) {
            Code.Local result = value == null ? null : code.keep(body.resultDescriptor());
            cleanUpDownTo(0);
            if (result != null) {
                code.load(result);
            }
        }
        code.returnValue(body.resultDescriptor());
    }

    /** Emits the cleanups between here and a statement, and gives that statement's frame. */
    private Target leaveUpTo(int id) {
        for (int i = frames.size() - 1; ; i--) {
            if (frames.get(i) instanceof Target target && target.id == id) {
                cleanUpDownTo(i);
                return target;
            }
        }
    }

    private void cleanUpDownTo(int outermost) {
        for (int i = frames.size() - 1; i >= outermost; i--) {
            if (frames.get(i) instanceof Cleanup cleanup) {
                cleanup.emit.run();
            }
        }
    }

    private void inside(Frame frame, Runnable emit) {
        frames.add(frame);
        emit.run();
        frames.remove(frames.size() - 1);
    }
}
