package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Types;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.SwitchCase;
import dev.ortho.metamodel.core.SwitchStatement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The {@code switch} statement, in both of its forms. */
final class Switches {
    private final Context context;
    private final Expressions expressions;
    private final Statements statements;

    Switches(Context context, Expressions expressions, Statements statements) {
        this.context = context;
        this.expressions = expressions;
        this.statements = statements;
    }

    Stmt check(SwitchStatement node, int id, Scope scope) {
        Report report = context.report();
        Optional<Expr> selector = report.attempt(() -> selector(node.getSelector(), scope));
        Type type = selector.map(Expr::type).orElse(Types.UNKNOWN);
        Scope shared = scope.block();
        Set<Object> seen = new HashSet<>();
        boolean hasDefault = false;
        List<Stmt.Case> cases = new ArrayList<>();
        for (SwitchCase branch : node.getCases()) {
            boolean isDefault = branch.getLabels().isEmpty();
            if (branch.isArrow() != node.getCases().get(0).isArrow()) {
                report.error(Nodes.keywordLocation(branch), "one switch cannot mix cases with ':' and cases with '->'");
            } else if (isDefault && hasDefault) {
                report.error(Nodes.keywordLocation(branch), "this switch already has a 'default'");
            }
            hasDefault |= isDefault;
            List<Object> labels = branch.getLabels().stream()
                    .flatMap(label -> report.attempt(() -> label(label, type, seen, scope)).stream())
                    .toList();
            List<Stmt> body = branch.isArrow()
                    ? List.of(statements.statement(branch.getStatements().get(0), scope.block()), new Stmt.Break(id))
                    : statements.block(branch.getStatements(), shared).statements();
            cases.add(new Stmt.Case(labels, isDefault, body));
        }
        Expr value = selector.orElseThrow(Rejection::silent);
        return hoist(
                id,
                Types.isNumeric(type) ? context.conversions().convert(value, Primitive.INT, value.location()) : value,
                cases);
    }

    private Expr selector(Expression node, Scope scope) {
        Expr value = expressions.value(node, scope);
        Type type = value.type();
        if (!Types.widens(type, Primitive.INT) && type != Primitive.STRING && !(type instanceof Type.Enumeration)) {
            String advice = type == Primitive.LONG ? "; convert it with (int)" : "";
            throw Rejection.at(
                    node, "a switch needs an int, an enum or a string, but this is " + Wording.a(type) + advice);
        }
        return value;
    }

    private Object label(Expression node, Type type, Set<Object> seen, Scope scope) {
        Expr value = Types.known(type) instanceof Type.Enumeration enumeration && node instanceof NameExpression name
                ? expressions.names().enumValue(enumeration, name.getReference(), Nodes.location(node))
                : expressions.as(node, type, "a case of this switch", scope);
        if (!(value instanceof Expr.Literal literal)) {
            throw Rejection.at(node, "a case needs a literal, or a constant that is made of literals and operators");
        } else if (!seen.add(literal.value())) {
            throw Rejection.at(node, "this switch already has a case for " + Nodes.text(node));
        }
        return literal.value();
    }

    /** Control may enter below a declaration, so a local that a later case uses is declared before the switch. */
    private static Stmt hoist(int id, Expr selector, List<Stmt.Case> cases) {
        List<Stmt> before = new ArrayList<>();
        Deque<Stmt.Case> result = new ArrayDeque<>();
        Set<Variable> usedBelow = new HashSet<>();
        boolean declares =
                cases.stream().flatMap(branch -> branch.statements().stream()).anyMatch(Stmt.Declare.class::isInstance);
        if (!declares) {
            return new Stmt.Switch(id, selector, List.copyOf(cases));
        }
        for (int i = cases.size() - 1; i >= 0; i--) {
            Stmt.Case branch = cases.get(i);
            List<Stmt> body = new ArrayList<>();
            for (Stmt statement : branch.statements()) {
                if (statement instanceof Stmt.Declare local && usedBelow.contains(local.variable())) {
                    Variable variable = local.variable();
                    Location at = variable.location();
                    before.add(new Stmt.Declare(variable, new Expr.Zero(variable.type(), at)));
                    body.add(new Stmt.Evaluate(
                            new Expr.Assign(new Expr.Read(variable, at), local.value(), variable.type(), at)));
                } else {
                    body.add(statement);
                }
            }
            Trees.eachExpression(new Stmt.Block(branch.statements()), expr -> {
                if (expr instanceof Expr.Read read) {
                    usedBelow.add(read.variable());
                }
            });
            result.push(new Stmt.Case(branch.labels(), branch.isDefault(), List.copyOf(body)));
        }
        before.add(new Stmt.Switch(id, selector, List.copyOf(result)));
        return before.size() == 1 ? before.get(0) : new Stmt.Block(List.copyOf(before));
    }
}
