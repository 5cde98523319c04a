package dev.ortho.language.checking;

import dev.ortho.ir.Edge;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Spelling;
import dev.ortho.language.checking.Paths.AtInstance;
import dev.ortho.language.checking.Paths.AtPort;
import dev.ortho.language.checking.Paths.Segment;
import dev.ortho.language.checking.Paths.Target;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.constraints.ActionEvent;
import dev.ortho.metamodel.constraints.InstancePath;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Paths to actions: {@code p.method}, {@code p.label}, {@code p.port.function} and {@code p.port.label}. */
final class Actions {
    /** It has several sites if the netlist may choose between components of different types. */
    record Action(NetlistItem.ActionPath path, List<Site> sites) {}

    /** The ids by which a site's routine is known: its own, and those of the functions it implements. None for a label. */
    private record Found(Site site, List<String> ids) {}

    private final Context context;
    private final Paths paths;
    private final Map<ComponentDefinition, Map<String, List<LabelledStatement>>> labels = new HashMap<>();

    Actions(Context context, Paths paths) {
        this.context = context;
        this.paths = paths;
    }

    NetlistItem.EventPath event(ActionEvent event, Action action) {
        return new NetlistItem.EventPath(Edge.valueOf(event.getEdge().name()), action.path());
    }

    Action resolve(InstancePath node, Scope scope) {
        List<Segment> path = Paths.segments(node);
        int length = 1;
        Set<Target> owners = paths.follow(path.subList(0, length), scope);
        while (length < path.size() && owners.stream().anyMatch(Paths::isNetlist)) {
            owners = paths.follow(path.subList(0, ++length), scope);
        }
        Reference ownerName = path.get(length - 1).name();
        owners.forEach(owner -> Paths.requireSingle(owner, ownerName));
        Segment last = path.get(path.size() - 1);
        if (length == path.size()) {
            throw Rejection.at(
                    node,
                    "'" + Nodes.text(node)
                            + "' is not an action; go on to a method, a service, a label or a port's function");
        } else if (path.size() > length + 2) {
            throw Rejection.at(
                    path.get(length + 2).name(), "a path ends with its action, at most one port after the process");
        } else if (!last.indices().isEmpty()) {
            throw Rejection.at(last.indices().get(0), "an action takes no index");
        }
        Segment port = path.size() == length + 2 ? path.get(length) : null;
        List<Found> found = new ArrayList<>();
        for (Target owner : owners) {
            found.addAll(port == null ? List.of(inside(owner, last.name())) : behind(owner, port, last.name()));
        }
        NetlistItem.ActionPath result = new NetlistItem.ActionPath(
                paths.reference(path.subList(0, length), Nodes.location(node), scope),
                port == null ? null : paths.step(port, scope),
                Nodes.name(last.name()),
                commonId(found, last.name()),
                Nodes.location(node));
        return new Action(result, found.stream().map(Found::site).toList());
    }

    private static @Nullable String commonId(List<Found> found, Reference name) {
        if (found.stream().allMatch(one -> one.ids().isEmpty())) {
            return null;
        }
        return found.get(0).ids().stream()
                .filter(id -> found.stream().allMatch(one -> one.ids().contains(id)))
                .findFirst()
                .orElseThrow(
                        () -> Rejection.at(
                                name,
                                "'" + Nodes.name(name)
                                        + "' is a different action in each branch of an 'if'; move this line into the branches"));
    }

    private Found inside(Target owner, Reference reference) {
        String name = Nodes.name(reference);
        if (owner instanceof AtPort port) {
            Signature function = function(context.interfaces().callable(port.type()), reference);
            if (function == null) {
                throw missing(
                        reference,
                        port.type() + " has no function",
                        context.interfaces().callable(port.type()).keySet().stream());
            }
            return new Found(new Site(function, null, null), List.of(function.id()));
        }
        TypeResolver.Applied type = ((AtInstance) owner).type();
        ComponentDefinition component = (ComponentDefinition) type.definition();
        Map<String, List<Signature>> methods = context.signatures().methods(component);
        Signature method = function(methods, reference);
        if (method != null) {
            if (Managers.isPhase(method.definition())) {
                throw Rejection.at(reference, "no process runs '" + name + "', so it has no events");
            }
            return new Found(new Site(method.substitute(type.bindings()), null, type), ids(method, component));
        } else if (context.signatures().formals(component).get(name) instanceof Symbol.Connection) {
            throw Rejection.at(reference, "'" + name + "' is a port; go on to one of its functions");
        }
        return labelled(
                type, reference, "'" + component.getName() + "' has no method, service or label", methods.keySet());
    }

