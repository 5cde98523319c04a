package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.typing.Types;
import dev.ortho.metamodel.architecture.ServeStatement;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.ListEntry;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.behavior.PortDefinition;
import dev.ortho.metamodel.core.ArrayType;
import dev.ortho.metamodel.core.Assignment;
import dev.ortho.metamodel.core.BinaryOperation;
import dev.ortho.metamodel.core.Block;
import dev.ortho.metamodel.core.Call;
import dev.ortho.metamodel.core.Cast;
import dev.ortho.metamodel.core.Construction;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.ExpressionStatement;
import dev.ortho.metamodel.core.ForStatement;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.NamedType;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.Statement;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.core.SwitchCase;
import dev.ortho.metamodel.core.SwitchStatement;
import dev.ortho.metamodel.core.ThisExpression;
import dev.ortho.metamodel.core.Variables;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The names that may stand in a type, an expression or a statement. */
final class CodeCandidates {
    private static final Candidate LENGTH = Candidate.builtIn("length", "int");
    private static final Candidate ALL = Candidate.builtIn("all", "every interface");

    private final Context context;
    private final Expressions expressions;
    private final Surroundings surroundings;
    private final Reference place;
    private final @Nullable ComponentDefinition component;

    CodeCandidates(Reference place, Surroundings surroundings, Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
        this.surroundings = surroundings;
        this.place = place;
        this.component = Names.componentAround(place);
    }

    Offer offer() {
        EObject parent = place.eContainer();
        if (parent instanceof NamedType type) {
            return type(type);
        } else if (parent instanceof MemberAccess access) {
            return Offer.only(members(access.getReceiver()));
        } else if (parent instanceof Call call && call.getReceiver() != null) {
            return Offer.only(members(call.getReceiver()));
        } else if (parent instanceof Construction value) {
            return Offer.only(fields(value.getType().getDefinition(), value.getFields().stream()));
        } else if (parent instanceof ListEntry entry) {
            return Offer.only(listEntry(entry))
                    .withKeywords(word -> word.equals("this") && component instanceof MediumDefinition);
        } else if (parent instanceof ServeStatement) {
            return Offer.only(methods().filter(method -> method.declaration() instanceof ServiceDefinition));
        } else if (parent instanceof Statement) {
            return Offer.only(
                    around().filter(LabelledStatement.class::isInstance).map(label -> Candidate.of((Named) label)));
        }
        return parent instanceof NameExpression name ? name(name) : values();
    }

    /** Variables, ports, functions and constants, and the types that begin a value. */
    Offer values() {
        Stream<Candidate> near = Stream.concat(surroundings.symbols().map(Candidate::of), callableMethods());
        return new Offer(
                near.toList(),
                named -> named instanceof Declarator || named instanceof FunctionDefinition || isValueType(named));
    }

    private Offer name(NameExpression name) {
        EObject parent = name.eContainer();
        EObject argument = parent instanceof Assignment pair && name.equals(pair.getPlace()) ? parent : name;
        if (argument.eContainer() instanceof Call call && call.getReceiver() == null && isStruct(call.getCallee())) {
            Stream<Reference> given = EcoreUtil2.typeSelect(call.getArguments(), Assignment.class).stream()
                    .map(Assignment::getPlace)
                    .filter(NameExpression.class::isInstance)
                    .map(field -> ((NameExpression) field).getReference());
            return Offer.only(fields(call.getCallee(), given));
        } else if (parent instanceof SwitchCase branch
                && typeOf(((SwitchStatement) branch.eContainer()).getSelector()) instanceof Type.Enumeration type) {
            return Offer.only(parts(type.name()).map(Candidate::of));
        }
        // A declaration that is being typed reads as 'name' or as 'name < name'.
        boolean mayBeType = parent instanceof ExpressionStatement
                || parent instanceof ForStatement
                || (parent instanceof BinaryOperation && parent.eContainer() instanceof ExpressionStatement);
        return mayBeType ? values().and(localTypes()) : values();
    }

    private Offer type(NamedType type) {
        EObject whole = type;
        while (whole.eContainer() instanceof ArrayType) {
            whole = whole.eContainer();
        }
        EObject user = whole.eContainer();
        if (user instanceof PortDefinition || user instanceof InterfaceDefinition || user instanceof MediumDefinition) {
            return new Offer(List.of(), InterfaceDefinition.class::isInstance, word -> false);
        } else if (user instanceof InstanceDefinition) {
            NetlistDefinition netlist = EcoreUtil2.getContainerOfType(user, NetlistDefinition.class);
            return new Offer(
                    List.of(),
                    named -> named instanceof Instantiable && Concerns.mayHold(netlist, named),
                    word -> Concerns.mayHoldLine(netlist, word));
        }
        // A name alone on its line reads as the type of the name that begins the next line.
        boolean mayBeValue = user instanceof Cast
                || (user instanceof Variables group
                        && !group.isConstant()
                        && EcoreUtil2.getContainerOfType(group, Block.class) != null);
        return (mayBeValue ? values() : new Offer(List.of(), CodeCandidates::isValueType)).and(localTypes());
    }

