package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Top-level constants. Each is checked when it is first needed, so that its uses can be folded. */
final class Constants {
    private final Context context;
    private final Expressions expressions;
    private final Map<Declarator, Optional<Expr>> values = new HashMap<>();
    private final Set<Declarator> underWay = new HashSet<>();

    Constants(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    /** The value of a declarator of any kind of variable: its initializer, or zero. */
    static Expr initial(Declarator declarator, Type type, Expressions expressions, Scope scope) {
        if (declarator.getInitializer() != null) {
            return expressions.as(declarator.getInitializer(), type, "'" + declarator.getName() + "'", scope);
        } else if (((Variables) declarator.eContainer()).isConstant()) {
            throw Rejection.at(declarator, "the constant '" + declarator.getName() + "' needs a value");
        }
        return new Expr.Zero(type, Nodes.location(declarator));
    }

    Declaration.Constant declaration(Declarator constant) {
        Expr value = value(constant);
        return new Declaration.Constant(
                Index.qualifiedName(constant), value.type(), value, Nodes.nameLocation(constant));
    }

    Expr read(Declarator constant, Location at) {
        // A constant that needs itself is reported with the cycles that pass through functions.
        Expr value = underWay.contains(constant) ? null : value(constant);
        if (value instanceof Expr.Literal literal) {
            return new Expr.Literal(literal.value(), literal.type(), at);
        }
        return new Expr.Constant(Index.qualifiedName(constant), value == null ? type(constant) : value.type(), at);
    }

    private Expr value(Declarator constant) {
        Optional<Expr> value = values.get(constant);
        if (value == null) {
            underWay.add(constant);
            value = context.report().attempt(() -> check(constant));
            underWay.remove(constant);
            values.put(constant, value);
        }
        return value.orElseThrow(Rejection::silent);
    }

    private Expr check(Declarator constant) {
        if (!((Variables) constant.eContainer()).isConstant()) {
            throw Rejection.at(
                    Nodes.nameLocation(constant),
                    "there are no global variables; make '" + constant.getName()
                            + "' a 'const', or a field of a medium");
        }
        return initial(constant, type(constant), expressions, new Scope());
    }

    private Type type(Declarator constant) {
        return context.types().value(((Variables) constant.eContainer()).getType());
    }
}