    private List<Found> behind(Target owner, Segment segment, Reference reference) {
        if (!(owner instanceof AtInstance process
                && process.type().definition() instanceof ProcessDefinition definition)) {
            throw Rejection.at(
                    segment.name(),
                    "only a path from a process goes through a port; start at the medium that has the action");
        }
        Map<String, Symbol> formals = context.signatures().formals(definition);
        Symbol formal = formals.get(Nodes.name(segment.name()));
        if (!(formal instanceof Symbol.Connection connection)) {
            throw formal instanceof Symbol.Unusable
                    ? Rejection.silent()
                    : missing(segment.name(), "'" + definition.getName() + "' has no port", formals.keySet().stream());
        }
        context.report().link(segment.name(), connection.declaration());
        InterfaceType type = connection.port().type().substitute(process.type().bindings());
        Paths.requireSingle(new AtPort(type, Paths.rank(connection.port().array() ? 1 : 0, segment)), segment.name());
        Map<String, List<Signature>> callable = context.interfaces().callable(type);
        Signature function = function(callable, reference);
        String lack = "port '" + connection.port().name() + "' leads to no function or label";
        List<Found> found = new ArrayList<>();
        for (Optional<TypeResolver.Applied> medium :
                paths.mediaBehind(process, connection.port().name())) {
            if (function != null) {
                found.add(new Found(new Site(function, null, medium.orElse(null)), List.of(function.id())));
            } else {
                found.add(labelled(
                        medium.orElseThrow(() -> missing(reference, lack, callable.keySet().stream())),
                        reference,
                        lack,
                        callable.keySet()));
            }
        }
        return found;
    }

    private @Nullable Signature function(Map<String, List<Signature>> functions, Reference reference) {
        List<Signature> found = functions.get(Nodes.name(reference));
        if (found == null) {
            return null;
        } else if (found.size() > 1) {
            throw Rejection.at(
                    reference,
                    "'" + Nodes.name(reference)
                            + "' is overloaded; put a label on the body of the one that you mean, and name that");
        }
        context.report().link(reference, found.get(0).definition());
        return found.get(0);
    }

    private Found labelled(TypeResolver.Applied type, Reference reference, String lack, Set<String> functions) {
        ComponentDefinition component = (ComponentDefinition) type.definition();
        Map<String, List<LabelledStatement>> all = labels.computeIfAbsent(
                component,
                key -> EcoreUtil2.getAllContentsOfType(key, LabelledStatement.class).stream()
                        .collect(Collectors.groupingBy(Nodes::declaredName)));
        List<LabelledStatement> found = all.get(Nodes.name(reference));
        if (found == null) {
            throw missing(reference, lack, Stream.concat(functions.stream(), all.keySet().stream()));
        } else if (found.size() > 1) {
            throw Rejection.at(
                    reference,
                    "'" + component.getName() + "' has " + found.size() + " statements with the label '"
                            + Nodes.name(reference) + "'; give each its own");
        }
        LabelledStatement label = context.report().link(reference, found.get(0));
        Signature function = context.signatures().of(EcoreUtil2.getContainerOfType(label, FunctionDefinition.class));
        return new Found(new Site(function.substitute(type.bindings()), label, type), List.of());
    }

    private List<String> ids(Signature method, ComponentDefinition component) {
        Stream<String> implemented = context.interfaces().implemented(component).members().stream()
                .flatMap(type -> context.interfaces().callable(type).getOrDefault(method.name(), List.of()).stream())
                .map(Signature::id);
        return Stream.concat(Stream.of(method.id()), implemented).toList();
    }

    private static Rejection missing(Reference reference, String lack, Stream<String> candidates) {
        String name = Nodes.name(reference);
        return Rejection.at(reference, lack + " '" + name + "'" + Spelling.suggest(name, candidates));
    }
}
