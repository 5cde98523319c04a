package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Port;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.core.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The parameters and ports of a component or a netlist, and the scope that holds them. */
record Header(List<Declaration.Setting> settings, List<Port> ports, Scope scope) {
    static Header check(Instantiable definition, Context context, Expressions expressions) {
        Collection<Symbol> formals = context.signatures().formals(definition).values();
        Scope scope = new Scope();
        for (Symbol formal : formals) {
            String reason = "a default sees only the parameters before it; declare '"
                    + formal.declaration().getName() + "' first";
            scope.declare(new Symbol.Unusable(formal.declaration(), reason), context.report());
        }
        List<Declaration.Setting> settings = new ArrayList<>();
        List<Port> ports = new ArrayList<>();
        for (Symbol formal : formals) {
            if (formal instanceof Symbol.Connection connection) {
                ports.add(connection.port());
            } else if (formal instanceof Symbol.Value value) {
                Variable variable = value.variable();
                Expr fallback = Optional.ofNullable(((Parameter) value.declaration()).getDefaultValue())
                        .flatMap(node -> context.report()
                                .attempt(() ->
                                        expressions.as(node, variable.type(), "'" + variable.name() + "'", scope)))
                        .orElse(null);
                settings.add(new Declaration.Setting(variable, fallback));
            }
            scope.complete(formal);
        }
        return new Header(List.copyOf(settings), List.copyOf(ports), scope);
    }
}
