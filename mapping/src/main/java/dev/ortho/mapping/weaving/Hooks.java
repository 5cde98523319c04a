package dev.ortho.mapping.weaving;

import dev.ortho.ir.Edge;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.Relations.Action;
import dev.ortho.mapping.Relations.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the relations of a design into hooks, with a row for each process that a hook applies to. */
final class Hooks {
    /** A link, with the values of the fixed inputs of its hook's formulas. */
    record Row(List<Integer> operands, List<Object> fixed) {}

    final List<Woven.Probe> probes = new ArrayList<>();
    final List<List<Integer>> constraintProbes = new ArrayList<>();

    private final Design design;
    private final Map<Integer, Map<Hook, Map<Integer, Row>>> byInstance = new HashMap<>();
    private final Map<Integer, Set<String>> mappedServices = new HashMap<>();
    private final Set<Action> named = new LinkedHashSet<>();

    Hooks(Design design, boolean traced, Set<Action> overlapped) {
        this.design = design;
        Relations relations = design.relations();
        for (int i = 0; i < relations.classes().size(); i++) {
            List<Event> members = relations.classes().get(i).members();
            for (int member = 0; member < members.size(); member++) {
                Event event = members.get(member);
                add(event, Phase.MEET, List.of(i, member));
                if (event.edge() == Edge.END && overlapped.contains(event.action())) {
                    add(new Event(event.action(), Edge.BEG), Phase.DETACH, List.of(i, member));
                    add(event, Phase.ATTACH, List.of());
                }
            }
        }
        for (int i = 0; i < relations.mappings().size(); i++) {
            addMapping(i, relations.mappings().get(i));
        }
        relations.annotations().forEach(this::addAnnotation);
        addExclusions(relations.exclusions());
        for (Relations.Constraint constraint : relations.constraints()) {
            constraintProbes.add(constraint.events().stream()
                    .map(event -> addProbe(event, false))
                    .toList());
        }
        if (traced) {
            addSpans();
        }
        design.instances().forEach(this::addUpdates);
    }

    /** The hooks of an instance, each with its rows by process. */
    Map<Hook, Map<Integer, Row>> of(Instance instance) {
        return byInstance.getOrDefault(instance.id(), Map.of());
    }

    Set<String> mappedServices(Instance task) {
        return mappedServices.getOrDefault(task.id(), Set.of());
    }

    private void addMapping(int index, Relations.Mapping mapping) {
        Instance task = design.instances().get(mapping.task());
        Type call = new Type.Struct(Rewriter.callStruct(mapping.service()), task.typeArguments());
        // Without arguments nothing can fail at the line, so instances that differ only in it can share their code.
        Location line = mapping.arguments().isEmpty() ? task.component().location() : mapping.location();
        add(new Event(mapping.action(), Edge.BEG), Phase.OFFER, List.of(index), mapping.arguments(), call, line);
        if (mappedServices.computeIfAbsent(task.id(), id -> new TreeSet<>()).add(mapping.service())) {
            Action service = new Action(task.id(), mapping.service(), Relations.NO_LABEL, task.id());
            add(new Event(service, Edge.END), Phase.SERVED, List.of());
        }
    }

    private void addAnnotation(Relations.Annotation annotation) {
        if (annotation.manager() == Relations.GLOBAL_TIME) {
            add(annotation.event(), Phase.DELAY, List.of(), annotation.arguments(), null, annotation.location());
            return;
        }
        Instance manager = design.instances().get(annotation.manager());
        Type pending = Objects.requireNonNull(manager.component().manager())
                .pending()
                .type()
                .substitute(Type.bind(manager.component().typeParameters(), manager.typeArguments()));
        add(
                annotation.event(),
                Phase.REQUEST,
                List.of(manager.id()),
                annotation.arguments(),
                ((Type.Array) pending).element(),
                annotation.location());
    }

    /** A process takes all its locks at once, so its own row has those that apply to any process too. */
    private void addExclusions(List<Relations.Exclusion> exclusions) {
        Map<Action, Set<Integer>> locks = new LinkedHashMap<>();
        for (int i = 0; i < exclusions.size(); i++) {
            for (Action action : exclusions.get(i).actions()) {
                locks.computeIfAbsent(action, a -> new TreeSet<>()).add(i);
            }
        }
        locks.forEach((action, own) -> {
            Set<Integer> all = new TreeSet<>(own);
            all.addAll(locks.getOrDefault(forAnyone(action), Set.of()));
            add(new Event(action, Edge.BEG), Phase.EXCLUDE, List.copyOf(all));
            add(new Event(action, Edge.END), Phase.RELEASE, List.copyOf(all));
        });
    }

    private void addSpans() {
        Set<Action> spans = new LinkedHashSet<>();
        named.forEach(action -> spans.add(forAnyone(action)));
        for (Instance instance : design.instances()) {
            for (Routine method : instance.component().methods()) {
                if (!method.location().file().standard()) {
                    Trees.eachStatement(Objects.requireNonNull(method.body()), stmt -> {
                        if (stmt instanceof Stmt.Labelled label) {
                            spans.add(new Action(instance.id(), method.id(), label.id(), Relations.ANY_PROCESS));
                        }
                    });
                }
            }
        }
        for (Action action : spans) {
            addProbe(new Event(action, Edge.BEG), true);
            addProbe(new Event(action, Edge.END), true);
        }
    }

    private void addUpdates(Instance instance) {
        if (instance.component().manager() != null) {
            for (Routine method : instance.component().methods()) {
                if (method.kind() == Routine.Kind.UPDATE) {
                    Action call = new Action(instance.id(), method.id(), Relations.NO_LABEL, Relations.ANY_PROCESS);
                    add(new Event(call, Edge.BEG), Phase.DUE, List.of());
                }
            }
        }
    }

    private int addProbe(Event event, boolean isSpan) {
        probes.add(new Woven.Probe(
                event.action().instance(), Weaver.nameOf(design, event.action()), event.edge(), isSpan));
        add(event, Phase.PROBE, List.of(probes.size() - 1));
        return probes.size() - 1;
    }

    private void add(Event event, Phase phase, List<Integer> operands) {
        add(event, phase, operands, List.of(), null, null);
    }

    private void add(
            Event event,
            Phase phase,
            List<Integer> operands,
            List<Relations.Argument> arguments,
            @Nullable Type payload,
            @Nullable Location location) {
        Action action = event.action();
        named.add(action);
        boolean inProcess = design.instances().get(action.instance()).isProcess();
        int process = inProcess ? Relations.ANY_PROCESS : action.process();
        boolean locks = phase == Phase.EXCLUDE || phase == Phase.RELEASE;
        Hook hook = new Hook(
                action.routine(),
                action.label(),
                event.edge(),
                phase,
                locks ? !inProcess : process != Relations.ANY_PROCESS,
                arguments.stream().map(Relations.Argument::formula).toList(),
                arguments.isEmpty() ? List.of() : arguments.get(0).typeArguments(),
                payload,
                location,
                0);
        Row row = new Row(
                operands,
                arguments.stream()
                        .flatMap(argument -> argument.fixed().stream())
                        .toList());
        Map<Hook, Map<Integer, Row>> hooks = byInstance.computeIfAbsent(action.instance(), id -> new LinkedHashMap<>());
        while (hooks.computeIfAbsent(hook, h -> new TreeMap<>()).putIfAbsent(process, row) != null) {
            hook = hook.next();
        }
    }

    private static Action forAnyone(Action action) {
        return new Action(action.instance(), action.routine(), action.label(), Relations.ANY_PROCESS);
    }
}
