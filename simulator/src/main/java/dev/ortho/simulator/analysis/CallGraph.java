package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The code that each instance can run, with every port call and every list entry resolved to its medium. */
public final class CallGraph {
    /** A place that blocks whatever the exclusion does: {@code delay} or its like. */
    record Wait(Region region, Expr.Call call, Intrinsic intrinsic) {}

    /** A call through a port, in a guard or not. */
    record PortUse(Instance caller, Instance medium, String function) {}

    private record Method(int instance, String id) {}

    private record Body(Instance instance, Routine routine, Region region) {}

    private final Design design;
    private final Outlines outlines;
    private final Map<Method, Region> bodies = new HashMap<>();
    private final ArrayDeque<Body> unread = new ArrayDeque<>();
    private final List<BoundAwait> awaits = new ArrayList<>();
    private final List<BoundCall> calls = new ArrayList<>();
    private final List<Wait> waits = new ArrayList<>();
    private final List<PortUse> portUses = new ArrayList<>();

    /** For each instance, how many interfaces those before it have; and last, how many all have. */
    private final int[] entriesBefore;

    private int regions;

    public CallGraph(Design design) {
        this.design = design;
        outlines = new Outlines(design.program());
        entriesBefore = new int[design.instances().size() + 1];
        for (Instance instance : design.instances()) {
            entriesBefore[instance.id() + 1] = entriesBefore[instance.id()]
                    + instance.component().interfaces().size();
        }
        IdentityHashMap<Declaration.Component, Routine> threads = new IdentityHashMap<>();
        for (Instance instance : design.instances()) {
            if (instance.isProcess()) {
                reach(instance, threads.computeIfAbsent(instance.component(), Members::thread));
            }
        }
        for (Body body = unread.poll(); body != null; body = unread.poll()) {
            read(body.instance, Members.body(body.routine), body.region);
        }
    }

    public Design design() {
        return design;
    }

    /** Those of one instance are in the same order as those of any other that reaches the same code alike. */
    public List<BoundAwait> awaits() {
        return awaits;
    }

    List<BoundCall> calls() {
        return calls;
    }

    List<Wait> waits() {
        return waits;
    }

    List<PortUse> portUses() {
        return portUses;
    }

    /** The body of a method, or null if nothing calls it outside guards. */
    @Nullable
    Region body(Instance instance, Routine method) {
        return bodies.get(new Method(instance.id(), method.id()));
    }

    <V> Table<Region, V> byRegion() {
        return new Table<>(regions, region -> region.number);
    }

    <V> Table<Entry, V> byEntry() {
        return new Table<>(
                entriesBefore[entriesBefore.length - 1], entry -> entriesBefore[entry.medium()] + entry.index());
    }

    /** Every interface of every medium. */
    Set<Entry> allEntries() {
        return new AllEntries(design.instances());
    }

    private Region reach(Instance instance, Routine routine) {
        return bodies.computeIfAbsent(new Method(instance.id(), routine.id()), id -> {
            Region region = new Region(
                    regions++, null, List.of(), entries(instance.id(), outlines.used(instance.component(), routine)));
            if (routine.kind() != Routine.Kind.EVAL) {
                unread.add(new Body(instance, routine, region));
            }
            return region;
        });
    }

    /** The code is a statement or an expression. */
    private void read(Instance instance, Object code, Region region) {
        for (Object step : outlines.steps(code)) {
            if (step instanceof Stmt.Await await) {
                readAwait(instance, await, region);
            } else if (step instanceof Expr.Call call) {
                waits.add(new Wait(region, call, Objects.requireNonNull(Members.intrinsic(design.program(), call))));
            } else if (step instanceof Expr.MethodCall call) {
                add(region, call, instance, instance.component().method(call.method()), null);
            } else if (step instanceof Expr.PortCall call) {
                for (Instance medium : targets(instance, call)) {
                    Outlines.Target target = outlines.target(medium.component(), call.function());
                    add(region, call, medium, target.method(), new Entry(medium.id(), target.declaring()));
                }
            }
        }
    }

