package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.ComponentState;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits {@code await}: the tests of its branches in order, and after them the way to block. */
final class Awaits {
    private final Body body;
    private final Code code;

    Awaits(Body body) {
        this.body = body;
        code = body.code;
    }

    void emit(Stmt.Await await) {
        Shape.AwaitPlan plan = body.unit.plan(await);
        List<Code.Local> deadlines = deadlines(await);
        body.markSite(await);
        if (plan.gated()) {
            gate(plan);
        }
        // The engine resumes a process here only when it has passed the gate again.
        Resumption.Point point = plan.canBlock() ? body.resumption.retryHere() : null;
        Label end = new Label();
        int section = 0;
        Iterator<Code.Local> deadline = deadlines.iterator();
        for (Stmt.Branch branch : await.branches()) {
            Label next = new Label();
            if (branch instanceof Stmt.Guarded guarded) {
                test(guarded, plan, section, next);
            } else if (branch instanceof Stmt.Timeout) {
                body.callProcess("now");
                code.load(deadline.next());
                Arithmetic.compare(code, Operator.LESS, "J", true, next);
            }
            if (point != null && !deadlines.isEmpty()) {
                body.callProcess("cancelTimeout");
            }
            if (point != null && !countsItsOwnSteps()) {
                body.callProcess("pass");
            }
            if (branch instanceof Stmt.Guarded guarded) {
                section(guarded, plan, section);
            } else {
                body.statements.nested(branch.body());
            }
            section += branch instanceof Stmt.Guarded ? 1 : 0;
            code.jump(Opcodes.GOTO, end);
            code.mark(next);
        }
        if (point != null) {
            block(await, plan, deadlines);
            body.resumption.suspend(point);
        }
        code.mark(end);
    }

    private boolean countsItsOwnSteps() {
        return body.unit.routine.location().file().standard()
                && Trees.anyExpression(
                        body.unit.body(),
                        expr -> Members.intrinsic(body.assembly.program, expr) == Intrinsic.COUNT_STEP);
    }

    private List<Code.Local> deadlines(Stmt.Await await) {
        List<Code.Local> deadlines = new ArrayList<>();
        for (Expr delay : Units.outsideGuards(await)) {
            body.statements.push(delay, false);
            Code.Local local = code.keep("J");
            body.at(delay.location());
            body.callProcess("deadline", () -> code.load(local));
            code.store(local);
            deadlines.add(local);
        }
        return deadlines;
    }

    /** The list comes first, so that no guard sees what a critical section has half done. */
    private void test(Stmt.Guarded branch, Shape.AwaitPlan plan, int section, Label disabled) {
        if (plan.tests().get(section)) {
            body.callExclusion("busy", () -> pushList(plan, "tests", section));
            code.jump(Opcodes.IFNE, disabled);
        }
        Label fails = body.races.isEnabled() ? new Label() : disabled;
        body.races.tell("beginGuard");
        body.inGuard = true;
        body.statements.jump(branch.guard(), false, fails);
        body.inGuard = false;
        if (body.races.isEnabled()) {
            Label holds = new Label();
            code.jump(Opcodes.GOTO, holds);
            code.mark(fails);
            body.races.tell("endGuard");
            code.jump(Opcodes.GOTO, disabled);
            code.mark(holds);
            body.races.tell("endGuard");
        }
    }

    private void section(Stmt.Guarded branch, Shape.AwaitPlan plan, int section) {
        boolean holds = plan.sets().get(section);
        boolean isWatched = body.races.isEnabled() && (holds || plan.tests().get(section));
        if (!holds && !isWatched) {
            body.statements.nested(branch.body());
            return;
        }
        if (holds) {
            body.callExclusion("hold", () -> pushList(plan, "sets", section));
        }
        body.races.tell("enterSection", () -> pushList(plan, "tests", section), () -> pushList(plan, "sets", section));
        body.statements.withCleanup(branch.body(), () -> {
            body.races.tell("leave");
            if (holds) {
                body.markSite(branch);
                if (plan.gated()) {
                    gate(plan);
                }
                body.callExclusion("release", () -> pushList(plan, "sets", section));
            }
        });
    }

    private void block(Stmt.Await await, Shape.AwaitPlan plan, List<Code.Local> deadlines) {
        String guards = await.branches().stream()
                .filter(Stmt.Guarded.class::isInstance)
                .map(branch -> ((Stmt.Guarded) branch).guardText())
                .collect(Collectors.joining(" || "));
        body.at(await.location(), guards);
        if (body.unit.inMedium() && body.assembly.wakers(body.unit.shape()).standsInLine(await)) {
            body.assembly.wakers(body.unit.shape()).block(body, await);
        } else if (plan.table() == Shape.AwaitPlan.NO_TABLE) {
            body.callProcess("block", code::loadThis);
        } else if (deadlines.isEmpty()) {
            body.callProcess("blockAt", () -> pushTable(plan));
        } else {
            body.callProcess("blockUntil", () -> pushTable(plan), () -> {
                code.load(deadlines.get(0));
                for (Code.Local other : deadlines.subList(1, deadlines.size())) {
                    code.load(other);
                    code.call(Math.class, "min", long.class, long.class);
                }
            });
        }
    }

    private void gate(Shape.AwaitPlan plan) {
        body.gate(() -> {
            pushTable(plan);
            code.getField(AwaitTable.class, "domain");
        });
    }

    private void pushList(Shape.AwaitPlan plan, String lists, int section) {
        pushTable(plan);
        code.getField(AwaitTable.class, lists);
        code.asm.iconst(section);
        code.op(Opcodes.AALOAD);
    }

    private void pushTable(Shape.AwaitPlan plan) {
        code.loadThis();
        code.getField(ComponentState.class, "awaits");
        code.asm.iconst(plan.table());
        code.op(Opcodes.AALOAD);
    }
}
