package dev.ortho.language.checking;

import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Type;
import dev.ortho.ir.TypeSize;
import dev.ortho.language.scoping.FileScope;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Types;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.core.ArrayType;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.NamedType;
import dev.ortho.metamodel.core.PrimitiveType;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.core.TypeParameter;
import dev.ortho.metamodel.core.TypeReference;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Turns the spelling of a type into the type. */
final class TypeResolver {
    /** A process, medium or netlist with its type arguments. */
    record Applied(Instantiable definition, List<Type> arguments) {
        Map<String, Type> bindings() {
            return Type.bind(parameterNames(definition), arguments);
        }

        @Override
        public String toString() {
            return Type.spell(definition.getName(), arguments);
        }
    }

    private final Index index;
    private final Report report;

    TypeResolver(Index index, Report report) {
        this.index = index;
        this.report = report;
    }

    static List<String> parameterNames(Definition definition) {
        return definition.getTypeParameters().stream().map(Nodes::declaredName).toList();
    }

    /** The type of a node, unless it is past the limit. */
    static Type bounded(Type type, EObject node) {
        if (TypeSize.isExcessive(type)) {
            throw Rejection.at(node, TypeSize.PROBLEM);
        }
        return type;
    }

    /** The type of a declaration, which is {@link Types#UNKNOWN} after an error. */
    Type declared(TypeReference reference) {
        return report.attempt(() -> value(reference)).orElse(Types.UNKNOWN);
    }

    /** A service and a request have no spelt result. */
    Type result(@Nullable TypeReference reference) {
        if (reference == null) {
            return Type.Primitive.VOID;
        }
        return reference instanceof PrimitiveType keyword ? primitive(keyword) : declared(reference);
    }

    Type value(TypeReference reference) {
        if (reference instanceof ArrayType array) {
            return bounded(new Type.Array(value(array.getElement())), reference);
        } else if (reference instanceof PrimitiveType keyword) {
            if (primitive(keyword) == Type.Primitive.VOID) {
                throw Rejection.at(reference, "only the result of a function can be void");
            }
            return primitive(keyword);
        }
        NamedType named = (NamedType) reference;
        QuantityDefinition manager = Nodes.name(named.getDefinition()).equals(Managers.REQUEST_TYPE)
                ? EcoreUtil2.getContainerOfType(named, QuantityDefinition.class)
                : null;
        if (manager != null
                && named.getArguments().isEmpty()
                && !isInHeader(named)
                && index.scope(named).find(named.getDefinition(), TypeResolver::isType) == null) {
            return Managers.requestType(manager);
        }
        Named target = target(named.getDefinition(), "type");
        if (target instanceof StructDefinition) {
            return bounded(new Type.Struct(Index.qualifiedName(target), arguments(named, target)), reference);
        } else if (target instanceof EnumDefinition || target instanceof TypeParameter) {
            arguments(named, target);
            return target instanceof TypeParameter
                    ? new Type.Parameter(target.getName())
                    : new Type.Enumeration(Index.qualifiedName(target));
        }
        throw wrongKind(
                named,
                target,
                "a type of value",
                target instanceof InterfaceDefinition
                        ? "; only a port has it, as in 'port " + Nodes.text(named) + " name'"
                        : "; only a netlist holds instances, and a component reaches a medium through a port");
    }

    InterfaceType interfaceType(TypeReference reference) {
        if (!(reference instanceof NamedType named)) {
            throw Rejection.at(
                    reference, "a port needs an interface, such as Reader<int>; a parameter is written without 'port'");
        }
        Named target = target(named.getDefinition(), "interface");
        if (!(target instanceof InterfaceDefinition)) {
            throw wrongKind(
                    named,
                    target,
                    "an interface",
                    target instanceof MediumDefinition ? "; name one of the interfaces that it implements" : "");
        }
        return new InterfaceType(Index.qualifiedName(target), arguments(named, target));
    }

    Applied instantiable(NamedType named) {
        Named target = target(named.getDefinition(), "process, medium or netlist");
        if (!(target instanceof Instantiable definition)) {
            throw wrongKind(
                    named,
                    target,
                    "a process, a medium or a netlist",
                    target instanceof InterfaceDefinition
                            ? "; name a medium that implements it"
                            : "; a value in a netlist is declared 'const'");
        }
        return new Applied(definition, arguments(named, target));
    }

    /** The type parameter or the definition that a name means. */
    Named target(Reference reference, String what) {
        String name = Nodes.name(reference);
        List<TypeParameter> parameters = new ArrayList<>();
        for (EObject node = reference; node != null; node = node.eContainer()) {
            if (node instanceof Definition definition) {
                parameters.addAll(definition.getTypeParameters());
            }
        }
        for (TypeParameter parameter : parameters) {
            if (parameter.getName().equals(name)) {
                return report.link(reference, parameter);
            }
        }
        FileScope scope = index.scope(reference);
        Named found = scope.find(reference, TypeResolver::isType);
        if (found == null) {
            Stream<String> others = Stream.concat(
                    parameters.stream().map(Nodes::declaredName),
                    Stream.of(Type.Primitive.values()).map(Type::toString));
            throw scope.unknown(reference, what, TypeResolver::isType, others);
        }
        return report.link(reference, found);
    }

    /** Whether a type is part of what a component shows to a netlist. */
    private static boolean isInHeader(NamedType type) {
        return Names.componentAround(type) == null
                || EcoreUtil2.getContainerOfType(type, RequestSignature.class) != null;
    }

    private static boolean isType(Named named) {
        return named instanceof Definition && !(named instanceof FunctionDefinition);
    }

    private List<Type> arguments(NamedType reference, Named target) {
        List<String> parameters = target instanceof Definition definition ? parameterNames(definition) : List.of();
        if (parameters.size() != reference.getArguments().size()) {
            String form = parameters.isEmpty()
                    ? ""
                    : ", as in " + target.getName() + "<" + String.join(", ", parameters) + ">";
            throw Rejection.at(
                    reference,
                    "'" + target.getName() + "' takes " + Wording.count(parameters.size(), "type argument") + form);
        }
        return reference.getArguments().stream().map(this::value).toList();
    }

    private static Type primitive(PrimitiveType keyword) {
        return Type.Primitive.valueOf(keyword.getKeyword().toUpperCase(Locale.ROOT));
    }

    private static Rejection wrongKind(NamedType reference, Named target, String wanted, String advice) {
        return Rejection.at(
                reference,
                "'" + target.getName() + "' is " + Wording.a(Wording.kind(target)) + ", not " + wanted + advice);
    }
}
