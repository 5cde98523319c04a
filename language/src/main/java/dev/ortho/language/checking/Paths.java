package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Instances;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.syntax.Spelling;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Reference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Follows a path such as {@code board.memory[i]} from a line of a netlist to what it names. */
final class Paths {
    /** A name and its indices, as written. */
    record Segment(Reference name, List<Expression> indices) {}

    /** What a path may lead to. Its rank is the number of indices that the path leaves out. */
    sealed interface Target {
        int rank();
    }

    record AtInstance(TypeResolver.Applied type, int rank) implements Target {}

    record AtPort(InterfaceType type, int rank) implements Target {}

    private final Context context;
    private final Expressions expressions;

    Paths(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    /** There are several targets if the branches of an {@code if} declare one name with different types. */
    Set<Target> follow(List<Segment> path, Scope scope) {
        Set<Target> targets = start(path.get(0), scope);
        for (int i = 1; i < path.size(); i++) {
            Set<Target> inner = new LinkedHashSet<>();
            for (Target target : targets) {
                inner.addAll(descend(target, path.get(i - 1).name(), path.get(i)));
            }
            targets = inner;
        }
        return targets;
    }

    NetlistItem.Step step(Segment segment, Scope scope) {
        List<Expr> indices = segment.indices().stream()
                .map(index -> expressions.as(index, Type.Primitive.INT, "an index", scope))
                .toList();
        return new NetlistItem.Step(Nodes.name(segment.name()), indices, Nodes.location(segment.name()));
    }

    private Set<Target> start(Segment first, Scope scope) {
        Reference reference = first.name();
        String name = Nodes.name(reference);
        List<InstanceDefinition> declared = context.instances().around(reference, name);
        if (!declared.isEmpty()) {
            List<InstanceDefinition> present = declared.stream()
                    .filter(instance -> !Instances.exclude(instance, reference))
                    .toList();
            if (present.isEmpty()) {
                throw Rejection.at(reference, "'" + name + "' exists only in the other branch of an 'if'");
            }
            return instances(present, first, Map.of());
        }
        Symbol symbol = expressions.names().find(reference, scope);
        if (symbol instanceof Symbol.Connection connection) {
            return Set.of(
                    new AtPort(connection.port().type(), rank(connection.port().array() ? 1 : 0, first)));
        } else if (symbol != null) {
            throw Rejection.at(reference, "'" + name + "' is a value, but a port is bound to a medium");
        }
        throw context.index()
                .scope(reference)
                .unknown(
                        reference,
                        "instance",
                        named -> false,
                        Stream.concat(context.instances().namesAround(reference), scope.names()));
    }

    private Set<Target> descend(Target outer, Reference outerName, Segment next) {
        String subject = "'" + Nodes.name(outerName) + "'";
        if (!(outer instanceof AtInstance instance
                && instance.type().definition() instanceof NetlistDefinition netlist)) {
            throw Rejection.at(next.name(), subject + " is not a netlist, and holds no instances");
        } else if (outer.rank() > 0) {
            throw Rejection.at(outerName, subject + " is an array; choose one of its elements");
        }
        String name = Nodes.name(next.name());
        Map<String, List<InstanceDefinition>> inside = context.instances().in(netlist);
        List<InstanceDefinition> found = inside.get(name);
        if (found == null) {
            throw Rejection.at(
                    next.name(),
                    subject + " has no instance '" + name + "'" + Spelling.suggest(name, inside.keySet().stream()));
        }
        return instances(found, next, instance.type().bindings());
    }

    private Set<Target> instances(List<InstanceDefinition> declarations, Segment segment, Map<String, Type> bindings) {
        context.report().link(segment.name(), declarations.get(0));
        Set<Target> targets = new LinkedHashSet<>();
        for (InstanceDefinition instance : declarations) {
            TypeResolver.Applied type = context.types().instantiable(instance.getType());
            targets.add(new AtInstance(
                    new TypeResolver.Applied(type.definition(), Type.substitute(type.arguments(), bindings)),
                    rank(instance.getDimensions().size(), segment)));
        }
        return targets;
    }

    private static int rank(int dimensions, Segment segment) {
        if (segment.indices().size() > dimensions) {
            String shape = dimensions == 0 ? "is not an array" : "has only " + Wording.count(dimensions, "dimension");
            throw Rejection.at(segment.indices().get(dimensions), "'" + Nodes.name(segment.name()) + "' " + shape);
        }
        return dimensions - segment.indices().size();
    }
}