    private void readAwait(Instance instance, Stmt.Await statement, Region region) {
        BoundAwait await = new BoundAwait(instance, statement, guardMedia(instance, statement), region);
        awaits.add(await);
        for (Stmt.Branch branch : statement.branches()) {
            Region inner = region;
            if (branch instanceof Stmt.Guarded guarded) {
                inner = new Region(regions++, region, resolve(instance, guarded.set()), List.of());
                await.sections.add(new BoundAwait.Section(guarded, resolve(instance, guarded.test()), inner));
            } else if (branch instanceof Stmt.Timeout timeout) {
                read(instance, timeout.delay(), region);
            }
            read(instance, branch.body(), inner);
        }
    }

    private Set<Integer> guardMedia(Instance instance, Stmt.Await statement) {
        Set<Integer> media = instance.isProcess() ? Set.of() : Set.of(instance.id());
        for (Stmt.Branch branch : statement.branches()) {
            if (branch instanceof Stmt.Guarded guarded
                    && !instance.ports().isEmpty()
                    && !outlines.steps(guarded.guard()).isEmpty()) {
                media = media.size() > 1 ? media : new LinkedHashSet<>(media);
                readGuard(instance, guarded.guard(), media);
            }
        }
        return media;
    }

    private void add(Region region, Expr.Invocation call, Instance target, Routine callee, @Nullable Entry declared) {
        BoundCall bound = new BoundCall(region, call, target, callee, reach(target, callee), declared);
        calls.add(bound);
        bound.body().calls.add(bound);
    }

    /** Collects the media that a guard reads, through any depth of calls. */
    private void readGuard(Instance start, Expr guard, Set<Integer> media) {
        Set<Method> seen = new HashSet<>();
        ArrayDeque<Method> pending = new ArrayDeque<>();
        BiConsumer<Instance, Object> follow = (instance, step) -> {
            if (step instanceof Expr.MethodCall call) {
                pending.add(new Method(instance.id(), call.method()));
            } else if (step instanceof Expr.PortCall call) {
                for (Instance medium : targets(instance, call)) {
                    media.add(medium.id());
                    pending.add(new Method(
                            medium.id(),
                            outlines.target(medium.component(), call.function())
                                    .method()
                                    .id()));
                }
            }
        };
        outlines.steps(guard).forEach(step -> follow.accept(start, step));
        for (Method method = pending.poll(); method != null; method = pending.poll()) {
            if (seen.add(method)) {
                Instance instance = design.instances().get(method.instance);
                outlines.steps(Members.body(instance.component().method(method.id)))
                        .forEach(step -> follow.accept(instance, step));
            }
        }
    }

    private List<Instance> targets(Instance caller, Expr.PortCall call) {
        List<Integer> bound = Members.bound(caller, call.port());
        List<Instance> media = bound.size() == 1
                ? List.of(design.instances().get(bound.get(0)))
                : bound.stream().distinct().map(design.instances()::get).toList();
        media.forEach(medium -> portUses.add(new PortUse(caller, medium, call.function())));
        return media;
    }

    private List<Entry> resolve(Instance instance, List<Stmt.Entry> list) {
        if (list.size() == 1 && list.get(0).port() == null) {
            return entries(instance.id(), list.get(0));
        }
        Set<Entry> entries = new LinkedHashSet<>();
        for (Stmt.Entry entry : list) {
            Port port = entry.port();
            for (int medium : port == null ? List.of(instance.id()) : Members.bound(instance, port)) {
                entries.addAll(entries(medium, entry));
            }
        }
        return List.copyOf(entries);
    }

    private List<Entry> entries(int medium, Stmt.Entry named) {
        return entries(medium, outlines.covered(design.instances().get(medium).component(), named.interfaceName()));
    }

    private static List<Entry> entries(int medium, List<Integer> positions) {
        Entry[] entries = new Entry[positions.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Entry(medium, positions.get(i));
        }
        return List.of(entries);
    }
}
