package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Port;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.BoundAwait;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.Entry;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.systemc.Variant.AwaitPlan;
import dev.ortho.systemc.Variant.ListPlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the instances into variants, by what the optimization level has left of their coordination. */
final class Variants {
    /** Why some library FIFOs are not native channels. */
    final List<Diagnostic> warnings = new ArrayList<>();

    private final Context context;
    private final Coordination coordination;
    private final Map<Integer, IdentityHashMap<Stmt.Await, BoundAwait>> bound = new HashMap<>();
    private final IdentityHashMap<Declaration.Component, List<Stmt.Await>> statements = new IdentityHashMap<>();
    private final IdentityHashMap<Declaration.Component, Map<Variant.Traits, Variant>> known = new IdentityHashMap<>();
    private final Set<Integer> watched = new HashSet<>();

    /** The media that an await of another instance refers to. */
    private final Set<Integer> observed = new HashSet<>();

    private final Set<Integer> inRings;
    private final List<Variant> byInstance = new ArrayList<>();

    Variants(Context context) {
        this.context = context;
        coordination = context.prepared.coordination();
        inRings = mediaLeadingToRings(context.design);
        for (BoundAwait await : coordination.graph().awaits()) {
            int owner = await.instance.id();
            bound.computeIfAbsent(owner, id -> new IdentityHashMap<>(4)).put(await.statement, await);
            if (coordination.canBlock(await)) {
                watched.addAll(await.guardMedia);
            }
            Set<Integer> media = new HashSet<>(await.guardMedia);
            await.sections.forEach(section -> Stream.concat(section.test.stream(), section.set.stream())
                    .forEach(entry -> media.add(entry.medium())));
            media.remove(owner);
            observed.addAll(media);
        }
        for (Instance instance : context.design.instances()) {
            Declaration.Component component = instance.component();
            byInstance.add(known.computeIfAbsent(component, key -> new HashMap<>())
                    .computeIfAbsent(traits(instance), traits -> new Variant(context, component, traits)));
        }
    }

    Variant of(int instance) {
        return byInstance.get(instance);
    }

    List<Variant> all() {
        return byInstance.stream().distinct().toList();
    }

    /** For each await of the instance's variant, what it refers to; nothing if no process can reach it. */
    List<Optional<BoundAwait>> awaitsOf(Instance instance) {
        IdentityHashMap<Stmt.Await, BoundAwait> own = bound.getOrDefault(instance.id(), new IdentityHashMap<>(0));
        return statements.computeIfAbsent(instance.component(), Variant::awaitsOf).stream()
                .map(await -> Optional.ofNullable(own.get(await)))
                .toList();
    }

    /** Those that are left when media whose ports lead only to removed ones are removed, again and again. */
    private static Set<Integer> mediaLeadingToRings(Design design) {
        Map<Integer, Integer> openPorts = new HashMap<>();
        Map<Integer, List<Integer>> callers = new HashMap<>();
        ArrayDeque<Integer> removed = new ArrayDeque<>();
        for (Instance medium : design.instances()) {
            for (List<Integer> port : medium.isProcess() ? List.<List<Integer>>of() : medium.ports()) {
                port.forEach(target ->
                        callers.computeIfAbsent(target, id -> new ArrayList<>()).add(medium.id()));
                port.forEach(target -> openPorts.merge(medium.id(), 1, Integer::sum));
            }
            if (!openPorts.containsKey(medium.id())) {
                removed.add(medium.id());
            }
        }
        while (!removed.isEmpty()) {
            for (int caller : callers.getOrDefault(removed.remove(), List.of())) {
                if (openPorts.computeIfPresent(caller, (id, open) -> open == 1 ? null : open - 1) == null) {
                    removed.add(caller);
                }
            }
        }
        return openPorts.keySet();
    }

    private Variant.Traits traits(Instance instance) {
        Channel channel = channel(instance);
        List<Optional<BoundAwait>> awaits = channel == Channel.NONE ? awaitsOf(instance) : List.of();
        List<Stmt.Await> written = statements.computeIfAbsent(instance.component(), Variant::awaitsOf);
        List<AwaitPlan> plans = IntStream.range(0, awaits.size())
                .mapToObj(i -> awaits.get(i).map(this::plan).orElseGet(() -> unreachedPlan(instance, written.get(i))))
                .toList();
        Set<Integer> counted = new TreeSet<>();
        Set<Integer> checked = new TreeSet<>();
        for (int i = 0; i < instance.component().interfaces().size() && channel != Channel.FIFO; i++) {
            Entry entry = new Entry(instance.id(), i);
            if (coordination.counted().contains(entry)) {
                counted.add(i);
            }
            if (coordination.checked().contains(entry)) {
                checked.add(i);
            }
        }
        return new Variant.Traits(
                counted,
                checked,
                channel != Channel.FIFO && watched.contains(instance.id()),
                inRings.contains(instance.id()),
                plans,
                channel);
    }

    private AwaitPlan plan(BoundAwait await) {
        int owner = await.instance.id();
        return new AwaitPlan(
                coordination.watched(await).equals(Set.of(owner)),
                await.sections.stream()
                        .map(section -> plan(coordination.test(section), owner))
                        .toList(),
                await.sections.stream()
                        .map(section -> plan(coordination.set(section), owner))
                        .toList());
    }

    private static ListPlan plan(List<Entry> list, int owner) {
        return list.stream().allMatch(entry -> entry.medium() == owner)
                ? new ListPlan(list.stream().map(Entry::index).toList(), false)
                : new ListPlan(List.of(), true);
    }

    private static AwaitPlan unreachedPlan(Instance instance, Stmt.Await await) {
        List<ListPlan> lists = await.branches().stream()
                .filter(Stmt.Guarded.class::isInstance)
                .map(branch -> ListPlan.EMPTY)
                .toList();
        return new AwaitPlan(!instance.isProcess(), lists, lists);
    }

    private Channel channel(Instance instance) {
        Declaration.Component component = instance.component();
        Port port = Boundary.portOf(component);
        if (port != null) {
            return Channel.behind(port);
        } else if (!context.nativeChannels
                || !component.name().equals("ortho.channels.Fifo")
                || (Integer) instance.settings().get(0) < 1) {
            return Channel.NONE;
        }
        String obstacle = observed.contains(instance.id())
                ? "an 'await' outside it refers to it"
                : eventsReadFields(component) ? "a 'map' or 'annotate' reads its fields" : null;
        if (obstacle == null) {
            return Channel.FIFO;
        }
        warnings.add(new Diagnostic(
                Diagnostic.Severity.WARNING,
                instance.location(),
                "'" + instance.path() + "' does not become an sc_fifo, because " + obstacle));
        return Channel.NONE;
    }

    private static boolean eventsReadFields(Declaration.Component component) {
        return component.methods().stream()
                .anyMatch(method -> Trees.anyStatement(
                        Members.body(method),
                        stmt -> stmt instanceof Stmt.Events
                                && Trees.anyExpression(
                                        stmt,
                                        expr -> expr instanceof Expr.Read read
                                                && read.variable().kind() == Variable.Kind.FIELD)));
    }
}
