package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.FileScope;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Member;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.ThisExpression;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Names in expressions, and what follows a dot. */
final class Names {
    private final Context context;
    private final Expressions expressions;
    private final Constants constants;

    Names(Context context, Expressions expressions, Constants constants) {
        this.context = context;
        this.expressions = expressions;
        this.constants = constants;
    }

    /** The component in whose fields or methods a node is. */
    static @Nullable ComponentDefinition componentAround(EObject node) {
        for (EObject inner = node; inner != null; inner = inner.eContainer()) {
            if (inner instanceof Expression && inner.eContainer() instanceof Parameter) {
                // A default is computed outside the component.
                return null;
            } else if (inner instanceof Member && inner.eContainer() instanceof ComponentDefinition component) {
                return component;
            }
        }
        return null;
    }

    static ComponentDefinition componentOf(ThisExpression self) {
        ComponentDefinition component = componentAround(self);
        if (component == null) {
            throw Rejection.at(self, "'this' has a meaning only inside a process or a medium");
        }
        return component;
    }

    /** The variable or port that {@code name} or {@code this.name} means, if the expression is one of these. */
    @Nullable
    Symbol symbol(Expression node, Scope scope) {
        if (node instanceof NameExpression name) {
            return find(name.getReference(), scope);
        } else if (node instanceof MemberAccess access && access.getReceiver() instanceof ThisExpression self) {
            String owner = componentOf(self).getName();
            Symbol found = find(access.getMember(), scope.outermost());
            if (found == null) {
                String name = Nodes.name(access.getMember());
                throw Rejection.at(
                        access.getMember(),
                        "'" + owner + "' has no field '" + name + "'"
                                + Spelling.suggest(name, scope.outermost().names()));
            }
            return found;
        }
        return null;
    }

    @Nullable
    Symbol find(Reference reference, Scope scope) {
        Symbol symbol = scope.find(Nodes.name(reference));
        if (symbol != null) {
            context.report().link(reference, symbol.declaration());
        }
        if (symbol instanceof Symbol.Unusable unusable) {
            throw unusable.reason() == null ? Rejection.silent() : Rejection.at(reference, unusable.reason());
        }
        return symbol;
    }

    Expr read(Reference reference, Location at, Scope scope) {
        Symbol symbol = find(reference, scope);
        if (symbol != null) {
            return read(symbol, at);
        }
        FileScope file = context.index().scope(reference);
        if (file.find(reference, Declarator.class::isInstance) instanceof Declarator constant) {
            return constants.read(context.report().link(reference, constant), at);
        }
        String name = Nodes.name(reference);
        if (!context.instances().around(reference, name).isEmpty()) {
            throw Rejection.at(at, "'" + name + "' is an instance, not a value; only a port can be bound to it");
        } else if (file.mayHaveMissed(name)) {
            throw Rejection.silent();
        } else if (name.equals("null")) {
            throw Rejection.at(at, "there is no null; every variable starts as zero or empty");
        }
        for (Named other : context.index().declarations()) {
            if (other instanceof EnumDefinition type
                    && type.getValues().stream()
                            .anyMatch(value -> value.getName().equals(name))) {
                throw Rejection.at(
                        at,
                        "there is no variable named '" + name + "'; did you mean '" + type.getName() + "." + name
                                + "'?");
            }
        }
        throw file.unknown(
                reference,
                "variable",
                Declarator.class::isInstance,
                Stream.concat(scope.names(), Stream.of("true", "false")));
    }

    Expr member(MemberAccess access, Location at, Scope scope) {
        Symbol own = symbol(access, scope);
        if (own != null) {
            return read(own, at);
        }
        Reference member = access.getMember();
        boolean isLength = Nodes.name(member).equals("length");
        Symbol symbol = symbol(access.getReceiver(), scope);
        if (isLength
                && symbol instanceof Symbol.Connection connection
                && connection.port().array()) {
            return new Expr.PortCount(connection.port(), Primitive.INT, at);
        } else if (symbol == null && enumNamed(access.getReceiver()) instanceof EnumDefinition type) {
            return enumValue(new Type.Enumeration(Index.qualifiedName(type)), member, at);
        }
        Expr receiver = expressions.value(access.getReceiver(), scope);
        if (receiver.type() instanceof Type.Struct struct) {
            int position = context.signatures().part(struct.name(), member).position();
            Declaration.Struct declaration = context.signatures().struct(struct.name());
            Variable field = declaration.fields().get(position);
            return new Expr.Member(
                    receiver,
                    field.name(),
                    field.type().substitute(Type.bind(declaration.typeParameters(), struct.arguments())),
                    at);
        }
        boolean hasLength = receiver.type() instanceof Type.Array || receiver.type() == Primitive.STRING;
        if (!hasLength || !isLength) {
            throw Rejection.at(
                    member,
                    Wording.a(receiver.type()) + " has no field '" + Nodes.name(member) + "'"
                            + (hasLength ? ", only a 'length'" : ""));
        }
        return receiver instanceof Expr.Literal literal
                ? new Expr.Literal(((String) literal.value()).length(), Primitive.INT, at)
                : new Expr.Length(receiver, Primitive.INT, at);
    }

    Expr.Literal enumValue(Type.Enumeration type, Reference name, Location at) {
        return new Expr.Literal(context.signatures().part(type.name(), name).position(), type, at);
    }

    @Nullable
    Named enumNamed(Expression node) {
        if (!(node instanceof NameExpression name)) {
            return null;
        }
        Reference reference = name.getReference();
        Named found = context.index()
                .scope(node)
                .find(reference, named -> named instanceof EnumDefinition || named instanceof Declarator);
        return found == null ? null : context.report().link(reference, found);
    }

    private static Expr read(Symbol symbol, Location at) {
        if (!(symbol instanceof Symbol.Value value)) {
            throw Rejection.at(
                    at, "'" + symbol.declaration().getName() + "' is a port, not a value; call one of its functions");
        }
        Expr.Literal known = value.value();
        return known != null ? new Expr.Literal(known.value(), known.type(), at) : new Expr.Read(value.variable(), at);
    }
}
