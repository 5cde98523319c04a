package dev.ortho.language.checking;

import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.NamedType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What interfaces extend, and media implement. */
final class Interfaces {
    /**
     * Interfaces with all that they extend, each once.
     *
     * @param complete false if one of them has an error, so that nothing can be said to be missing
     */
    record Family(List<InterfaceType> members, boolean complete) {
        Family substitute(Map<String, Type> bindings) {
            return new Family(
                    members.stream().map(member -> member.substitute(bindings)).toList(), complete);
        }
    }

    private final Index index;
    private final TypeResolver types;
    private final Signatures signatures;
    private final Report report;
    private final Map<Definition, Family> families = new HashMap<>();
    private final Set<Definition> underWay = new HashSet<>();
    private final Map<InterfaceType, Map<String, List<Signature>>> callable = new HashMap<>();

    Interfaces(Index index, TypeResolver types, Signatures signatures, Report report) {
        this.index = index;
        this.types = types;
        this.signatures = signatures;
        this.report = report;
    }

    InterfaceDefinition definition(InterfaceType type) {
        return index.definition(type.name(), InterfaceDefinition.class);
    }

    Family ancestors(InterfaceDefinition definition) {
        return family(definition, definition.getParents());
    }

    Family implemented(ComponentDefinition component) {
        return family(component, component instanceof MediumDefinition medium ? medium.getInterfaces() : List.of());
    }

    Family withAncestors(InterfaceType type) {
        Family above = ancestors(definition(type)).substitute(bindings(type));
        return new Family(
                Stream.concat(Stream.of(type), above.members().stream()).toList(), above.complete());
    }

    /** The functions that an interface declares itself, under its type arguments. */
    List<Signature> declaredBy(InterfaceType type) {
        Map<String, Type> bindings = bindings(type);
        return definition(type).getFunctions().stream()
                .map(function -> signatures.of(function).substitute(bindings))
                .toList();
    }

    /** What can be called through a port, by name. */
    Map<String, List<Signature>> callable(InterfaceType type) {
        return callable.computeIfAbsent(
                type,
                key -> withAncestors(key).members().stream()
                        .flatMap(member -> declaredBy(member).stream())
                        .collect(Collectors.groupingBy(Signature::name)));
    }

    private Map<String, Type> bindings(InterfaceType type) {
        return Type.bind(TypeResolver.parameterNames(definition(type)), type.arguments());
    }

    private Family family(Definition owner, List<NamedType> parents) {
        Family known = families.get(owner);
        if (known != null) {
            return known;
        }
        underWay.add(owner);
        Map<String, InterfaceType> members = new LinkedHashMap<>();
        boolean complete = true;
        for (NamedType parent : parents) {
            complete &= report.attempt(() -> include(owner, parent, members)).orElse(false);
        }
        underWay.remove(owner);
        Family family = new Family(List.copyOf(members.values()), complete);
        families.put(owner, family);
        return family;
    }

    private boolean include(Definition owner, NamedType parent, Map<String, InterfaceType> members) {
        InterfaceType type = types.interfaceType(parent);
        if (underWay.contains(definition(type))) {
            String route = definition(type).equals(owner)
                    ? ""
                    : ", by way of '" + definition(type).getName() + "'";
            throw Rejection.at(parent, "interface '" + owner.getName() + "' extends itself" + route);
        }
        Family family = withAncestors(type);
        for (InterfaceType member : family.members()) {
            InterfaceType other = members.putIfAbsent(member.name(), member);
            if (other != null && !other.equals(member)) {
                throw Rejection.at(
                        parent,
                        "'" + owner.getName() + "' cannot be both " + Wording.a(other) + " and " + Wording.a(member)
                                + "; a generic interface counts only once");
            }
        }
        return family.complete();
    }
}
