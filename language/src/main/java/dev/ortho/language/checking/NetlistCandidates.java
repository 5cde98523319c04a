package dev.ortho.language.checking;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Port;
import dev.ortho.language.scoping.Instances;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.behavior.PortDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.constraints.InstancePath;
import dev.ortho.metamodel.constraints.PathStep;
import dev.ortho.metamodel.constraints.PerformanceConstraint;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Braces;
import dev.ortho.metamodel.core.Conditional;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parenthesized;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.mapping.ActionMapping;
import dev.ortho.metamodel.quantities.ManagerRequest;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The names that may stand in a line of a netlist: those of arguments, of media for a port, and the steps of a path. */
final class NetlistCandidates {
    private final Context context;
    private final Paths paths;
    private final Actions actions;
    private final Surroundings surroundings;
    private final EObject place;

    NetlistCandidates(EObject place, Surroundings surroundings, Context context, Paths paths, Actions actions) {
        this.context = context;
        this.paths = paths;
        this.actions = actions;
        this.surroundings = surroundings;
        this.place = place;
    }

    /** Empty if the place is in plain code. */
    Optional<Offer> offer(CodeCandidates code) {
        EObject parent = place.eContainer();
        if (parent instanceof PathStep step) {
            return Optional.of(Offer.only(step((InstancePath) step.eContainer(), step)));
        } else if (parent instanceof Argument argument) {
            return Optional.of(Offer.only(argumentNames(argument)));
        } else if (parent instanceof NameExpression
                && parent.eContainer() instanceof Argument argument
                && argument.getParameter() == null) {
            return Optional.of(
                    argument.eContainer() instanceof InstanceDefinition
                            ? Offer.only(argumentNames(argument))
                            : code.values().after(argumentNames(argument)));
        }
        return portOf(parent).map(port -> {
            if (parent instanceof MemberAccess access) {
                List<Paths.Segment> path = Paths.segments(access.getReceiver()).orElseThrow(Rejection::silent);
                return Offer.only(towards(port, inside(paths.gather(path, surroundings.scope()))));
            }
            // The name may also begin the condition that chooses a medium.
            return Offer.only(Stream.concat(
                    towards(port, starts()),
                    surroundings
                            .symbols()
                            .filter(Symbol.Value.class::isInstance)
                            .map(Candidate::of)));
        });
    }

    /** The instances and the netlist's ports that the place sees, each with what it is. */
    Map<Named, Paths.Target> starts() {
        Map<Named, Paths.Target> starts = new LinkedHashMap<>();
        context.instances()
                .namesAround(place)
                .sorted()
                .flatMap(name -> context.instances().around(place, name).stream()
                        .filter(instance -> !Instances.exclude(instance, place))
                        .limit(1))
                .forEach(instance -> add(starts, instance, null));
        surroundings.members().forEach(formal -> {
            if (formal instanceof Symbol.Connection connection) {
                Port port = connection.port();
                starts.put(connection.declaration(), new Paths.AtPort(port.type(), port.array() ? 1 : 0));
            }
        });
        return starts;
    }

    /** Whether a port of this type may be bound to the target, or to its elements. */
    boolean fits(Paths.Target target, InterfaceType port) {
        if (target instanceof Paths.AtInstance instance) {
            return instance.type().definition() instanceof MediumDefinition medium
                    && context.interfaces()
                            .implemented(medium)
                            .substitute(instance.type().bindings())
                            .members()
                            .contains(port);
        }
        return context.interfaces()
                .withAncestors(((Paths.AtPort) target).type())
                .members()
                .contains(port);
    }

    private Map<Named, Paths.Target> inside(Set<Paths.Target> netlists) {
        Map<Named, Paths.Target> inside = new LinkedHashMap<>();
        for (Paths.Target target : netlists) {
            if (target instanceof Paths.AtInstance netlist && Paths.isNetlist(netlist)) {
                new TreeMap<>(context.instances().in(netlist.type().definition()))
                        .forEach((name, namesakes) -> add(inside, namesakes.get(0), netlist));
            }
        }
        return inside;
    }

    private void add(Map<Named, Paths.Target> targets, InstanceDefinition instance, Paths.@Nullable AtInstance parent) {
        context.report().check(() -> targets.put(instance, paths.target(instance, parent)));
    }

    private Stream<Candidate> towards(InterfaceType port, Map<Named, Paths.Target> targets) {
        return Stream.concat(having(targets, target -> fits(target, port)), having(targets, Paths::isNetlist));
    }

    private static Stream<Candidate> having(Map<Named, Paths.Target> targets, Predicate<Paths.Target> wanted) {
        return targets.keySet().stream()
                .filter(named -> wanted.test(targets.get(named)))
                .map(Candidate::of);
    }

    /** The type of the port that an expression is part of the binding of, unless it is in an index or a condition. */
    private Optional<InterfaceType> portOf(EObject node) {
        EObject parent = node.eContainer();
        if (parent instanceof Argument argument
                && argument.getParameter() != null
                && argument.eContainer() instanceof InstanceDefinition instance) {
            TypeResolver.Applied type = context.types().instantiable(instance.getType());
            return context.signatures().formals(type.definition()).get(Nodes.name(argument.getParameter()))
                            instanceof Symbol.Connection connection
                    ? Optional.of(connection.port().type().substitute(type.bindings()))
                    : Optional.empty();
        }
        boolean leadsOn = parent instanceof MemberAccess
                || parent instanceof Braces
                || parent instanceof Parenthesized
                || (parent instanceof IndexAccess access && node.equals(access.getArray()))
                || (parent instanceof Conditional choice && !node.equals(choice.getCondition()));
        return leadsOn ? portOf(parent) : Optional.empty();
    }

