package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.simulator.image.Image;
import org.objectweb.asm.Opcodes;

/**
 * Lets a run end a process that ran ahead into a loop or a recursion that never suspends. Those call an empty method on an object in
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

    /** Emits the poll, unless the loop is an innermost {@code for} over an int, which an outer loop polls for. */
    static void emit(Code code, Stmt.Loop loop) {
        boolean counts = loop.condition() instanceof Expr.Binary test
                && test.operator().isComparison()
                && test.left() instanceof Expr.Read counter
                && counter.type() == Type.Primitive.INT
                && loop.updates().stream()
                        .anyMatch(step -> step instanceof Expr.Update update
                                && counter.variable().equals(Trees.root(update.place())));
        if (!counts || Trees.anyStatement(loop.body(), Stmt.Loop.class::isInstance)) {
            emit(code);
        }
    }

    static void emit(Code code) {
        code.asm.getstatic(POLL, "current", Jvm.object(POLL));
        code.asm.invokevirtual(POLL, "poll", "()V", false);
    }
}
