package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * For a {@code thread()} that waits for an event in a loop, what {@link SequentialProcess#react} needs: a second copy of
 * the method, which begins at that wait and does not park when it comes back there. This is the cost of an {@code
 * SC_METHOD} with static sensitivity, for code that is written as a thread.
 */
final class Reaction {
    /** A longer method has little to gain from a copy. */
    private static final int MOST_STATEMENTS = 200;

    private static final String COPY = "thread$react";

    private final Assembly assembly;
    private final Unit thread;
    private final Expr.PortCall wait;

    /** The number of the wait among the points of the method, once that has been emitted. */
    private int point;

    private Reaction(Assembly assembly, Unit thread, Expr.PortCall wait) {
        this.assembly = assembly;
        this.thread = thread;
        this.wait = wait;
    }

    /** Does nothing for a process that has no such wait. The method itself must have been asked for. */
    static void define(Shape shape, Assembly assembly, ClassBuilder builder) {
        Unit thread = assembly.units.method(shape, Members.thread(shape.component), false);
        if (assembly.target != Image.Target.SEQUENTIAL || assembly.countsTurns || assembly.units.takesDepth(thread)) {
            return;
        }
        List<Stmt> statements = new ArrayList<>();
        Trees.eachStatement(thread.body(), statements::add);
        if (statements.size() > MOST_STATEMENTS) {
            return;
        }
        List<Expr.PortCall> waits = new ArrayList<>();
        for (Stmt stmt : statements) {
            if (stmt instanceof Stmt.Loop loop) {
                Trees.eachStatement(loop.body(), inner -> {
                    if (inner instanceof Stmt.Evaluate evaluate
                            && evaluate.expression() instanceof Expr.PortCall call
                            && onlyParks(call, thread, assembly)) {
                        waits.add(call);
                    }
                });
            }
        }
        if (!waits.isEmpty()) {
            Reaction reaction = new Reaction(assembly, thread, waits.get(0));
            assembly.reactions.put(thread, reaction);
            assembly.later(() -> reaction.emit(builder));
        }
    }

    /** Whether it is a call like an event's {@code wait()}, with nothing to check or to record. */
    private static boolean onlyParks(Expr.PortCall call, Unit caller, Assembly assembly) {
        if (call.index() != null || !call.arguments().isEmpty()) {
            return false;
        }
        Unit callee = assembly.units.callees(caller, call, false).get(0);
        List<Stmt> statements = callee.body().statements();
        return statements.size() == 1
                && statements.get(0) instanceof Stmt.Evaluate only
                && Members.intrinsic(assembly.program, only.expression()) == Intrinsic.PARK
                && callee.shape().traits.counted().isEmpty()
                && callee.shape().traits.checked().isEmpty();
    }

    @SuppressWarnings("ReferenceEquality") // It is this very node.
    boolean isAt(Expr call) {
        return call == wait;
    }

    int point() {
        return point;
    }

    /** Nothing but its release resumes the process, so the function is called only to show where a deadlock is. */
    void emitWait(Body body, Runnable call) {
        if (body.reacting != null) {
            setSuspended(body.code, true);
            body.resumption.pause();
            return;
        }
        Label released = new Label();
        body.callProcess("parkOnce", () -> pushEvent(body.code));
        point = body.resumption.pause();
        body.callProcess("isProbed");
        body.code.jump(Opcodes.IFEQ, released);
        call.run();
        body.code.mark(released);
        body.callProcess("pass");
    }

    private void emit(ClassBuilder builder) {
        builder.locate(COPY, thread.routine.location());
        Body copy = new Body(assembly, thread, builder.method(0, COPY, "()V"));
        copy.reacting = this;
        copy.emit();

        String medium = Jvm.descriptor(MediumState.class);
        Code sensitivity = builder.method(0, "sensitivity", Jvm.method(medium));
        pushEvent(sensitivity);
        sensitivity.returnValue(medium);
        emitReact(builder.method(0, "react", "()Z"), copy.resumption);
    }

    private void emitReact(Code code, Resumption resumption) {
        Label elsewhere = new Label();
        Label strayed = new Label();
        Label end = new Label();
        setSuspended(code, false);
        unlessAtWait(code, resumption, elsewhere);
        code.loadThis();
        code.asm.invokevirtual(thread.className, COPY, "()V", false);
        code.loadThis();
        code.getField(ProcessState.class, "suspended");
        code.jump(Opcodes.IFEQ, strayed);
        unlessAtWait(code, resumption, strayed);
        code.asm.iconst(1);
        code.returnValue("Z");

        code.mark(strayed);
        code.loadThis();
        code.call(ProcessState.class, "pass");
        code.jump(Opcodes.GOTO, end);
        code.mark(elsewhere);
        code.loadThis();
        assembly.invoke(code, thread);
        code.mark(end);
        code.asm.iconst(0);
        code.returnValue("Z");
    }

    private void unlessAtWait(Code code, Resumption resumption, Label target) {
        resumption.pushPoint(code);
        code.asm.iconst(point);
        code.jump(Opcodes.IF_ICMPNE, target);
    }

    private static void setSuspended(Code code, boolean value) {
        code.loadThis();
        code.asm.iconst(value ? 1 : 0);
        code.asm.putfield(Jvm.name(ProcessState.class), "suspended", "Z");
    }

    private void pushEvent(Code code) {
        code.loadThis();
        code.asm.getfield(
                thread.className, Shape.portField(wait.port()), thread.shape().portDescriptor(wait.port()));
    }
}
