package dev.ortho.simulator.prediction;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.analysis.BoundAwait;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.GuardedFields;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.analysis.Reachability;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the access list of each site. That of a medium's function is found once, however many processes call it. */
final class Footprints {
    private record Function(int instance, String id) {}

    /** What some code does itself, and the functions that it calls. */
    private record Summary(Footprint own, List<Function> callees) {}

    private final Coordination coordination;
    private final Design design;
    private final Map<Integer, IdentityHashMap<Object, BoundAwait>> awaits = new HashMap<>();
    private final Set<Integer> watched = new HashSet<>();
    private final GuardedFields guardedFields = new GuardedFields();

    /** The media whose calls record their use, or look for a holder. */
    private final Set<Integer> coordinated = new HashSet<>();

    private final Set<Integer> checked = new HashSet<>();
    private final Map<Function, Summary> summaries = new HashMap<>();
    private final Map<Function, Footprint> closures = new HashMap<>();

    private final Reachability<Routine> hidden;

    Footprints(Coordination coordination) {
        this.coordination = coordination;
        design = coordination.graph().design();
        Program program = design.program();
        hidden = new Reachability<>(
                function -> Members.functionsCalledBy(program, function), Footprints::changesHiddenState);
        for (BoundAwait await : coordination.graph().awaits()) {
            IdentityHashMap<Object, BoundAwait> own =
                    awaits.computeIfAbsent(await.instance.id(), id -> new IdentityHashMap<>(4));
            own.put(await.statement, await);
            await.sections.forEach(section -> own.put(section.branch, await));
            if (coordination.canBlock(await)) {
                watched.addAll(await.guardMedia);
            }
        }
        coordination.checked().forEach(entry -> checked.add(entry.medium()));
        coordination.counted().forEach(entry -> coordinated.add(entry.medium()));
    }

    /** The parts of one site's access list. Those that are whole functions are shared, and must not be changed. */
    List<Footprint> of(Instance process, FlowGraph.Site site) {
        Summary summary = new Summary(new Footprint(), new ArrayList<>());
        if (site.code() instanceof Stmt.Await await) {
            readAwait(process, await, summary);
            for (Stmt.Branch branch : await.branches()) {
                if (branch instanceof Stmt.Guarded guarded) {
                    Trees.eachExpression(guarded.guard(), expr -> read(process, expr, summary));
                }
            }
        } else if (site.code() instanceof Stmt.Guarded section) {
            readSets(bound(process, section), summary.own);
        } else if (!site.isWork()) {
            read(process, (Expr) site.code(), summary);
        }
        return Stream.concat(Stream.of(summary.own), summary.callees.stream().map(this::closure))
                .toList();
    }

    private Footprint closure(Function root) {
        return closures.computeIfAbsent(root, start -> {
            Footprint all = new Footprint();
            Set<Function> seen = new HashSet<>(Set.of(start));
            ArrayDeque<Function> pending = new ArrayDeque<>(seen);
            for (Function next = pending.poll(); next != null; next = pending.poll()) {
                Summary summary = summaries.computeIfAbsent(next, this::summarize);
                all.add(summary.own);
                summary.callees.stream().filter(seen::add).forEach(pending::add);
            }
            return all;
        });
    }

    private Summary summarize(Function function) {
        Instance instance = design.instances().get(function.instance);
        Summary summary = new Summary(new Footprint(), new ArrayList<>());
        if (!instance.isProcess()) {
            summary.own.media.add(instance.id());
        }
        if (coordinated.contains(instance.id())) {
            summary.own.wake(instance.id());
        }
        Stmt body = Members.body(instance.component().method(function.id));
        Trees.eachExpression(body, expr -> read(instance, expr, summary));
        Trees.eachStatement(body, stmt -> {
            if (stmt instanceof Stmt.Await await) {
                readAwait(instance, await, summary);
            }
        });
        return summary;
    }

