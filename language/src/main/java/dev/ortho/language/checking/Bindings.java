package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.core.Braces;
import dev.ortho.metamodel.core.Conditional;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Parenthesized;
import java.util.List;

/** What a port is bound to. The parser reads it as an expression. */
final class Bindings {
    /** A port of an instance, under that instance's type arguments. The title names it in messages. */
    record Socket(String title, InterfaceType type, boolean array) {}

    private final Context context;
    private final Expressions expressions;
    private final Paths paths;

    Bindings(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
        this.paths = new Paths(context, expressions);
    }

    NetlistItem.Binding check(Expression node, Socket socket, Scope scope) {
        Location at = Nodes.location(node);
        if (node instanceof Parenthesized group) {
            return check(group.getInner(), socket, scope);
        } else if (node instanceof Conditional choice) {
            Expr condition = expressions.condition(choice.getCondition(), scope);
            return new NetlistItem.Alternative(
                    condition,
                    check(choice.getWhenTrue(), socket, scope),
                    check(choice.getWhenFalse(), socket, scope),
                    at);
        } else if (node instanceof Braces braces) {
            if (!socket.array()) {
                throw Rejection.at(at, socket.title() + " takes one medium; only a port array takes several");
            }
            return new NetlistItem.Group(
                    braces.getParts().stream()
                            .map(part -> check(part, socket, scope))
                            .toList(),
                    at);
        }
        List<Paths.Segment> path = Paths.segments(node)
                .orElseThrow(() -> Rejection.at(
                        node,
                        socket.title() + " needs " + Wording.a(socket.type()) + "; give it the name of a medium"));
        for (Paths.Target target : paths.gather(path, scope)) {
            checkTarget(target, node, socket);
        }
        return paths.reference(path, at, scope);
    }

    private void checkTarget(Paths.Target target, Expression node, Socket socket) {
        Interfaces.Family offered;
        String actual;
        if (target instanceof Paths.AtInstance instance) {
            TypeResolver.Applied type = instance.type();
            if (type.definition() instanceof MediumDefinition medium) {
                offered = context.interfaces().implemented(medium).substitute(type.bindings());
                actual = Wording.a(type);
            } else {
                offered = new Interfaces.Family(List.of(), true);
                actual = Wording.a(Wording.kind(type.definition())) + "; only a medium can be bound to a port";
            }
        } else {
            InterfaceType type = ((Paths.AtPort) target).type();
            offered = context.interfaces().withAncestors(type);
            actual = Wording.a(type);
        }
        if (offered.complete() && !offered.members().contains(socket.type())) {
            throw Rejection.at(
                    node,
                    socket.title() + " needs " + Wording.a(socket.type()) + ", but '" + Nodes.text(node) + "' is "
                            + actual);
        } else if (target.rank() > 0 && !socket.array()) {
            throw Rejection.at(
                    node,
                    socket.title() + " takes one medium, but '" + Nodes.text(node) + "' is an array; add an index");
        }
    }
}
