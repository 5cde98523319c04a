package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Port;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.FileScope;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Operand;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.core.Assignment;
import dev.ortho.metamodel.core.Call;
import dev.ortho.metamodel.core.Construction;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.core.ThisExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Calls of functions, methods and ports, and struct values, which look like calls. */
final class Calls {
    private final Context context;
    private final Expressions expressions;
    private final Names names;
    private final Arguments arguments;

    Calls(Context context, Expressions expressions, Names names, Places places) {
        this.context = context;
        this.expressions = expressions;
        this.names = names;
        this.arguments = new Arguments(context, expressions, places);
    }

    Operand call(Call call, Location at, Scope scope) {
        if (call.getReceiver() == null) {
            return unqualified(call, at, scope);
        } else if (call.getReceiver() instanceof ThisExpression self) {
            ComponentDefinition component = Names.componentOf(self);
            List<Signature> methods = select(
                    context.signatures().methods(component),
                    call.getCallee(),
                    "'" + component.getName() + "' has no method");
            return new Operand.Typed(invocation(call, arguments.bind(call, List.of(methods), scope), at));
        }
        return new Operand.Typed(throughPort(call, at, scope));
    }

    Expr construction(Construction construction, Location at, Scope scope) {
        if (!(context.types().value(construction.getType()) instanceof Type.Struct type)) {
            throw Rejection.at(construction.getType(), "only a struct is made from named fields");
        }
        StructDefinition definition = context.index().definition(type.name(), StructDefinition.class);
        return context.conversions()
                .construct(fields(definition, construction.getFields(), construction.getValues(), at, scope), type);
    }

    private Operand unqualified(Call call, Location at, Scope scope) {
        Reference callee = call.getCallee();
        String name = Nodes.name(callee);
        ComponentDefinition component = Names.componentAround(call);
        Map<String, List<Signature>> methods =
                component == null ? Map.of() : context.signatures().methods(component);
        List<List<Signature>> levels =
                new ArrayList<>(Stream.ofNullable(methods.get(name)).toList());
        FileScope file = context.index().scope(call);
        for (List<Named> level : file.levels(name, FunctionDefinition.class::isInstance)) {
            levels.add(level.stream()
                    .map(function -> context.signatures().of((FunctionDefinition) function))
                    .toList());
        }
        if (!levels.isEmpty()) {
            return new Operand.Typed(invocation(call, arguments.bind(call, levels, scope), at));
        } else if (file.find(callee, StructDefinition.class::isInstance) instanceof StructDefinition struct) {
            return structValue(context.report().link(callee, struct), call, at, scope);
        } else if (scope.find(name) instanceof Symbol.Connection) {
            throw Rejection.at(
                    callee, "'" + name + "' is a port; name the function to call, as in " + name + ".function()");
        }
        throw file.unknown(
                callee,
                "function",
                named -> named instanceof FunctionDefinition || named instanceof StructDefinition,
                methods.keySet().stream());
    }

    private Expr invocation(Call call, Arguments.Bound bound, Location at) {
        Signature callee = bound.match().signature();
        if (callee.definition() instanceof ServiceDefinition) {
            throw Rejection.at(
                    call.getCallee(),
                    "'" + callee.name()
                            + "' is a service, and runs only for an action that is mapped to it; offer it with serve("
                            + callee.name() + ")");
        }
        return callee.definition().eContainer() instanceof ComponentDefinition
                ? new Expr.MethodCall(callee.id(), bound.values(), callee.result(), at)
                : Intrinsics.call(call, bound, at, context);
    }

    private Expr throughPort(Call call, Location at, Scope scope) {
        Expression receiver = call.getReceiver();
        IndexAccess element = receiver instanceof IndexAccess access ? access : null;
        if (!(names.symbol(element == null ? receiver : element.getArray(), scope)
                instanceof Symbol.Connection connection)) {
            Type type = expressions.value(receiver, scope).type();
            String name = Nodes.name(call.getCallee());
            String advice = name.equals("length") || name.equals("size")
                    ? "write '.length' without parentheses"
                    : "pass it to a function instead";
            throw Rejection.at(
                    call.getCallee(), "only a port has functions, but this is " + Wording.a(type) + "; " + advice);
        }
        Port port = connection.port();
        if (port.array() != (element != null)) {
            throw Rejection.at(
                    receiver,
                    "'" + port.name() + "' is "
                            + (port.array()
                                    ? "a port array; choose one, as in " + port.name() + "[i]"
                                    : "a single port, and takes no index"));
        }
        Expr index = element == null ? null : expressions.as(element.getIndex(), Type.Primitive.INT, "an index", scope);
        Map<String, List<Signature>> callable = context.interfaces().callable(port.type());
        if (!callable.containsKey(Nodes.name(call.getCallee()))
                && !context.interfaces().withAncestors(port.type()).complete()) {
            throw Rejection.silent();
        }
        String lack = "port '" + port.name() + "' is " + Wording.a(port.type()) + ", which has no function";
        Arguments.Bound bound = arguments.bind(call, List.of(select(callable, call.getCallee(), lack)), scope);
        Signature callee = bound.match().signature();
        return new Expr.PortCall(port, index, callee.id(), bound.values(), callee.result(), at);
    }

    private static List<Signature> select(Map<String, List<Signature>> functions, Reference callee, String lack) {
        String name = Nodes.name(callee);
        List<Signature> found = functions.get(name);
        if (found == null) {
            throw Rejection.at(callee, lack + " '" + name + "'" + Spelling.suggest(name, functions.keySet().stream()));
        }
        return found;
    }

    private Operand structValue(StructDefinition struct, Call call, Location at, Scope scope) {
        List<Reference> fields = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            if (!(argument instanceof Assignment pair
                    && pair.getOperator().equals("=")
                    && pair.getPlace() instanceof NameExpression field)) {
                throw Rejection.at(
                        argument,
                        "name the field, as in " + struct.getName() + "(field = value), or give all fields in braces");
            }
            fields.add(field.getReference());
            values.add(pair.getValue());
        }
        Operand.Fields operand = fields(struct, fields, values, at, scope);
        return struct.getTypeParameters().isEmpty()
                ? new Operand.Typed(context.conversions().natural(operand))
                : operand;
    }

    private Operand.Fields fields(
            StructDefinition definition, List<Reference> fields, List<Expression> values, Location at, Scope scope) {
        Declaration.Struct struct = context.signatures().struct(definition);
        Map<String, Operand> operands = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            String name = context.signatures()
                    .part(struct.name(), fields.get(i))
                    .declaration()
                    .getName();
            if (operands.put(name, expressions.operand(values.get(i), scope)) != null) {
                throw Rejection.at(fields.get(i), "field '" + name + "' is given twice");
            }
        }
        return new Operand.Fields(struct, operands, at);
    }
}