    private void read(Instance instance, Expr expr, Summary summary) {
        if (expr instanceof Expr.PortCall call) {
            for (int id : new LinkedHashSet<>(Members.bound(instance, call.port()))) {
                Declaration.Component type = design.instances().get(id).component();
                summary.callees.add(new Function(
                        id, Members.implementation(type, call.function()).id()));
                if (checked.contains(id)) {
                    summary.own.waitFor(id);
                    summary.own.watches = true;
                }
            }
        } else if (expr instanceof Expr.MethodCall call) {
            summary.callees.add(new Function(instance.id(), call.method()));
        } else if (expr instanceof Expr.Call call) {
            readCall(instance, call, summary.own);
        }
        if (!instance.isProcess()) {
            readFields(instance, expr, summary.own);
        }
    }

    private void readFields(Instance medium, Expr expr, Footprint into) {
        if (expr instanceof Expr.Read read && read.variable().kind() == Variable.Kind.FIELD) {
            into.reads.add(new Footprint.Place(medium.id(), read.variable().name()));
        }
        for (Variable field : Members.writtenFields(design.program(), medium.component(), expr)) {
            into.writes.add(new Footprint.Place(medium.id(), field.name()));
            if (watched.contains(medium.id()) && guardedFields.contains(medium.component(), field)) {
                into.wake(medium.id());
            }
        }
    }

    private void readCall(Instance instance, Expr.Call call, Footprint into) {
        Intrinsic intrinsic = Members.intrinsic(design.program(), call);
        if (intrinsic == Intrinsic.DELAY) {
            into.delays = true;
        } else if (intrinsic == Intrinsic.WOVEN_WAIT || call.function().equals(Woven.DUE)) {
            into.woven = true;
        } else if (intrinsic == Intrinsic.PARK) {
            into.waitFor(instance.id());
        } else if (intrinsic == Intrinsic.CLAIM_SLOT
                || intrinsic == Intrinsic.CLAIM_TOKEN
                || intrinsic == Intrinsic.COLLECT) {
            into.waitFor(instance.id());
            into.watches = true;
        } else if (intrinsic == Intrinsic.UNPARK_ALL
                || intrinsic == Intrinsic.PUBLISH_TOKEN
                || intrinsic == Intrinsic.FREE_SLOT
                || intrinsic == Intrinsic.DISPATCH) {
            into.wake(instance.id());
        } else if (!instance.isProcess() && hidden.from(design.program().function(call.function()))) {
            into.use(instance.id());
        }
    }

    /** The position in a file and a manager's timer are in no field. */
    private static boolean changesHiddenState(Routine function) {
        Intrinsic intrinsic = Intrinsic.of(function);
        return intrinsic == Intrinsic.READ_FILE
                || intrinsic == Intrinsic.WAKE
                || intrinsic == Intrinsic.SERVING
                || intrinsic == Intrinsic.CLOSE_FILE;
    }

    private void readAwait(Instance instance, Stmt.Await statement, Summary summary) {
        BoundAwait await = bound(instance, statement);
        if (await == null) {
            return; // Only a guard leads here.
        }
        summary.own.delays |= statement.branches().stream().anyMatch(Stmt.Timeout.class::isInstance);
        if (coordination.canBlock(await)) {
            coordination.watched(await).forEach(summary.own::waitFor);
            summary.own.watches = true;
        }
        await.sections.forEach(section -> coordination.test(section).forEach(entry -> summary.own.use(entry.medium())));
        readSets(await, summary.own);
    }

    private void readSets(@Nullable BoundAwait await, Footprint into) {
        if (await != null) {
            await.sections.forEach(section -> coordination.set(section).forEach(entry -> into.wake(entry.medium())));
        }
    }

    private @Nullable BoundAwait bound(Instance instance, Object code) {
        IdentityHashMap<Object, BoundAwait> own = awaits.get(instance.id());
        return own == null ? null : own.get(code);
    }
}
