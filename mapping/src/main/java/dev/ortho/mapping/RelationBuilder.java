package dev.ortho.mapping;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.mapping.InstanceTree.Line;
import dev.ortho.mapping.Relations.Action;
import dev.ortho.mapping.Relations.Event;
import dev.ortho.mapping.Relations.Mapping;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Resolves what the netlists say about actions, and refuses what can never happen. */
final class RelationBuilder {
    private final List<Instance> instances;
    private final Computations computations;
    private final Binder binder;
    private final Flattening flattening;
    private final Actions actions;
    private final Reach reach;
    private final Map<String, Integer> constraintNames = new HashMap<>();

    RelationBuilder(List<Instance> instances, Computations computations, Binder binder, Flattening flattening) {
        this.instances = instances;
        this.computations = computations;
        this.binder = binder;
        this.flattening = flattening;
        this.actions = new Actions(instances);
        this.reach = new Reach(instances);
    }

    Relations build(List<Line> lines) {
        List<Mapping> written = each(lines, NetlistItem.MapAction.class, this::mapping);
        List<List<Mapping>> byLine = written.stream()
                .map(new LayeredMappings(instances, actions, written)::flatten)
                .toList();
        List<Mapping> mappings = byLine.stream().flatMap(List::stream).toList();
        SynchClasses classes = new SynchClasses(actions, reach, mappings);
        Iterator<List<Mapping>> nextMappings = byLine.iterator();
        for (Line line : lines) {
            if (line.item() instanceof NetlistItem.MapAction) {
                nextMappings.next().forEach(classes::addMapping);
            } else if (line.item() instanceof NetlistItem.Synch synch) {
                classes.addSynch(runnableEvents(synch.events(), line), synch.location());
            }
        }
        new NestedMappings(actions, reach).check(mappings);
        return new Relations(
                classes.classes(),
                mappings,
                each(lines, NetlistItem.Exclusive.class, this::exclusion),
                each(lines, NetlistItem.Annotate.class, this::annotation),
                each(lines, NetlistItem.Constrain.class, this::constraint));
    }

    private static <I, R> List<R> each(List<Line> lines, Class<I> kind, BiFunction<I, Line, R> resolver) {
        return lines.stream()
                .filter(line -> kind.isInstance(line.item()))
                .map(line -> resolver.apply(kind.cast(line.item()), line))
                .toList();
    }

    private Mapping mapping(NetlistItem.MapAction item, Line line) {
        Action action = runnable(item.action(), line);
        Action service = runnable(item.service(), line);
        if (action.process() == service.process()
                || (action.process() == Relations.ANY_PROCESS && callsItself(service, action))) {
            throw new InvalidModelException(
                    item.location(),
                    "this can never fire: " + actions.quoted(service.process()) + " runs '" + actions.path(action)
                            + "', and cannot serve itself meanwhile");
        }
        return new Mapping(
                action, service.instance(), service.routine(), arguments(item.arguments(), line), item.location());
    }

    private boolean callsItself(Action service, Action action) {
        return reach.inside(service.instance(), actions.body(service)).contains(Reach.Site.of(action));
    }

    private Relations.Exclusion exclusion(NetlistItem.Exclusive item, Line line) {
        return new Relations.Exclusion(
                item.actions().stream()
                        .map(path -> action(path, line))
                        .distinct()
                        .toList(),
                item.location());
    }

    /** A cost may lie on an action that never runs: a platform does not know what will be mapped to it. */
    private Relations.Annotation annotation(NetlistItem.Annotate item, Line line) {
        NetlistItem.Reference manager = item.manager();
        return new Relations.Annotation(
                new Event(action(item.event().action(), line), item.event().edge()),
                manager == null
                        ? Relations.GLOBAL_TIME
                        : instance(manager, line).id(),
                arguments(item.arguments(), line),
                item.location());
    }

    private Relations.Constraint constraint(NetlistItem.Constrain item, Line line) {
        List<Event> events = runnableEvents(item.events(), line);
        List<Long> limits =
                item.limits().stream().map(limit -> (Long) value(limit, line)).toList();
        Limits.check(item, limits);
        String name = item.name() != null
                ? line.names().netlist().prefix() + line.names().spell(item.name())
                : events.stream()
                        .map(actions::path)
                        .collect(Collectors.joining(", ", item.kind().name().toLowerCase(Locale.ROOT) + "(", ")"));
        int occurrence = constraintNames.merge(name, 1, Integer::sum);
        return new Relations.Constraint(
                occurrence == 1 ? name : name + " #" + occurrence, item.kind(), events, limits, item.location());
    }

    private List<Relations.Argument> arguments(List<Formula> formulas, Line line) {
        return formulas.stream()
                .map(formula -> new Relations.Argument(
                        formula,
                        line.names().netlist().typeArguments,
                        formula.inputs().stream()
                                .filter(Formula.Fixed.class::isInstance)
                                .map(input -> flattening.freeze(value(((Formula.Fixed) input).value(), line)))
                                .toList()))
                .toList();
    }

    private List<Event> runnableEvents(List<NetlistItem.EventPath> events, Line line) {
        return events.stream()
                .map(event -> new Event(runnable(event.action(), line), event.edge()))
                .toList();
    }

    private Action runnable(NetlistItem.ActionPath path, Line line) {
        Action action = action(path, line);
        if (reach.someRunners(action).isEmpty()) {
            String nobody = action.process() == Relations.ANY_PROCESS
                    ? "no process ever"
                    : actions.quoted(action.process()) + " never";
            String verb = actions.isService(action) ? " serves '" : " runs '";
            throw new InvalidModelException(
                    path.location(), "this can never happen: " + nobody + verb + actions.path(action) + "'");
        }
        return action;
    }

    private Action action(NetlistItem.ActionPath path, Line line) {
        Instance start = instance(path.instance(), line);
        NetlistItem.Step port = path.port();
        Action action = actions.find(
                path,
                port == null ? start : behind(port, start, line),
                start.isProcess() ? start.id() : Relations.ANY_PROCESS);
        String recursive = reach.recursionAround(action);
        if (recursive != null) {
            throw new InvalidModelException(
                    path.location(),
                    "'" + actions.path(action) + "' runs within the recursion of '" + recursive
                            + "', which cannot block at an event; put a label on the outermost call, and name that");
        }
        return action;
    }

    private Instance behind(NetlistItem.Step step, Instance user, Line line) {
        List<String> names = user.component().ports().stream().map(Port::name).toList();
        List<Integer> media = user.ports().get(names.indexOf(step.name()));
        if (step.indices().isEmpty()) {
            return instances.get(media.get(0));
        }
        Expr index = step.indices().get(0);
        int position = (Integer) value(index, line);
        if (position < 0 || position >= media.size()) {
            throw PathLookup.outside(index, position, "'" + user.path() + "." + step.name() + "'", media.size());
        }
        return instances.get(media.get(position));
    }

    private Instance instance(NetlistItem.Reference reference, Line line) {
        return instances.get(flattening.idOf(binder.component(reference, line.names(), line.scope())));
    }

    private Object value(Expr expr, Line line) {
        return computations.value(expr, line.scope(), line.names().netlist());
    }
}
