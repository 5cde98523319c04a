package dev.ortho.language;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import java.util.List;
import java.util.stream.Collectors;

/** Spells checked code with every conversion and every parenthesis, so that a test can compare it with text. */
final class Outline {
    private Outline() {}

    static String of(Expr expr) {
        List<String> parts = Trees.operands(expr).stream().map(Outline::of).toList();
        if (expr instanceof Expr.Literal e) {
            return e.type() == Type.Primitive.INT ? e.value().toString() : e.value() + ":" + e.type();
        } else if (expr instanceof Expr.Read e) {
            return e.variable().name();
        } else if (expr instanceof Expr.Constant e) {
            return e.name();
        } else if (expr instanceof Expr.Member e) {
            return parts.get(0) + "." + e.field();
        } else if (expr instanceof Expr.Index) {
            return parts.get(0) + "[" + parts.get(1) + "]";
        } else if (expr instanceof Expr.Binary e) {
            return "(" + String.join(" " + e.operator().symbol() + " ", parts) + ")";
        } else if (expr instanceof Expr.Assign) {
            return String.join(" = ", parts);
        } else if (expr instanceof Expr.Update e) {
            return String.join(" " + e.operator().symbol() + "=<" + e.operandType() + "> ", parts);
        }
        return head(expr) + "(" + String.join(", ", parts) + ")";
    }

    static String of(Stmt stmt) {
        if (stmt instanceof Stmt.Block s) {
            return "{" + of(s.statements()) + "}";
        } else if (stmt instanceof Stmt.Declare s) {
            return s.variable().type() + " " + s.variable().name() + " = " + of(s.value()) + ";";
        } else if (stmt instanceof Stmt.Evaluate s) {
            return of(s.expression()) + ";";
        } else if (stmt instanceof Stmt.Loop s) {
            String updates =
                    s.updates().stream().map(update -> "; " + of(update)).collect(Collectors.joining());
            return (s.testFirst() ? "loop#" : "do#") + s.id() + "(" + of(s.condition()) + updates + ") " + of(s.body());
        } else if (stmt instanceof Stmt.Switch s) {
            return s.cases().stream()
                    .map(c -> (c.isDefault() ? "default" : c.labels()) + ": " + of(c.statements()))
                    .collect(Collectors.joining(" ", "switch#" + s.id() + "(" + of(s.selector()) + ") {", "}"));
        } else if (stmt instanceof Stmt.Labelled s) {
            return s.name() + "#" + s.id() + ": " + of(s.body());
        } else if (stmt instanceof Stmt.Break s) {
            return "break#" + s.target() + ";";
        } else if (stmt instanceof Stmt.Continue s) {
            return "continue#" + s.target() + ";";
        } else if (stmt instanceof Stmt.If s) {
            return "if " + of(s.condition()) + " " + of(s.then()) + " else " + of(s.otherwise());
        }
        throw new IllegalArgumentException(stmt.toString());
    }

    static String of(List<Stmt> statements) {
        return statements.stream().map(Outline::of).collect(Collectors.joining(" "));
    }

    private static String head(Expr expr) {
        if (expr instanceof Expr.Call e) {
            return e.function().replace("ortho.lang.", "") + (e.typeArguments().isEmpty() ? "" : e.typeArguments());
        } else if (expr instanceof Expr.Convert || expr instanceof Expr.Aggregate) {
            return expr.type().toString();
        }
        return expr.getClass().getSimpleName();
    }
}
