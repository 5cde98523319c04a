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
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Parenthesized;
import java.util.ArrayList;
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
        List<Paths.Segment> path = segments(node, socket);
        for (Paths.Target target : paths.follow(path, scope)) {
            checkTarget(target, node, socket);
        }
        return new NetlistItem.Reference(
                path.stream().map(segment -> paths.step(segment, scope)).toList(), at);
    }

    private static List<Paths.Segment> segments(Expression node, Socket socket) {
        if (node instanceof NameExpression name) {
            return new ArrayList<>(List.of(new Paths.Segment(name.getReference(), new ArrayList<>())));
        } else if (node instanceof MemberAccess access) {
            List<Paths.Segment> path = segments(access.getReceiver(), socket);
            path.add(new Paths.Segment(access.getMember(), new ArrayList<>()));
            return path;
        } else if (node instanceof IndexAccess access) {
            List<Paths.Segment> path = segments(access.getArray(), socket);
            path.get(path.size() - 1).indices().add(access.getIndex());
            return path;
        }
        throw Rejection.at(
                node, socket.title() + " needs " + Wording.a(socket.type()) + "; give it the name of a medium");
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
