package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The code that each instance can run, with every port call and every list entry resolved to its medium. */
public final class CallGraph {
    /** A place that blocks whatever the exclusion does: {@code delay} or its like. */
    record Wait(Region region, Expr.Call call, Intrinsic intrinsic) {}

    /** A call through a port, in a guard or not. */
    record PortUse(Instance caller, Instance medium, String function) {}

    private record Body(Instance instance, Routine routine, Region region) {}

    private final Design design;
    private final Map<Integer, Map<String, Region>> bodies = new HashMap<>();
    private final ArrayDeque<Body> unread = new ArrayDeque<>();
    private final List<BoundAwait> awaits = new ArrayList<>();
    private final List<BoundCall> calls = new ArrayList<>();
    private final List<Wait> waits = new ArrayList<>();
    private final List<PortUse> portUses = new ArrayList<>();

    public CallGraph(Design design) {
        this.design = design;
        for (Instance instance : design.instances()) {
            if (instance.isProcess()) {
                reach(instance, Members.thread(instance.component()));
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
        return bodies.getOrDefault(instance.id(), Map.of()).get(method.id());
    }

    /** Every interface of every medium. */
    Set<Entry> allEntries() {
        Set<Entry> entries = new HashSet<>();
        design.instances().forEach(instance -> addEntries(instance, null, entries));
        return entries;
    }

    private Region reach(Instance instance, Routine routine) {
        return bodies.computeIfAbsent(instance.id(), id -> new HashMap<>(4)).computeIfAbsent(routine.id(), id -> {
            List<Entry> used = Members.interfacesOf(design.program(), instance.component(), routine).stream()
                    .map(index -> new Entry(instance.id(), index))
                    .toList();
            Region region = new Region(null, List.of(), used);
            if (routine.kind() != Routine.Kind.EVAL) {
                unread.add(new Body(instance, routine, region));
            }
            return region;
        });
    }

    private void read(Instance instance, Stmt stmt, Region region) {
        if (stmt instanceof Stmt.Await await) {
            readAwait(instance, await, region);
            return;
        }
        Trees.expressions(stmt).forEach(expr -> read(instance, expr, region));
        Trees.children(stmt).forEach(child -> read(instance, child, region));
    }

    private void readAwait(Instance instance, Stmt.Await statement, Region region) {
        BoundAwait await = new BoundAwait(instance, statement, region);
        awaits.add(await);
        if (!instance.isProcess()) {
            await.guardMedia.add(instance.id());
        }
        for (Stmt.Branch branch : statement.branches()) {
            Region inner = region;
            if (branch instanceof Stmt.Guarded guarded) {
                BoundAwait.Section section = new BoundAwait.Section(
                        guarded, resolve(instance, guarded.test()), resolve(instance, guarded.set()), region);
                await.sections.add(section);
                readGuard(instance, guarded.guard(), await.guardMedia);
                inner = section.region;
            } else if (branch instanceof Stmt.Timeout timeout) {
                read(instance, timeout.delay(), region);
            }
            read(instance, branch.body(), inner);
        }
    }

    private void read(Instance instance, Expr root, Region region) {
        Trees.eachExpression(root, expr -> {
            Intrinsic intrinsic = Members.intrinsic(design.program(), expr);
            if (intrinsic != null && intrinsic.effect() == Intrinsic.Effect.BLOCKS) {
                waits.add(new Wait(region, (Expr.Call) expr, intrinsic));
            } else if (expr instanceof Expr.MethodCall call) {
                add(new BoundCall(region, call, instance, instance.component().method(call.method()), null));
            } else if (expr instanceof Expr.PortCall call) {
                for (Instance medium : targets(instance, call)) {
                    Declaration.Component type = medium.component();
                    int declaring = Members.declaringInterface(design.program(), type, call.function());
                    Routine callee = Members.implementation(type, call.function());
                    add(new BoundCall(region, call, medium, callee, new Entry(medium.id(), declaring)));
                }
            }
        });
    }

    private void add(BoundCall call) {
        calls.add(call);
        reach(call.target(), call.callee()).calls.add(call);
    }

    /** Collects the media that a guard reads, through any depth of calls. */
    private void readGuard(Instance start, Expr guard, Set<Integer> media) {
        record Visit(int instance, String method) {}
        Set<Visit> seen = new HashSet<>();
        ArrayDeque<Visit> pending = new ArrayDeque<>();
        BiConsumer<Instance, Expr> follow = (instance, expr) -> {
            if (expr instanceof Expr.MethodCall call) {
                pending.add(new Visit(instance.id(), call.method()));
            } else if (expr instanceof Expr.PortCall call) {
                for (Instance medium : targets(instance, call)) {
                    media.add(medium.id());
                    pending.add(new Visit(
                            medium.id(),
                            Members.implementation(medium.component(), call.function())
                                    .id()));
                }
            }
        };
        Trees.eachExpression(guard, expr -> follow.accept(start, expr));
        for (Visit visit = pending.poll(); visit != null; visit = pending.poll()) {
            if (seen.add(visit)) {
                Instance instance = design.instances().get(visit.instance);
                Routine method = instance.component().method(visit.method);
                Trees.eachExpression(Members.body(method), expr -> follow.accept(instance, expr));
            }
        }
    }

    private List<Instance> targets(Instance caller, Expr.PortCall call) {
        List<Instance> media = Members.bound(caller, call.port()).stream()
                .distinct()
                .map(design.instances()::get)
                .toList();
        media.forEach(medium -> portUses.add(new PortUse(caller, medium, call.function())));
        return media;
    }

    private List<Entry> resolve(Instance instance, List<Stmt.Entry> list) {
        Set<Entry> entries = new LinkedHashSet<>();
        for (Stmt.Entry entry : list) {
            Port port = entry.port();
            for (int medium : port == null ? List.of(instance.id()) : Members.bound(instance, port)) {
                addEntries(design.instances().get(medium), entry.interfaceName(), entries);
            }
        }
        return List.copyOf(entries);
    }

    private void addEntries(Instance medium, @Nullable String named, Set<Entry> entries) {
        List<InterfaceType> interfaces = medium.component().interfaces();
        for (int i = 0; i < interfaces.size(); i++) {
            if (named == null || covers(named, interfaces.get(i).name())) {
                entries.add(new Entry(medium.id(), i));
            }
        }
    }

    private boolean covers(String named, String other) {
        return named.equals(other)
                || design.program().declaration(named, Declaration.Interface.class).ancestors().stream()
                        .anyMatch(ancestor -> ancestor.name().equals(other));
    }
}
