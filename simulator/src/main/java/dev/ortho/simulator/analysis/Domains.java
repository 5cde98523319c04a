package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Groups media for the parallel engine's gates. Media that call each other, or that one {@code await} refers to, are
 * acted on together, so they share a domain. It needs a gate if it has state and several processes use it. The synch classes of one task, the exclusions of one action, and all quantity managers form domains too, which always have one.
 */
public final class Domains {
    // The nodes of the union-find are the instances, then the classes, then the exclusions, and last the managers' own.
    private final int[] parents;
    private final int firstClass;
    private final int firstExclusion;
    private final int managers;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> users = new ArrayList<>();
    private final List<Integer> woven = new ArrayList<>();

    private Domains(Design design) {
        firstClass = design.instances().size();
        firstExclusion = firstClass + design.relations().classes().size();
        managers = firstExclusion + design.relations().exclusions().size();
        parents = IntStream.rangeClosed(0, managers).toArray();
    }

    /** For a sequential kernel. */
    public static Domains none(Design design) {
        return new Domains(design);
    }

    /** Neither the rings nor the synch classes of the companions get a gate. */
    static Domains of(Coordination coordination, Set<Integer> rings, Set<Integer> companions) {
        CallGraph graph = coordination.graph();
        List<Instance> instances = graph.design().instances();
        Domains domains = new Domains(graph.design());
        domains.joinRelations(graph.design());
        for (Instance instance : instances) {
            if (!instance.isProcess()) {
                instance.ports().forEach(port -> port.forEach(medium -> domains.join(instance.id(), medium)));
            }
        }
        for (BoundAwait await : graph.awaits()) {
            List<Integer> media = mediaOf(coordination, await);
            media.forEach(medium -> domains.join(media.get(0), medium));
        }

        Map<Integer, Set<Integer>> usersByRoot = new TreeMap<>();
        BiConsumer<Instance, Integer> use = (user, medium) -> {
            if (user.isProcess()) {
                usersByRoot
                        .computeIfAbsent(domains.root(medium), root -> new TreeSet<>())
                        .add(user.id());
            }
        };
        graph.portUses().forEach(call -> use.accept(call.caller(), call.medium().id()));
        graph.awaits().forEach(await -> mediaOf(coordination, await).forEach(m -> use.accept(await.instance, m)));

        Set<Integer> woven = domains.addUsersOfRelations(graph.design(), companions, usersByRoot);
        Set<Integer> stateful = domains.statefulRoots(coordination);
        stateful.removeAll(rings);
        usersByRoot.forEach((root, processes) -> {
            if (woven.contains(root) || (processes.size() > 1 && stateful.contains(root))) {
                if (woven.contains(root)) {
                    domains.woven.add(domains.users.size());
                }
                domains.numbers.put(root, domains.users.size());
                domains.users.add(List.copyOf(processes));
            }
        });
        return domains;
    }

    /** The processes that use each domain. */
    public List<List<Integer>> users() {
        return users;
    }

    /** The domains that a synch, map, exclusive or annotate acts on. */
    public List<Integer> woven() {
        return woven;
    }

    public int of(Instance medium) {
        return ofNode(medium.id());
    }

    public int of(BoundAwait await, Coordination coordination) {
        List<Integer> media = mediaOf(coordination, await);
        return media.isEmpty() ? Image.NO_DOMAIN : ofNode(media.get(0));
    }

    public int ofClass(int index) {
        return ofNode(firstClass + index);
    }

    public int ofExclusion(int index) {
        return ofNode(firstExclusion + index);
    }

    public int ofManagers() {
        return ofNode(managers);
    }

    private int ofNode(int node) {
        return numbers.getOrDefault(root(node), Image.NO_DOMAIN);
    }

