package dev.ortho.language.flow;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import java.util.BitSet;
import java.util.List;

/** Whether control can run off the end of a body, by Java's rules: only a constant condition counts as known. */
public final class Completion {
    /** The targets of the jumps that can be reached. */
    private final BitSet left = new BitSet();

    private final BitSet repeated = new BitSet();

    private Completion() {}

    public static boolean reachesEnd(Stmt body) {
        return new Completion().completes(body);
    }

    private boolean completes(Stmt stmt) {
        if (stmt instanceof Stmt.Block block) {
            return completes(block.statements());
        } else if (stmt instanceof Stmt.If || stmt instanceof Stmt.Await) {
            boolean any = false;
            for (Stmt branch : Trees.children(stmt)) {
                any |= completes(branch);
            }
            return any;
        } else if (stmt instanceof Stmt.Loop loop) {
            boolean tests = completes(loop.body()) || loop.testFirst() || repeated.get(loop.id());
            boolean endless = loop.condition() instanceof Expr.Literal literal
                    && literal.value().equals(true);
            return (tests && !endless) || left.get(loop.id());
        } else if (stmt instanceof Stmt.Switch choice) {
            boolean last = true;
            for (Stmt.Case branch : choice.cases()) {
                last = completes(branch.statements());
            }
            return last || left.get(choice.id()) || choice.cases().stream().noneMatch(Stmt.Case::isDefault);
        } else if (stmt instanceof Stmt.Labelled action) {
            return completes(action.body()) || left.get(action.id());
        } else if (stmt instanceof Stmt.Break jump) {
            left.set(jump.target());
        } else if (stmt instanceof Stmt.Continue jump) {
            repeated.set(jump.target());
        }
        return stmt instanceof Stmt.Declare || stmt instanceof Stmt.Evaluate || stmt instanceof Stmt.Serve;
    }

    private boolean completes(List<Stmt> statements) {
        for (Stmt statement : statements) {
            if (!completes(statement)) {
                return false;
            }
        }
        return true;
    }
}
