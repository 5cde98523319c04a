package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups media for the parallel engine's gates. Media that call each other, or that one {@code await} refers to, are
 * acted on together, so they share a domain. A domain needs a gate if it has state and several processes use it.
 */
public final class Domains {
    private final int[] parents;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> users = new ArrayList<>();

    private Domains(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    /** For a sequential kernel. */
    public static Domains none(Design design) {
        return new Domains(design.instances().size());
    }

    public static Domains of(Coordination coordination, Set<Integer> rings) {
        CallGraph graph = coordination.graph();
        List<Instance> instances = graph.design().instances();
        Domains domains = new Domains(instances.size());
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
            if (user.isProcess() && !rings.contains(medium)) {
                usersByRoot
                        .computeIfAbsent(domains.root(medium), root -> new TreeSet<>())
                        .add(user.id());
            }
        };
        graph.portUses().forEach(call -> use.accept(call.caller(), call.medium().id()));
        graph.awaits().forEach(await -> mediaOf(coordination, await).forEach(m -> use.accept(await.instance, m)));

        Set<Integer> stateful = domains.statefulRoots(coordination);
        usersByRoot.forEach((root, processes) -> {
            if (processes.size() > 1 && stateful.contains(root)) {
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

    public int of(Instance medium) {
        return numbers.getOrDefault(root(medium.id()), Image.NO_DOMAIN);
    }

    public int of(BoundAwait await, Coordination coordination) {
        List<Integer> media = mediaOf(coordination, await);
        return media.isEmpty() ? Image.NO_DOMAIN : numbers.getOrDefault(root(media.get(0)), Image.NO_DOMAIN);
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