    private Stream<Candidate> argumentNames(Argument argument) {
        EObject line = argument.eContainer();
        Set<String> given = EcoreUtil2.typeSelect(line.eContents(), Argument.class).stream()
                .map(Argument::getParameter)
                .filter(Objects::nonNull)
                .map(Nodes::name)
                .collect(Collectors.toSet());
        return context.report()
                .attempt(() -> parameters(line))
                .orElseGet(Stream::empty)
                .filter(parameter -> !given.contains(parameter.name()));
    }

    private Stream<Candidate> parameters(EObject line) {
        List<? extends Named> declared;
        if (line instanceof PerformanceConstraint constraint) {
            return limits(constraint);
        } else if (line instanceof InstanceDefinition instance) {
            declared = context.types()
                    .instantiable(instance.getType())
                    .definition()
                    .getFormals();
        } else if (line instanceof ActionMapping mapping) {
            Site service = actions.resolve(mapping.getService(), surroundings.scope())
                    .sites()
                    .get(0);
            declared = service.function().definition().getParameters();
        } else {
            declared = paths.follow(Paths.segments(((ManagerRequest) line).getManager()), surroundings.scope()).stream()
                    .flatMap(target -> definition(target) instanceof QuantityDefinition manager
                            ? Managers.request(manager).stream()
                            : Stream.empty())
                    .flatMap(request -> request.getParameters().stream())
                    .toList();
        }
        return declared.stream().map(formal -> Candidate.of(formal).asArgument());
    }

    private static Stream<Candidate> limits(PerformanceConstraint line) {
        return Stream.of(ConstraintKind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(line.getKind()))
                .flatMap(kind -> line.getEvents().size() < kind.events()
                        ? Stream.of("beg", "end").map(edge -> Candidate.builtIn(edge, "an event"))
                        : kind.limits().stream()
                                .map(name -> Candidate.builtIn(name, "").asArgument()));
    }

    private Stream<Candidate> step(InstancePath node, PathStep step) {
        List<Paths.Segment> path =
                Paths.segments(node).subList(0, node.getSteps().indexOf(step));
        boolean toManager = node.eContainer() instanceof ManagerRequest;
        boolean toService = node.eContainer() instanceof ActionMapping line && node.equals(line.getService());
        Predicate<Paths.Target> onTheWay = target -> Paths.isNetlist(target)
                || (toManager ? definition(target) instanceof QuantityDefinition : !toService || serves(target));
        if (path.isEmpty()) {
            return Stream.concat(
                    having(starts(), onTheWay),
                    toManager ? Stream.of(Candidate.builtIn(Relations.DELAY, "waits for a time")) : Stream.empty());
        }
        int length = 1;
        Set<Paths.Target> owners = paths.follow(path.subList(0, length), surroundings.scope());
        while (owners.stream().anyMatch(Paths::isNetlist)) {
            if (length == path.size()) {
                return having(inside(owners), onTheWay);
            }
            owners = paths.follow(path.subList(0, ++length), surroundings.scope());
        }
        if (toManager || path.size() > length + 1) {
            return Stream.empty();
        }
        Paths.Target owner = owners.iterator().next();
        return (path.size() == length
                        ? actionsOf(owner)
                        : behind(owner, path.get(length).name()))
                .filter(action -> !toService || action.declaration() instanceof ServiceDefinition);
    }

    private Stream<Candidate> actionsOf(Paths.Target owner) {
        if (owner instanceof Paths.AtPort port) {
            return Candidate.functions(context.interfaces().callable(port.type()));
        }
        ComponentDefinition component = (ComponentDefinition) Objects.requireNonNull(definition(owner));
        Stream<Named> ports = component instanceof ProcessDefinition
                ? component.getFormals().stream()
                        .filter(PortDefinition.class::isInstance)
                        .map(Named.class::cast)
                : Stream.empty();
        Stream<FunctionDefinition> methods =
                Signatures.methodsOf(component).stream().filter(method -> !Managers.isPhase(method));
        return Stream.concat(Stream.concat(labels(component), methods), ports).map(Candidate::of);
    }

    private Stream<Candidate> behind(Paths.Target owner, Reference port) {
        if (!(owner instanceof Paths.AtInstance process
                && context.signatures().formals(process.type().definition()).get(Nodes.name(port))
                        instanceof Symbol.Connection connection)) {
            return Stream.empty();
        }
        InterfaceType type = connection.port().type().substitute(process.type().bindings());
        Stream<Named> labels =
                context.report().attempt(() -> paths.mediaBehind(process, Nodes.name(port))).orElse(Set.of()).stream()
                        .flatMap(Optional::stream)
                        .flatMap(medium -> labels(medium.definition()));
        return Stream.concat(Candidate.functions(context.interfaces().callable(type)), labels.map(Candidate::of));
    }

    private static Stream<Named> labels(Instantiable component) {
        return EcoreUtil2.getAllContentsOfType(component, LabelledStatement.class).stream()
                .map(Named.class::cast);
    }

    private static boolean serves(Paths.Target target) {
        return definition(target) instanceof ProcessDefinition process
                && process.getMembers().stream().anyMatch(ServiceDefinition.class::isInstance);
    }

    private static @Nullable Instantiable definition(Paths.Target target) {
        return target instanceof Paths.AtInstance instance ? instance.type().definition() : null;
    }
}
