package dev.ortho.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks over statements and expressions. */
public final class Trees {
    private Trees() {}

    /** The direct operands, in the order of evaluation. */
    public static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Member e) {
            return List.of(e.struct());
        } else if (expr instanceof Expr.Index e) {
            return List.of(e.array(), e.index());
        } else if (expr instanceof Expr.Length e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.NewArray e) {
            return e.lengths();
        } else if (expr instanceof Expr.Aggregate e) {
            return e.parts();
        } else if (expr instanceof Expr.Negate e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Not e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Binary e) {
            return List.of(e.left(), e.right());
        } else if (expr instanceof Expr.Convert e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Conditional e) {
            return List.of(e.condition(), e.whenTrue(), e.whenFalse());
        } else if (expr instanceof Expr.Assign e) {
            return List.of(e.place(), e.value());
        } else if (expr instanceof Expr.Update e) {
            return List.of(e.place(), e.value());
        } else if (expr instanceof Expr.PortCall e && e.index() != null) {
            return Stream.concat(Stream.of(e.index()), e.arguments().stream()).toList();
        } else if (expr instanceof Expr.Invocation e) {
            return e.arguments();
        }
        return List.of();
    }

    /** The expressions that belong to the statement itself, and not to one inside it. */
    public static List<Expr> expressions(Stmt stmt) {
        if (stmt instanceof Stmt.Declare s) {
            return List.of(s.value());
        } else if (stmt instanceof Stmt.Evaluate s) {
            return List.of(s.expression());
        } else if (stmt instanceof Stmt.If s) {
            return List.of(s.condition());
        } else if (stmt instanceof Stmt.Loop s) {
            return Stream.concat(Stream.of(s.condition()), s.updates().stream()).toList();
        } else if (stmt instanceof Stmt.Switch s) {
            return List.of(s.selector());
        } else if (stmt instanceof Stmt.Return s && s.value() != null) {
            return List.of(s.value());
        } else if (stmt instanceof Stmt.Await s) {
            List<Expr> expressions = new ArrayList<>();
            for (Stmt.Branch branch : s.branches()) {
                if (branch instanceof Stmt.Guarded guarded) {
                    expressions.add(guarded.guard());
                } else if (branch instanceof Stmt.Timeout timeout) {
                    expressions.add(timeout.delay());
                }
            }
            return expressions;
        }
        return List.of();
    }

    /** The statements directly inside one. */
    public static List<Stmt> children(Stmt stmt) {
        if (stmt instanceof Stmt.Block s) {
            return s.statements();
        } else if (stmt instanceof Stmt.If s) {
            return List.of(s.then(), s.otherwise());
        } else if (stmt instanceof Stmt.Loop s) {
            return List.of(s.body());
        } else if (stmt instanceof Stmt.Switch s) {
            return s.cases().stream().flatMap(c -> c.statements().stream()).toList();
        } else if (stmt instanceof Stmt.Labelled s) {
            return List.of(s.body());
        } else if (stmt instanceof Stmt.Events s) {
            return List.of(s.body());
        } else if (stmt instanceof Stmt.Await s) {
            return s.branches().stream().map(Stmt.Branch::body).toList();
        }
        return List.of();
    }

    /** The statement with each one directly inside it replaced, in order. A block must be replaced by a block. */
    public static Stmt mapChildren(Stmt stmt, UnaryOperator<Stmt> change) {
        if (stmt instanceof Stmt.Block s) {
            return new Stmt.Block(s.statements().stream().map(change).toList());
        } else if (stmt instanceof Stmt.If s) {
            return new Stmt.If(s.condition(), change.apply(s.then()), change.apply(s.otherwise()));
        } else if (stmt instanceof Stmt.Loop s) {
            return new Stmt.Loop(s.id(), s.testFirst(), s.condition(), change.apply(s.body()), s.updates());
        } else if (stmt instanceof Stmt.Switch s) {
            return new Stmt.Switch(
                    s.id(),
                    s.selector(),
                    s.cases().stream()
                            .map(c -> new Stmt.Case(
                                    c.labels(),
                                    c.isDefault(),
                                    c.statements().stream().map(change).toList()))
                            .toList());
        } else if (stmt instanceof Stmt.Labelled s) {
            return new Stmt.Labelled(s.id(), s.name(), change.apply(s.body()), s.location());
        } else if (stmt instanceof Stmt.Events s) {
            return new Stmt.Events((Stmt.Block) change.apply(s.body()));
        } else if (stmt instanceof Stmt.Await s) {
            return new Stmt.Await(
                    s.branches().stream()
                            .map(b -> withBody(b, change.apply(b.body())))
                            .toList(),
                    s.location());
        }
        return stmt;
    }

    private static Stmt.Branch withBody(Stmt.Branch branch, Stmt body) {
        if (branch instanceof Stmt.Guarded b) {
            return new Stmt.Guarded(b.guard(), b.guardText(), b.test(), b.set(), body);
        }
        return branch instanceof Stmt.Timeout b ? new Stmt.Timeout(b.delay(), body) : new Stmt.Default(body);
    }

    /** Visits the statement and all that are inside it, outer ones first. */
    public static void eachStatement(Stmt stmt, Consumer<Stmt> visitor) {
        visitor.accept(stmt);
        children(stmt).forEach(child -> eachStatement(child, visitor));
    }

    /** Visits the expression and all that are inside it, outer ones first. */
    public static void eachExpression(Expr expr, Consumer<Expr> visitor) {
        visitor.accept(expr);
        operands(expr).forEach(operand -> eachExpression(operand, visitor));
    }

    public static void eachExpression(Stmt stmt, Consumer<Expr> visitor) {
        eachStatement(stmt, s -> expressions(s).forEach(expr -> eachExpression(expr, visitor)));
    }

    /** The statement in a routine that has the label of this id, if any. */
    public static Stmt.@Nullable Labelled labelled(Routine routine, int id) {
        List<Stmt.Labelled> found = new ArrayList<>(1);
        eachStatement(Objects.requireNonNull(routine.body()), stmt -> {
            if (stmt instanceof Stmt.Labelled label && label.id() == id) {
                found.add(label);
            }
        });
        return found.isEmpty() ? null : found.get(0);
    }

    public static boolean anyStatement(Stmt stmt, Predicate<Stmt> test) {
        return test.test(stmt) || children(stmt).stream().anyMatch(child -> anyStatement(child, test));
    }

    public static boolean anyExpression(Expr expr, Predicate<Expr> test) {
        return test.test(expr) || operands(expr).stream().anyMatch(operand -> anyExpression(operand, test));
    }

    public static boolean anyExpression(Stmt stmt, Predicate<Expr> test) {
        return anyStatement(stmt, s -> expressions(s).stream().anyMatch(expr -> anyExpression(expr, test)));
    }

    /** The variable that a place is part of, or null if the expression is no place. */
    public static @Nullable Variable root(Expr expr) {
        if (expr instanceof Expr.Member e) {
            return root(e.struct());
        } else if (expr instanceof Expr.Index e) {
            return root(e.array());
        }
        return expr instanceof Expr.Read read ? read.variable() : null;
    }
}
