package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the reads of arrays and structs in locals and parameters after which the variable is dead. */
final class LastUses {
    private final Set<Expr.Read> last = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Integer, Set<Variable>> atBreak = new HashMap<>();
    private final Map<Integer, Set<Variable>> atContinue = new HashMap<>();

    private LastUses() {}

    /** An identity set. A variable that one expression mentions twice has no last use there. */
    static Set<Expr.Read> in(Stmt body) {
        LastUses analysis = new LastUses();
        analysis.before(body, Set.of(), true);
        return analysis.last;
    }

    static boolean mayBeComposite(Type type) {
        return !(type instanceof Type.Primitive || type instanceof Type.Enumeration);
    }

    /** The variables that are live before a statement. Only a pass whose {@code after} is final may mark. */
    private Set<Variable> before(Stmt stmt, Set<Variable> after, boolean mark) {
        if (stmt instanceof Stmt.Block block) {
            return before(block.statements(), after, mark);
        } else if (stmt instanceof Stmt.Events events) {
            return before(events.body(), after, mark);
        } else if (stmt instanceof Stmt.Declare declare) {
            return before(declare.value(), without(after, declare.variable()), mark);
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            return before(evaluate.expression(), after, mark);
        } else if (stmt instanceof Stmt.If choice) {
            Set<Variable> either = union(before(choice.then(), after, mark), before(choice.otherwise(), after, mark));
            return before(choice.condition(), either, mark);
        } else if (stmt instanceof Stmt.Loop loop) {
            return beforeLoop(loop, after, mark);
        } else if (stmt instanceof Stmt.Switch choice) {
            atBreak.put(choice.id(), after);
            Set<Variable> any = after;
            Set<Variable> live = after;
            for (int i = choice.cases().size() - 1; i >= 0; i--) {
                live = before(choice.cases().get(i).statements(), live, mark);
                any = union(any, live);
            }
            return before(choice.selector(), any, mark);
        } else if (stmt instanceof Stmt.Labelled labelled) {
            atBreak.put(labelled.id(), after);
            return before(labelled.body(), after, mark);
        } else if (stmt instanceof Stmt.Break jump) {
            return Objects.requireNonNull(atBreak.get(jump.target()));
        } else if (stmt instanceof Stmt.Continue jump) {
            return Objects.requireNonNull(atContinue.get(jump.target()));
        } else if (stmt instanceof Stmt.Return exit) {
            return exit.value() == null ? Set.of() : before(exit.value(), Set.of(), mark);
        }
        // An await evaluates its guards any number of times, so nothing in them is a last use.
        Set<Variable> live = Set.of();
        for (Stmt branch : Trees.children(stmt)) {
            live = union(live, before(branch, after, mark));
        }
        for (Expr guard : Trees.expressions(stmt)) {
            live = union(live, before(guard, Set.of(), false));
        }
        return live;
    }

    /** One trip finds all that is live at the start of the body, since a second could only read the same. */
    private Set<Variable> beforeLoop(Stmt.Loop loop, Set<Variable> after, boolean mark) {
        atBreak.put(loop.id(), after);
        Set<Variable> atBody = beforeBody(loop, before(loop.condition(), after, false), false);
        Set<Variable> atTest = before(loop.condition(), union(atBody, after), mark);
        if (mark) {
            beforeBody(loop, atTest, true);
        }
        return loop.testFirst() ? atTest : atBody;
    }

    private Set<Variable> beforeBody(Stmt.Loop loop, Set<Variable> atTest, boolean mark) {
        Set<Variable> live = atTest;
        for (int i = loop.updates().size() - 1; i >= 0; i--) {
            live = before(loop.updates().get(i), live, mark);
        }
        atContinue.put(loop.id(), live);
        return before(loop.body(), live, mark);
    }

    private Set<Variable> before(List<Stmt> statements, Set<Variable> after, boolean mark) {
        Set<Variable> live = after;
        for (int i = statements.size() - 1; i >= 0; i--) {
            live = before(statements.get(i), live, mark);
        }
        return live;
    }

    private Set<Variable> before(Expr root, Set<Variable> after, boolean mark) {
        if (root instanceof Expr.Assign assign && assign.place() instanceof Expr.Read target) {
            return before(assign.value(), without(after, target.variable()), mark);
        }
        Map<Variable, List<Expr.Read>> reads = new HashMap<>();
        Trees.eachExpression(root, expr -> {
            if (expr instanceof Expr.Read read && isTracked(read.variable())) {
                reads.computeIfAbsent(read.variable(), variable -> new ArrayList<>())
                        .add(read);
            }
        });
        reads.forEach((variable, mentions) -> {
            if (mark && mentions.size() == 1 && !after.contains(variable)) {
                last.add(mentions.get(0));
            }
        });
        return union(after, reads.keySet());
    }

    private static boolean isTracked(Variable variable) {
        return mayBeComposite(variable.type())
                && (variable.kind() == Variable.Kind.LOCAL || variable.kind() == Variable.Kind.PARAMETER);
    }

    private static Set<Variable> union(Set<Variable> a, Set<Variable> b) {
        if (a.containsAll(b)) {
            return a;
        }
        Set<Variable> both = new HashSet<>(a);
        both.addAll(b);
        return both;
    }

    private static Set<Variable> without(Set<Variable> set, Variable variable) {
        if (!set.contains(variable)) {
            return set;
        }
        Set<Variable> rest = new HashSet<>(set);
        rest.remove(variable);
        return rest;
    }
}
