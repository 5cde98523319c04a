package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.runtime.Support;

/**
 * Counts nested calls, so that a recursion fails at the same call however much stack the JIT's code happens to take.
 * Only code that can lead to a recursion gets the count, as its last parameter.
 */
final class CallDepth {
    /** A call counts once more for so many values that its caller keeps meanwhile, as those take stack too. */
    private static final int VALUES_PER_CALL = 32;

    private CallDepth() {}

    /** Pushes the count for a callee, which can fail. */
    static void push(Code caller, int weight) {
        Code.Local depth = caller.depth;
        if (depth == null) {
            caller.asm.iconst(0);
        } else {
            caller.load(depth);
            caller.asm.iconst(weight);
            caller.call(Support.class, "deeper");
        }
    }

    /** What a call from this routine counts as. Weaving must not show in it, since that depends on the scheduler. */
    static int weight(Routine caller) {
        return 1 + (caller.parameters().size() + values(Members.body(caller))) / VALUES_PER_CALL;
    }

    /** At most how many variables and operands exist at once. */
    static int values(Stmt stmt) {
        if (stmt instanceof Stmt.Events) {
            return 0;
        }
        int declared = 0;
        int most = 0;
        for (Stmt child : Trees.children(stmt)) {
            most = Math.max(most, declared + values(child));
            declared += child instanceof Stmt.Declare ? 1 : 0;
        }
        for (Expr expr : Trees.expressions(stmt)) {
            most = Math.max(most, operands(expr));
        }
        return most;
    }

    private static int operands(Expr expr) {
        int waiting = 0;
        int most = 1;
        for (Expr operand : Trees.operands(expr)) {
            most = Math.max(most, waiting + operands(operand));
            waiting = expr instanceof Expr.Aggregate ? 1 : waiting + 1;
        }
        return most;
    }
}
