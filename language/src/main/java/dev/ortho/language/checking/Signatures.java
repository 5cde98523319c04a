package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.ir.Port;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.core.ArrayType;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.Formal;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.core.TypeReference;
import dev.ortho.metamodel.core.Variables;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;

/** What declarations show to the code that uses them. None of it depends on an expression. */
final class Signatures {
    private final Index index;
    private final TypeResolver types;
    private final Report report;
    private final Map<FunctionDefinition, Signature> functions = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<Definition, Declaration.Struct> structs = new HashMap<>();
    private final Map<EnumDefinition, Declaration.Enumeration> enumerations = new HashMap<>();
    private final Map<Definition, Map<String, Part>> parts = new HashMap<>();
    private final Map<Instantiable, Map<String, Symbol>> formals = new HashMap<>();
    private final Map<ComponentDefinition, Map<String, List<Signature>>> methods = new HashMap<>();

    /** A field of a struct or a value of an enum. */
    record Part(Named declaration, int position) {}

    Signatures(Index index, TypeResolver types, Report report) {
        this.index = index;
        this.types = types;
        this.report = report;
    }

    Signature of(FunctionDefinition function) {
        return functions.computeIfAbsent(function, this::signature);
    }

    /** A component's methods by name. */
    Map<String, List<Signature>> methods(ComponentDefinition component) {
        return methods.computeIfAbsent(
                component,
                key -> methodsOf(key).stream()
                        .map(this::of)
                        .collect(Collectors.groupingBy(Signature::name, LinkedHashMap::new, Collectors.toList())));
    }

    /** Its methods and services. */
    static List<FunctionDefinition> methodsOf(ComponentDefinition component) {
        return EcoreUtil2.typeSelect(component.getMembers(), FunctionDefinition.class).stream()
                .filter(method -> !(method instanceof RequestSignature))
                .toList();
    }

    /** The struct with this qualified name, which may be the request of a manager. */
    Declaration.Struct struct(String name) {
        Definition definition = index.definition(Managers.definitionOf(name), Definition.class);
        return definition instanceof QuantityDefinition manager
                ? request(manager)
                : struct((StructDefinition) definition);
    }

    Declaration.Struct request(QuantityDefinition manager) {
        return structs.computeIfAbsent(manager, key -> {
            Location at = Nodes.nameLocation(manager);
            List<Variable> fields = new ArrayList<>();
            for (Part part : parts(manager).values()) {
                Named field = part.declaration();
                fields.add(
                        field instanceof Parameter parameter
                                ? variable(field, types.declared(parameter.getType()), Variable.Kind.FIELD)
                                : new Variable(
                                        field.getName(),
                                        Managers.kernelType(field.getName()),
                                        Variable.Kind.FIELD,
                                        at));
            }
            return new Declaration.Struct(
                    Managers.requestType(manager).name(),
                    TypeResolver.parameterNames(manager),
                    List.copyOf(fields),
                    at);
        });
    }

    Declaration.Struct struct(StructDefinition definition) {
        return structs.computeIfAbsent(definition, key -> {
            definition.getFields().forEach(this::checkStructField);
            report.limit(partsIn(key), Limit.MEMBERS, "a struct", "fields; use an array");
            List<Variable> fields = parts(key).values().stream()
                    .map(Part::declaration)
                    .map(field -> variable(
                            field, types.declared(((Variables) field.eContainer()).getType()), Variable.Kind.FIELD))
                    .toList();
            return new Declaration.Struct(
                    Index.qualifiedName(key), TypeResolver.parameterNames(key), fields, Nodes.nameLocation(key));
        });
    }

    Declaration.Enumeration enumeration(EnumDefinition definition) {
        return enumerations.computeIfAbsent(
                definition,
                key -> new Declaration.Enumeration(
                        Index.qualifiedName(key), List.copyOf(parts(key).keySet()), Nodes.nameLocation(key)));
    }

    /** Links a name to a field of the struct, or a value of the enum, with this qualified name. */
    Part part(String owner, Reference reference) {
        Definition definition = index.definition(Managers.definitionOf(owner), Definition.class);
        String name = Nodes.name(reference);
        Part part = parts(definition).get(name);
        if (part == null) {
            String what = definition instanceof EnumDefinition ? "value" : "field";
            throw Rejection.at(
                    reference,
                    Type.spell(owner, List.of()) + " has no " + what + " '" + name + "'"
                            + Spelling.suggest(name, parts(definition).keySet().stream()));
        }
        report.link(reference, part.declaration());
        return part;
    }