    private static boolean isValueType(Named named) {
        return named instanceof StructDefinition || named instanceof EnumDefinition;
    }

    private Stream<Candidate> localTypes() {
        Stream<Candidate> parameters = around().filter(Definition.class::isInstance)
                .flatMap(definition -> ((Definition) definition).getTypeParameters().stream())
                .map(Candidate::of);
        return component instanceof QuantityDefinition
                ? Stream.concat(parameters, Stream.of(Candidate.builtIn(Managers.REQUEST_TYPE, "a pending request")))
                : parameters;
    }

    private Stream<Candidate> members(Expression receiver) {
        if (receiver instanceof ThisExpression) {
            return Stream.concat(surroundings.members().map(Candidate::of), callableMethods());
        }
        Expression named = receiver instanceof IndexAccess element ? element.getArray() : receiver;
        Symbol symbol = expressions.names().symbol(named, surroundings.scope());
        if (symbol instanceof Symbol.Connection connection) {
            return connection.port().array() && named.equals(receiver)
                    ? Stream.of(LENGTH)
                    : Candidate.functions(
                            context.interfaces().callable(connection.port().type()));
        } else if (symbol == null && expressions.names().enumNamed(receiver) instanceof EnumDefinition type) {
            return type.getValues().stream().map(Candidate::of);
        }
        Type type = typeOf(receiver);
        if (type instanceof Type.Struct struct) {
            Declaration.Struct declaration = context.signatures().struct(struct.name());
            Map<String, Type> bindings = Type.bind(declaration.typeParameters(), struct.arguments());
            List<Named> fields = parts(struct.name()).toList();
            return IntStream.range(0, fields.size()).mapToObj(i -> {
                Variable field = declaration.fields().get(i);
                return Candidate.of(fields.get(i), field.type().substitute(bindings) + " " + field.name());
            });
        }
        return type instanceof Type.Array || type == Type.Primitive.STRING ? Stream.of(LENGTH) : Stream.empty();
    }

    private Stream<Candidate> fields(Reference struct, Stream<Reference> given) {
        Set<String> taken = given.map(Nodes::name).collect(Collectors.toSet());
        return context.types().target(struct, "type") instanceof StructDefinition definition
                ? parts(Index.qualifiedName(definition))
                        .filter(field -> !taken.contains(field.getName()))
                        .map(field -> Candidate.of(field).asArgument())
                : Stream.empty();
    }

    private boolean isStruct(Reference callee) {
        return !context.index()
                .scope(callee)
                .levels(Nodes.name(callee), StructDefinition.class::isInstance)
                .isEmpty();
    }

    private Stream<Named> parts(String type) {
        Definition definition = context.index().definition(Managers.definitionOf(type), Definition.class);
        return context.signatures().parts(definition).values().stream().map(Signatures.Part::declaration);
    }

    private Stream<Candidate> listEntry(ListEntry entry) {
        Reference port = entry.getPort();
        Interfaces.Family family;
        if (entry.isOwn() && component != null) {
            family = context.interfaces().implemented(component);
        } else if (port != null
                && surroundings.scope().outermost().find(Nodes.name(port)) instanceof Symbol.Connection connection) {
            family = context.interfaces().withAncestors(connection.port().type());
        } else if (port == null || port.equals(place)) {
            return Stream.concat(
                    surroundings
                            .members()
                            .filter(Symbol.Connection.class::isInstance)
                            .map(Candidate::of),
                    Stream.of(ALL));
        } else {
            return Stream.empty();
        }
        return Stream.concat(
                family.members().stream().map(context.interfaces()::definition).map(Candidate::of), Stream.of(ALL));
    }

    private Stream<Candidate> methods() {
        return component == null
                ? Stream.empty()
                : Candidate.functions(context.signatures().methods(component));
    }

    private Stream<Candidate> callableMethods() {
        return methods().filter(method -> !(method.declaration() instanceof ServiceDefinition));
    }

    private Type typeOf(Expression node) {
        return context.report()
                .attempt(() -> expressions.value(node, surroundings.scope()).type())
                .orElse(Types.UNKNOWN);
    }

    private Stream<EObject> around() {
        return Stream.iterate(place.eContainer(), Objects::nonNull, EObject::eContainer);
    }
}
