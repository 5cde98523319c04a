package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps operands in locals. That is needed before a later operand that can suspend, since the operand stack does not
 * survive, and before one that may write what an earlier one is, since values must not change once evaluated.
 */
final class Temporaries {
    private final Body body;
    private final Set<Variable> held = new HashSet<>();
    private final Set<Variable> owned = new HashSet<>();
    private @Nullable Expr root;
    private @Nullable Set<Access> writtenByRoot;

    Temporaries(Body body) {
        this.body = body;
    }

    /** Emits an expression that is not part of another. Its temporaries end with it. */
    void within(Expr expr, Runnable emit) {
        root = expr;
        writtenByRoot = null;
        body.code.scoped(emit);
    }

    /** Whether nothing else refers to the value, so that it can be kept without a copy. */
    boolean isFresh(Expr expr) {
        Expr base = Moves.base(expr);
        if (base instanceof Expr.Read read) {
            Variable variable = read.variable();
            return owned.contains(variable)
                    || (body.moves.isMovable(read)
                            && (variable.kind() == Variable.Kind.LOCAL
                                    || body.assembly.conventions.isOwned(body.unit, variable)));
        } else if (base instanceof Expr.Conditional choice) {
            return isFresh(choice.whenTrue()) && isFresh(choice.whenFalse());
        }
        return !(base instanceof Expr.Constant || base instanceof Expr.Assign || Moves.isSharedValue(base));
    }

    /** Evaluates an expression now, and gives one that yields the same value later, any number of times. */
    Expr hold(Expr expr, boolean asOwner) {
        boolean copies = asOwner && ValueTypes.isComposite(body.type(expr)) && !isFresh(expr);
        if (isSteady(expr) && !copies) {
            return expr;
        }
        boolean fresh = asOwner || isFresh(expr);
        body.expressions.push(expr, asOwner);
        return keep(expr, fresh);
    }

    /** Moves the top of the stack, which is of the type of the expression, to a temporary. */
    Expr.Read keep(Expr like, boolean fresh) {
        Variable temporary = new Variable("$" + held.size(), like.type(), Variable.Kind.LOCAL, like.location());
        body.define(temporary);
        held.add(temporary);
        if (fresh) {
            owned.add(temporary);
        }
        return new Expr.Read(temporary, like.location());
    }

    /**
     * Gives operands that can be pushed one after the other. If any can suspend, the operand stack must be empty.
     *
     * @param asOwner whether they are all to be kept
     */
    List<Expr> prepare(List<Expr> operands, boolean asOwner) {
        int last = -1;
        for (int i = 0; i < operands.size(); i++) {
            if (body.suspends(operands.get(i)) || (!asOwner && isDisturbed(operands, i))) {
                last = i;
            }
        }
        List<Expr> prepared = new ArrayList<>(operands);
        for (int i = 0; i <= last; i++) {
            prepared.set(i, hold(operands.get(i), asOwner || isDisturbed(operands, i)));
        }
        return prepared;
    }

    /** Whether an operand is storage that may change while the ones after it are evaluated. */
    boolean isDisturbed(List<Expr> operands, int position) {
        Expr operand = operands.get(position);
        if (!ValueTypes.isComposite(body.type(operand))) {
            return false;
        }
        Declaration.Component component = body.unit.component();
        Writes writes = body.assembly.writes;
        for (Access source : Access.sources(operand)) {
            for (Expr later : operands.subList(position + 1, operands.size())) {
                if (source.overlapsAny(writes.within(component, later))
                        || (source.isField() && Trees.anyExpression(later, expr -> writes.exposes(component, expr)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether evaluating the expression again, anywhere in the present statement, gives the same at no cost. */
    private boolean isSteady(Expr expr) {
        if (!(expr instanceof Expr.Read read)) {
            return expr instanceof Expr.Literal || expr instanceof Expr.Constant;
        }
        return switch (read.variable().kind()) {
            case PARAMETER, SETTING -> true;
            case FIELD, REFERENCE -> false;
            case LOCAL ->
                held.contains(read.variable()) || !new Access(read.variable(), List.of()).overlapsAny(writtenByRoot());
        };
    }

    private Set<Access> writtenByRoot() {
        if (writtenByRoot == null) {
            writtenByRoot = body.assembly.writes.within(body.unit.component(), Objects.requireNonNull(root));
        }
        return writtenByRoot;
    }
}