    private void joinRelations(Design design) {
        Relations relations = design.relations();
        Map<Object, Integer> first = new HashMap<>();
        for (int i = 0; i < relations.classes().size(); i++) {
            int node = firstClass + i;
            tasksOf(relations, i).forEach(task -> join(node, first.computeIfAbsent(task, t -> node)));
        }
        for (int i = 0; i < relations.exclusions().size(); i++) {
            int node = firstExclusion + i;
            for (Relations.Action action : relations.exclusions().get(i).actions()) {
                join(
                        node,
                        first.computeIfAbsent(List.of(action.instance(), action.routine(), action.label()), a -> node));
            }
        }
        design.instances().stream()
                .filter(instance -> instance.component().manager() != null)
                .forEach(manager -> join(manager.id(), managers));
    }

    /** Gives the roots of the domains that relations use. */
    private Set<Integer> addUsersOfRelations(
            Design design, Set<Integer> companions, Map<Integer, Set<Integer>> usersByRoot) {
        Relations relations = design.relations();
        Map<Integer, Set<Integer>> added = new HashMap<>();
        Function<Integer, Set<Integer>> usersOf = node -> added.computeIfAbsent(root(node), r -> new HashSet<>());
        BiConsumer<Integer, Relations.Action> use = (node, action) -> usersOf.apply(node)
                .addAll(
                        action.process() == Relations.ANY_PROCESS
                                ? usersByRoot.getOrDefault(root(action.instance()), Set.of())
                                : Set.of(action.process()));
        for (int i = 0; i < relations.classes().size(); i++) {
            int node = firstClass + i;
            if (tasksOf(relations, i).stream().noneMatch(companions::contains)) {
                relations.classes().get(i).members().forEach(event -> use.accept(node, event.action()));
                usersOf.apply(node).addAll(tasksOf(relations, i));
            }
        }
        for (int i = 0; i < relations.exclusions().size(); i++) {
            int node = firstExclusion + i;
            relations.exclusions().get(i).actions().forEach(action -> use.accept(node, action));
        }
        if (design.instances().stream()
                .anyMatch(instance -> instance.component().manager() != null)) {
            added.putIfAbsent(root(managers), new HashSet<>());
        }
        relations.annotations().stream()
                .filter(annotation -> annotation.manager() != Relations.GLOBAL_TIME)
                .forEach(annotation -> use.accept(managers, annotation.event().action()));
        added.forEach((root, processes) ->
                usersByRoot.computeIfAbsent(root, r -> new TreeSet<>()).addAll(processes));
        return added.keySet();
    }

    private static List<Integer> tasksOf(Relations relations, int index) {
        Relations.SynchClass synch = relations.classes().get(index);
        return Stream.concat(synch.begins().stream(), synch.ends().stream())
                .map(mapping -> relations.mappings().get(mapping).task())
                .toList();
    }

    private Set<Integer> statefulRoots(Coordination coordination) {
        Set<Integer> roots = new HashSet<>();
        coordination.counted().forEach(entry -> roots.add(root(entry.medium())));
        coordination.checked().forEach(entry -> roots.add(root(entry.medium())));
        Design design = coordination.graph().design();
        IdentityHashMap<Declaration.Component, Boolean> hasState = new IdentityHashMap<>();
        for (Instance instance : design.instances()) {
            if (hasState.computeIfAbsent(instance.component(), type -> hasState(design.program(), type))) {
                roots.add(root(instance.id()));
            }
        }
        return roots;
    }

    private static boolean hasState(Program program, Declaration.Component component) {
        Set<@Nullable Intrinsic> called = new HashSet<>();
        for (Routine method : component.methods()) {
            Trees.eachExpression(Members.body(method), expr -> called.add(Members.intrinsic(program, expr)));
        }
        return !component.fields().isEmpty() || called.contains(Intrinsic.PARK);
    }

    private static List<Integer> mediaOf(Coordination coordination, BoundAwait await) {
        Set<Integer> media = coordination.watched(await);
        await.sections.forEach(section -> coordination.set(section).forEach(entry -> media.add(entry.medium())));
        return List.copyOf(media);
    }

    private void join(int a, int b) {
        parents[root(a)] = root(b);
    }

    private int root(int id) {
        int node = id;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
