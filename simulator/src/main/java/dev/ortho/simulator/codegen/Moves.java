package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where one routine can do without a copy. Every variable owns its array or struct, with two exceptions that no model
 * can tell: a last use hands the storage on, and a local that only looks at something unchanging is an alias of it.
 */
public final class Moves {
    private final Declaration.@Nullable Component component;
    private final Writes writes;
    private final Set<Expr.Read> movable;
    private final Set<Variable> aliases = new HashSet<>();
    private final Set<Variable> moved = new HashSet<>();

    public Moves(Declaration.@Nullable Component component, Stmt body, Writes writes) {
        this.component = component;
        this.writes = writes;
        movable = LastUses.in(body);
        Trees.eachStatement(body, stmt -> {
            if (stmt instanceof Stmt.Block block) {
                findAliases(block.statements());
            }
        });
        movable.forEach(read -> moved.add(read.variable()));
    }

    /** Whether the variable is dead after this read, and nothing else looks at its storage. */
    public boolean isMovable(Expr.Read read) {
        return movable.contains(read);
    }

    public boolean isAlias(Variable local) {
        return aliases.contains(local);
    }

    /** Whether the variable may at some point refer to storage that it has handed on. */
    boolean isEverMoved(Variable variable) {
        return moved.contains(variable);
    }

    /**
     * Whether every way through a statement of the routine stores the parameter at its last use.
     *
     * @param keeps whether a call is given its argument at a position to keep
     */
    public boolean alwaysStores(Variable parameter, Stmt stmt, BiPredicate<Expr.Invocation, Integer> keeps) {
        if (stmt instanceof Stmt.Block
                || stmt instanceof Stmt.Labelled
                || (stmt instanceof Stmt.Await await && await.branches().size() == 1)) {
            for (Stmt child : Trees.children(stmt)) {
                if (alwaysStores(parameter, child, keeps)) {
                    return true;
                } else if (Trees.anyStatement(child, Stmt.Return.class::isInstance)) {
                    return false;
                }
            }
            return false;
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            return stores(parameter, evaluate.expression(), false, keeps);
        }
        return (stmt instanceof Stmt.Declare || stmt instanceof Stmt.Return)
                && Trees.expressions(stmt).stream().anyMatch(value -> stores(parameter, value, true, keeps));
    }

    private boolean stores(Variable parameter, Expr expr, boolean kept, BiPredicate<Expr.Invocation, Integer> keeps) {
        if (expr instanceof Expr.Read read) {
            return kept && read.variable().equals(parameter) && isMovable(read);
        } else if (expr instanceof Expr.Assign assign) {
            return stores(parameter, assign.value(), true, keeps);
        } else if (expr instanceof Expr.Aggregate aggregate) {
            return aggregate.parts().stream().anyMatch(part -> stores(parameter, part, true, keeps));
        } else if (expr instanceof Expr.Invocation call) {
            return IntStream.range(0, call.arguments().size())
                    .anyMatch(i -> stores(parameter, call.arguments().get(i), keeps.test(call, i), keeps));
        }
        return false;
    }

    private void findAliases(List<Stmt> statements) {
        Remainder remainder = null;
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.Declare declare
                    && LastUses.mayBeComposite(declare.variable().type())) {
                Expr base = base(declare.value());
                boolean moves = base instanceof Expr.Read read
                        && read.variable().kind() == Variable.Kind.LOCAL
                        && movable.contains(read);
                if (!moves && isStorage(base)) {
                    remainder = remainder == null ? new Remainder(component, statements, writes) : remainder;
                    consider(declare, i, remainder);
                }
            }
        }
    }

    /** Whether the value is always part of a variable, a constant or a shared value. */
    private static boolean isStorage(Expr base) {
        if (base instanceof Expr.Conditional choice) {
            return isStorage(base(choice.whenTrue())) && isStorage(base(choice.whenFalse()));
        }
        return base instanceof Expr.Read || base instanceof Expr.Constant || isSharedValue(base);
    }

    private void consider(Stmt.Declare declare, int position, Remainder scope) {
        List<Access> involved = new ArrayList<>(Access.sources(declare.value()));
        involved.add(new Access(declare.variable(), List.of()));
        if (involved.stream().noneMatch(place -> scope.mayChangeAfter(position, place))) {
            aliases.add(declare.variable());
            involved.forEach(place -> scope.takeReads(place.root(), position, movable::remove));
        }
    }

    /** Whether this is what a {@code Shared} holds. Like a constant, that never changes, and nobody owns it. */
    public static boolean isSharedValue(Expr expr) {
        return expr instanceof Expr.Member member && member.struct().type().isShared();
    }

    /** What an expression is a part of. */
    public static Expr base(Expr expr) {
        if (expr instanceof Expr.Member member && !isSharedValue(member)) {
            return base(member.struct());
        }
        return expr instanceof Expr.Index index ? base(index.array()) : expr;
    }
}
