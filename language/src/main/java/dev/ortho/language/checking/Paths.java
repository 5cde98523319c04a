package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Instances;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.constraints.InstancePath;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Braces;
import dev.ortho.metamodel.core.Conditional;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Parenthesized;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code board.memory[i]} from a line of a netlist to what it names. */
final class Paths {
    /** A name and its indices, as written. */
    record Segment(Reference name, List<Expression> indices) {}

    /** What a path may lead to. Its rank is the number of indices that the path leaves out. */
    sealed interface Target {
        int rank();
    }

    /** The parent is the netlist instance that the path went through to reach it. */
    record AtInstance(
            InstanceDefinition declaration,
            TypeResolver.Applied type,
            int rank,
            @Nullable AtInstance parent) implements Target {}

    record AtPort(InterfaceType type, int rank) implements Target {}

    private final Context context;
    private final Expressions expressions;

    Paths(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    /** There are several targets if the branches of an {@code if} declare one name with different types. */
    Set<Target> follow(List<Segment> path, Scope scope) {
        return descend(start(path.get(0), scope), path, false);
    }

    /** As in a binding, where {@code core.cache} means the {@code cache} of each element of the array {@code core}. */
    Set<Target> gather(List<Segment> path, Scope scope) {
        return descend(start(path.get(0), scope), path, true);
    }

    private Set<Target> descend(Set<Target> start, List<Segment> path, boolean throughArrays) {
        Set<Target> targets = start;
        for (int i = 1; i < path.size(); i++) {
            Set<Target> inner = new LinkedHashSet<>();
            for (Target target : targets) {
                inner.addAll(descend(target, path.get(i - 1).name(), path.get(i), throughArrays));
            }
            targets = inner;
        }
        return targets;
    }

    static List<Segment> segments(InstancePath path) {
        return path.getSteps().stream()
                .map(step -> new Segment(step.getMember(), step.getIndices()))
                .toList();
    }

    /** The path that an expression spells, if it is one. */
    static Optional<List<Segment>> segments(Expression node) {
        if (node instanceof NameExpression name) {
            return Optional.of(new ArrayList<>(List.of(new Segment(name.getReference(), new ArrayList<>()))));
        } else if (node instanceof MemberAccess access) {
            Optional<List<Segment>> path = segments(access.getReceiver());
            path.ifPresent(steps -> steps.add(new Segment(access.getMember(), new ArrayList<>())));
            return path;
        } else if (node instanceof IndexAccess access) {
            Optional<List<Segment>> path = segments(access.getArray());
            path.ifPresent(steps -> steps.get(steps.size() - 1).indices().add(access.getIndex()));
            return path;
        }
        return Optional.empty();
    }

    static boolean isNetlist(Target target) {
        return target instanceof AtInstance instance && instance.type().definition() instanceof NetlistDefinition;
    }

    static void requireSingle(Target target, Reference name) {
        if (target.rank() > 0) {
            throw Rejection.at(name, "'" + Nodes.name(name) + "' is an array; choose one of its elements");
        }
    }

    /**
     * The types of the media that a port of an instance may be bound to, of which there is at least one. One is empty if
     * the binding leads out of the netlist in which the path to the instance began.
     */
    Set<Optional<TypeResolver.Applied>> mediaBehind(AtInstance instance, String port) {
        Set<Optional<TypeResolver.Applied>> media = new LinkedHashSet<>();
        // Whatever is wrong with a binding, or its absence, is reported at its own line.
        Argument binding = instance.declaration().getArguments().stream()
                .filter(argument -> argument.getParameter() != null
                        && Nodes.name(argument.getParameter()).equals(port))
                .findFirst()
                .orElseThrow(Rejection::silent);
        collectMedia(binding.getValue(), instance.parent(), media);
        return media.isEmpty() ? Set.of(Optional.empty()) : media;
    }

    private void collectMedia(
            Expression binding, @Nullable AtInstance netlist, Set<Optional<TypeResolver.Applied>> media) {
        if (binding instanceof Conditional choice) {
            collectMedia(choice.getWhenTrue(), netlist, media);
            collectMedia(choice.getWhenFalse(), netlist, media);
            return;
        } else if (binding instanceof Parenthesized || binding instanceof Braces) {
            binding.eContents().forEach(part -> collectMedia((Expression) part, netlist, media));
            return;
        }

        List<Segment> path = segments(binding).orElseThrow(Rejection::silent);
        Reference first = path.get(0).name();
        List<InstanceDefinition> declared = present(first);
        if (declared.isEmpty()) {
            NetlistDefinition around = EcoreUtil2.getContainerOfType(binding, NetlistDefinition.class);
            if (!(context.signatures().formals(around).get(Nodes.name(first)) instanceof Symbol.Connection)) {
                throw Rejection.silent();
            }
            media.addAll(netlist == null ? Set.of(Optional.empty()) : mediaBehind(netlist, Nodes.name(first)));
            return;
        }
        for (Target target : descend(instances(declared, path.get(0), netlist, 0), path, true)) {
            TypeResolver.Applied type = ((AtInstance) target).type();
            if (!(type.definition() instanceof MediumDefinition)) {
                throw Rejection.silent();
            }
            media.add(Optional.of(type));
        }
    }

    NetlistItem.Reference reference(List<Segment> path, Location at, Scope scope) {
        return new NetlistItem.Reference(
                path.stream().map(segment -> step(segment, scope)).toList(), at);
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
        List<InstanceDefinition> present = present(reference);
        if (!present.isEmpty()) {
            return instances(present, first, null, 0);
        } else if (!context.instances().around(reference, name).isEmpty()) {
            throw Rejection.at(reference, "'" + name + "' exists only in the other branch of an 'if'");
        }
        Symbol symbol = expressions.names().find(reference, scope);
        if (symbol instanceof Symbol.Connection connection) {
            return Set.of(
                    new AtPort(connection.port().type(), rank(connection.port().array() ? 1 : 0, first)));
        } else if (symbol != null) {
            throw Rejection.at(reference, "'" + name + "' is a value, not an instance");
        }
        throw context.index()
                .scope(reference)
                .unknown(
                        reference,
                        "instance",
                        named -> false,
                        Stream.concat(context.instances().namesAround(reference), scope.names()));
    }

    /** The instances of a name that can exist together with the line that uses it. */
    private List<InstanceDefinition> present(Reference reference) {
        return context.instances().around(reference, Nodes.name(reference)).stream()
                .filter(instance -> !Instances.exclude(instance, reference))
                .toList();
    }

    private Set<Target> descend(Target outer, Reference outerName, Segment next, boolean throughArrays) {
        String subject = "'" + Nodes.name(outerName) + "'";
        if (!(outer instanceof AtInstance instance
                && instance.type().definition() instanceof NetlistDefinition netlist)) {
            throw Rejection.at(next.name(), subject + " is not a netlist, and holds no instances");
        }
        if (!throughArrays) {
            requireSingle(outer, outerName);
        }
        String name = Nodes.name(next.name());
        Map<String, List<InstanceDefinition>> inside = context.instances().in(netlist);
        List<InstanceDefinition> found = inside.get(name);
        if (found == null) {
            throw Rejection.at(
                    next.name(),
                    subject + " has no instance '" + name + "'" + Spelling.suggest(name, inside.keySet().stream()));
        }
        return instances(found, next, instance, outer.rank());
    }

    private Set<Target> instances(
            List<InstanceDefinition> declarations, Segment segment, @Nullable AtInstance parent, int outerRank) {
        context.report().link(segment.name(), declarations.get(0));
        Set<Target> targets = new LinkedHashSet<>();
        for (InstanceDefinition instance : declarations) {
            AtInstance whole = target(instance, parent);
            targets.add(new AtInstance(instance, whole.type(), outerRank + rank(whole.rank(), segment), parent));
        }
        return targets;
    }

    /** An instance, or a whole array of them, as seen from outside its parent. */
    AtInstance target(InstanceDefinition instance, @Nullable AtInstance parent) {
        Map<String, Type> bindings = parent == null ? Map.of() : parent.type().bindings();
        TypeResolver.Applied type = context.types().instantiable(instance.getType());
        return new AtInstance(
                instance,
                new TypeResolver.Applied(type.definition(), Type.substitute(type.arguments(), bindings)),
                instance.getDimensions().size(),
                parent);
    }

    static int rank(int dimensions, Segment segment) {
        if (segment.indices().size() > dimensions) {
            String shape = dimensions == 0 ? "is not an array" : "has only " + Wording.count(dimensions, "dimension");
            throw Rejection.at(segment.indices().get(dimensions), "'" + Nodes.name(segment.name()) + "' " + shape);
        }
        return dimensions - segment.indices().size();
    }
}