    /** The parameters and ports of a component or netlist, in order. */
    Map<String, Symbol> formals(Instantiable definition) {
        return formals.computeIfAbsent(definition, key -> {
            Map<String, Symbol> symbols = new LinkedHashMap<>();
            report.byName(key.getFormals())
                    .forEach((name, formal) -> symbols.put(
                            name, report.attempt(() -> formal(formal)).orElse(new Symbol.Unusable(formal, null))));
            return symbols;
        });
    }

    /** Reports functions that share their name and their parameter types. */
    void checkDistinct(List<FunctionDefinition> group, Function<FunctionDefinition, String> name) {
        record Key(String name, List<Type> types) {}
        Map<Key, FunctionDefinition> seen = new HashMap<>();
        for (FunctionDefinition function : group) {
            Signature signature = of(function);
            FunctionDefinition first =
                    seen.putIfAbsent(new Key(name.apply(function), signature.parameterTypes()), function);
            if (first != null && !signature.isBroken()) {
                report.duplicate(function, first);
            }
        }
    }

    static Variable variable(Named declaration, Type type, Variable.Kind kind) {
        return new Variable(declaration.getName(), type, kind, Nodes.nameLocation(declaration));
    }

    Map<String, Part> parts(Definition definition) {
        return parts.computeIfAbsent(definition, key -> {
            Map<String, Part> byName = new LinkedHashMap<>();
            report.byName(partsIn(key)).forEach((name, part) -> byName.put(name, new Part(part, byName.size())));
            return byName;
        });
    }

    private static List<? extends Named> partsIn(Definition definition) {
        if (definition instanceof StructDefinition struct) {
            return struct.getFields().stream()
                    .flatMap(group -> group.getDeclarators().stream())
                    .toList();
        } else if (definition instanceof QuantityDefinition manager) {
            return Managers.requestFields(manager);
        }
        return ((EnumDefinition) definition).getValues();
    }

    private void checkStructField(Variables group) {
        if (group.isConstant() || group.isPackagePrivate()) {
            report.error(Nodes.keywordLocation(group), "a field of a struct takes no modifier");
        }
        for (Declarator field : group.getDeclarators()) {
            if (field.getInitializer() != null) {
                report.error(
                        field.getInitializer(),
                        "a field of a struct always starts as zero; set it where the value is made");
            }
        }
    }

    private Symbol formal(Formal formal) {
        if (formal instanceof Parameter parameter) {
            if (parameter.isByReference()) {
                report.error(
                        Nodes.keywordLocation(formal),
                        "only a function has 'ref' parameters; components share data through a medium");
            }
            return new Symbol.Value(formal, variable(formal, types.value(formal.getType()), Variable.Kind.SETTING));
        }
        TypeReference type = formal.getType() instanceof ArrayType array ? array.getElement() : formal.getType();
        if (type instanceof ArrayType) {
            throw Rejection.at(formal.getType(), "a port array has only one dimension");
        }
        return new Symbol.Connection(
                formal,
                new Port(
                        formal.getName(),
                        types.interfaceType(type),
                        formal.getType() instanceof ArrayType,
                        Nodes.nameLocation(formal)));
    }

    private Signature signature(FunctionDefinition function) {
        List<Variable> parameters = function.getParameters().stream()
                .map(p -> variable(
                        p,
                        types.declared(p.getType()),
                        p.isByReference() ? Variable.Kind.REFERENCE : Variable.Kind.PARAMETER))
                .toList();
        String name = function.eContainer() instanceof Definition owner
                ? Index.qualifiedName(owner) + "." + function.getName()
                : Index.qualifiedName(function);
        String id = parameters.stream().map(p -> p.type().toString()).collect(Collectors.joining(",", name + "(", ")"));
        // Types are spelt without their packages, so two overloads may look alike.
        String unique = ids.add(id) ? id : id + "#" + functions.size();
        return new Signature(
                function,
                unique,
                TypeResolver.parameterNames(function),
                parameters,
                types.result(function.getResult()));
    }
}
