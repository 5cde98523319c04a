package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Graphs;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.mapping.Relations.Action;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The call graph of a design, through methods, services and ports: who can run what, and inside what. */
final class Reach {
    /** One method of one instance. */
    record Site(int instance, String routine) {
        static Site of(Action action) {
            return new Site(action.instance(), action.routine());
        }
    }

    private final List<Instance> instances;
    private final IdentityHashMap<Stmt, CodeSummary> summaries = new IdentityHashMap<>();
    private final Map<Integer, Set<Site>> ofProcess = new HashMap<>();
    private final Map<String, Map<String, String>> recursions = new HashMap<>();
    private final Map<Site, List<Integer>> runners = new HashMap<>();

    Reach(List<Instance> instances) {
        this.instances = instances;
    }

    boolean canRun(int process, Action action) {
        return ofProcess
                .computeIfAbsent(process, id -> {
                    Set<Site> seen = new HashSet<>();
                    walk(List.of(thread(instances.get(id))), false, seen::add);
                    return seen;
                })
                .contains(Site.of(action));
    }

    /** The processes that can run the action; of many, only the first two. */
    List<Integer> someRunners(Action action) {
        if (action.process() != Relations.ANY_PROCESS) {
            return canRun(action.process(), action) ? List.of(action.process()) : List.of();
        } else if (runners.isEmpty()) {
            instances.stream()
                    .filter(Instance::isProcess)
                    .forEach(process -> walk(List.of(thread(process)), false, site -> {
                        List<Integer> known = runners.computeIfAbsent(site, unused -> new ArrayList<>(2));
                        return known.size() < 2 && !known.contains(process.id()) && known.add(process.id());
                    }));
        }
        return runners.getOrDefault(Site.of(action), List.of());
    }

    /** The methods that code of this instance leads to. A call on a port array counts only if its medium is known. */
    Set<Site> inside(int instance, Stmt code) {
        Set<Site> seen = new LinkedHashSet<>();
        walk(callees(instances.get(instance), summary(code), true), true, seen::add);
        return seen;
    }

    CodeSummary summary(Stmt code) {
        return summaries.computeIfAbsent(code, CodeSummary::of);
    }

    CodeSummary summary(Site site) {
        return summary(instances.get(site.instance()).component(), site.routine());
    }

    /** The name of a recursive method that the action's own method is, or is called from. */
    @Nullable
    String recursionAround(Action action) {
        Declaration.Component component = instances.get(action.instance()).component();
        return recursions
                .computeIfAbsent(component.name(), name -> findRecursions(component))
                .get(action.routine());
    }

    private Map<String, String> findRecursions(Declaration.Component component) {
        Map<String, String> around = new HashMap<>();
        Function<String, List<String>> callees = id -> {
            CodeSummary code = summary(component, id);
            return code.methods().stream()
                    .filter(callee -> !code.served().contains(callee))
                    .toList();
        };
        Set<String> recursive = new HashSet<>();
        Graphs.cycles(component.methods().stream().map(Routine::id).toList(), callees)
                .forEach(recursive::addAll);
        for (Routine method : component.methods()) {
            if (recursive.contains(method.id())) {
                around.put(method.id(), method.name());
                Deque<String> pending = new ArrayDeque<>(List.of(method.id()));
                while (!pending.isEmpty()) {
                    callees.apply(pending.pop()).stream()
                            .filter(id -> around.putIfAbsent(id, method.name()) == null)
                            .forEach(pending::push);
                }
            }
        }
        return around;
    }

    /** The visitor says whether to go on from a site. */
    private void walk(List<Site> start, boolean knownOnly, Predicate<Site> visitor) {
        Deque<Site> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            Site site = pending.remove();
            if (visitor.test(site)) {
                pending.addAll(callees(instances.get(site.instance()), summary(site), knownOnly));
            }
        }
    }

    private List<Site> callees(Instance caller, CodeSummary code, boolean knownOnly) {
        List<Site> callees = new ArrayList<>();
        code.methods().forEach(method -> callees.add(new Site(caller.id(), method)));
        for (Expr.PortCall call : code.portCalls()) {
            List<Integer> media = caller.ports().get(caller.component().ports().indexOf(call.port()));
            if (call.index() instanceof Expr.Literal literal) {
                int index = (Integer) literal.value();
                media = index >= 0 && index < media.size() ? List.of(media.get(index)) : List.of();
            } else if (knownOnly && media.size() > 1) {
                continue;
            }
            for (int medium : media) {
                String method =
                        instances.get(medium).component().implementations().get(call.function());
                callees.add(new Site(medium, Objects.requireNonNull(method)));
            }
        }
        return callees;
    }

    private CodeSummary summary(Declaration.Component component, String method) {
        return summary(Objects.requireNonNull(component.method(method).body()));
    }

    private static Site thread(Instance process) {
        Routine thread = process.component().methods().stream()
                .filter(method ->
                        method.name().equals("thread") && method.parameters().isEmpty())
                .findFirst()
                .orElseThrow();
        return new Site(process.id(), thread.id());
    }
}
