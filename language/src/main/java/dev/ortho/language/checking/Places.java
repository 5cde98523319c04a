package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Trees;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Parenthesized;
import dev.ortho.metamodel.core.ThisExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What may be written: a variable that is not read-only, or a field or an element of one. */
final class Places {
    private final Expressions expressions;
    private final Names names;

    Places(Expressions expressions, Names names) {
        this.expressions = expressions;
        this.names = names;
    }

    Expr writable(Expression node, Scope scope) {
        Expr place = expressions.value(node, scope);
        Expression root = root(node);
        if (names.symbol(root, scope) instanceof Symbol.Value value) {
            String reason = whyReadOnly(value);
            if (reason != null) {
                throw Rejection.at(node, "'" + value.variable().name() + "' is " + reason);
            } else if (Trees.root(place) == null) {
                throw Rejection.at(
                        node,
                        "a length cannot be changed; assign a new value to the whole, such as resized(array, length)");
            } else if (isInsideShared(place)) {
                throw Rejection.at(
                        node, "what a Shared holds cannot be changed; change a copy of its value, and share that");
            } else if (Report.isBuiltIn(value.declaration()) && !isRequestField(steps(place))) {
                throw Rejection.at(
                        node, "of 'pending', a manager may change only the fields that its request declares");
            }
            return place;
        } else if (root instanceof NameExpression name) {
            throw Rejection.at(node, "'" + Nodes.name(name.getReference()) + "' is constant, and cannot be changed");
        }
        throw Rejection.at(node, "only a variable, or a field or an element of one, can be changed");
    }

    /** Whether one of two places is certain to be the other, or a part of it. */
    static boolean overlap(Expr first, Expr second) {
        List<Expr> a = steps(first);
        List<Expr> b = steps(second);
        return IntStream.range(0, Math.min(a.size(), b.size())).allMatch(i -> sameStep(a.get(i), b.get(i)));
    }

    private static boolean isInsideShared(Expr place) {
        return steps(place).stream()
                .anyMatch(step -> step instanceof Expr.Member member
                        && member.struct().type().isShared());
    }

    /** Whether a place in {@code pending} is, or lies in, {@code pending[i].field} for a field of the request. */
    private static boolean isRequestField(List<Expr> steps) {
        return steps.size() > 2 && !Managers.isKernelField(((Expr.Member) steps.get(2)).field());
    }

    private static @Nullable String whyReadOnly(Symbol.Value value) {
        if (value.constant()) {
            return "constant, and cannot be changed";
        }
        return switch (value.variable().kind()) {
            case PARAMETER -> "a read-only parameter; copy it to a local variable, or declare it 'ref'";
            case SETTING ->
                "fixed when the design is built, and cannot be changed; copy it to a field or a local variable";
            default -> null;
        };
    }

    private static Expression root(Expression node) {
        if (node instanceof Parenthesized group) {
            return root(group.getInner());
        } else if (node instanceof IndexAccess access) {
            return root(access.getArray());
        }
        return node instanceof MemberAccess access && !(access.getReceiver() instanceof ThisExpression)
                ? root(access.getReceiver())
                : node;
    }

    private static List<Expr> steps(Expr place) {
        List<Expr> steps = place instanceof Expr.Read
                ? new ArrayList<>()
                : steps(Trees.operands(place).get(0));
        steps.add(place);
        return steps;
    }

    private static boolean sameStep(Expr first, Expr second) {
        if (first instanceof Expr.Index a && second instanceof Expr.Index b) {
            return sameValue(a.index(), b.index());
        } else if (first instanceof Expr.Member a && second instanceof Expr.Member b) {
            return a.field().equals(b.field());
        }
        return sameValue(first, second);
    }

    private static boolean sameValue(Expr first, Expr second) {
        if (first instanceof Expr.Literal a && second instanceof Expr.Literal b) {
            return a.value().equals(b.value());
        }
        return first instanceof Expr.Read a
                && second instanceof Expr.Read b
                && a.variable().equals(b.variable());
    }
}
