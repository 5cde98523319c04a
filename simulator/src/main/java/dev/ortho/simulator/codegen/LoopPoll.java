package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.image.Image;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Lets a run end a process that is in a loop or a recursion, because it ran ahead of the end or the run is cancelled.
 * Those call an empty method on an object in
 * a static field. While that class has no subclass, HotSpot compiles the call to nothing. Initializing {@link
 * Image#ABANDON} clears the field and then loads a subclass, which makes HotSpot drop that code; the next poll throws.
 */
final class LoopPoll {
    private static final String POLL = "model/Poll";

    private static final String OVERRIDE = "model/PollOverride";

    private LoopPoll() {}

    static void define(Assembly assembly) {
        ClassBuilder poll = assembly.define(POLL, Jvm.OBJECT, null);
        poll.field(Opcodes.ACC_STATIC, "current", Jvm.object(POLL));
        poll.method(0, "poll", "()V").returnValue("V");
        Code create = poll.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        create.instantiate(POLL);
        create.asm.putstatic(POLL, "current", Jvm.object(POLL));
        create.returnValue("V");

        assembly.define(OVERRIDE, POLL, null).method(0, "poll", "()V").returnValue("V");
        Code abandon = assembly.define(Image.ABANDON, Jvm.OBJECT, null).method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        abandon.asm.aconst(null);
        abandon.asm.putstatic(POLL, "current", Jvm.object(POLL));
        abandon.instantiate(OVERRIDE);
        abandon.op(Opcodes.POP);
        abandon.returnValue("V");
    }

    /** All loops need it but an innermost {@code for} that counts an int and never blocks, which soon ends. */
    static boolean isNeeded(Stmt.Loop loop, Unit unit, Units units) {
        return !counts(loop)
                || Trees.anyStatement(loop.body(), stmt -> stmt instanceof Stmt.Loop || stmt instanceof Stmt.Await)
                || Trees.anyExpression(loop.body(), expr -> units.suspendsAt(unit, expr) || units.loopsAt(unit, expr));
    }

    private static boolean counts(Stmt.Loop loop) {
        return loop.condition() instanceof Expr.Binary test
                && test.operator().isComparison()
                && test.left() instanceof Expr.Read counter
                && counter.type() == Type.Primitive.INT
                && loop.updates().stream().anyMatch(step -> isSteady(step) && changes(step, counter.variable()))
                && !Trees.anyExpression(loop.body(), expr -> changes(expr, counter.variable()));
    }

    private static boolean isSteady(Expr step) {
        return step instanceof Expr.Update update
                && (update.operator() == Operator.ADD || update.operator() == Operator.SUBTRACT)
                && update.value() instanceof Expr.Literal amount
                && !amount.value().equals(0);
    }

    private static boolean changes(Expr expr, Variable variable) {
        return (expr instanceof Expr.Update update && variable.equals(Trees.root(update.place())))
                || (expr instanceof Expr.Assign assign && variable.equals(Trees.root(assign.place())));
    }

    static void emit(Code code) {
        instructions().accept(code.asm);
    }

    static InsnList instructions() {
        InsnList poll = new InsnList();
        poll.add(new FieldInsnNode(Opcodes.GETSTATIC, POLL, "current", Jvm.object(POLL)));
        poll.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, POLL, "poll", "()V", false));
        return poll;
    }
}
