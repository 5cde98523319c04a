package dev.ortho.simulator.prediction;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Routine;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Members;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weighs the flow graphs of a design. A port call takes at least as long as the quickest way through its function. */
final class Timings {
    private record Call(int medium, String routine, List<@Nullable Object> arguments) {}

    /** A call that is deeper in a chain of media is taken to need no time. */
    private static final int DEEPEST = 20;

    private final Design design;
    private final KnownValues.Source constants;
    private final IdentityHashMap<Declaration.Component, Interactions> interactions = new IdentityHashMap<>();
    private final IdentityHashMap<Declaration.Component, Map<String, FlowGraph>> graphs = new IdentityHashMap<>();
    private final Map<Call, Advance> calls = new HashMap<>();

    Timings(Design design) {
        this.design = design;
        constants = new KnownValues.Source(design.program());
    }

    Timing of(Instance process) {
        return of(process, Members.thread(process.component()), constants.of(process), 0);
    }

    private Timing of(Instance instance, Routine routine, KnownValues known, int depth) {
        FlowGraph graph = graphs.computeIfAbsent(instance.component(), type -> new HashMap<>())
                .computeIfAbsent(routine.id(), id -> new FlowBuilder(interactions(instance)).build(routine));
        return new Timing(graph, known, site -> advance(instance, site, known, depth));
    }

    private Advance advance(Instance instance, FlowGraph.Site site, KnownValues known, int depth) {
        if (site.code() instanceof Expr.PortCall call) {
            List<@Nullable Object> arguments = known.of(call.arguments());
            return Members.bound(instance, call.port()).stream()
                    .map(medium -> through(design.instances().get(medium), call.function(), arguments, depth))
                    .reduce(Advance::min)
                    .orElse(Advance.NONE);
        } else if (site.code() instanceof Expr.Call call) {
            Intrinsic intrinsic = Members.intrinsic(design.program(), call);
            if (intrinsic == Intrinsic.DELAY) {
                return Advance.ofDelay(known.leastDuration(call.arguments().get(0)));
            }
            return intrinsic == Intrinsic.PARK ? Advance.SWEEP : Advance.NONE;
        }
        return Advance.NONE;
    }

    private Advance through(Instance medium, String function, List<@Nullable Object> arguments, int depth) {
        Routine routine = Members.implementation(medium.component(), function);
        if (depth == DEEPEST
                || routine.kind() == Routine.Kind.EVAL
                || !interactions(medium).interacts(routine)) {
            return Advance.NONE;
        }
        Call call = new Call(medium.id(), routine.id(), arguments);
        // A call that comes round again while it is being weighed finds this.
        Advance advance = calls.putIfAbsent(call, Advance.NONE);
        if (advance == null) {
            KnownValues known = constants.of(medium).inside(routine, arguments);
            advance = of(medium, routine, known, depth + 1).from(FlowGraph.ENTRY)[FlowGraph.EXIT];
            calls.put(call, advance);
        }
        return advance;
    }

    private Interactions interactions(Instance instance) {
        return interactions.computeIfAbsent(instance.component(), type -> new Interactions(design.program(), type));
    }
}
