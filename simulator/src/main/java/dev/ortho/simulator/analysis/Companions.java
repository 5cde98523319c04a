package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the tasks that only forward a cost: each serves one process, in code that ends and that shares nothing. Such a
 * task needs no gate and no turn of its own. Its client runs it on the spot, and their stamps follow from which of the
 * two reached each event last.
 */
final class Companions {
    private record Code(int instance, Routine routine) {}

    private final Design woven;
    private final Domains domains;

    private Companions(Design woven, Domains domains) {
        this.woven = woven;
        this.domains = domains;
    }

    static Set<Integer> of(Design declared, Design woven, Domains domains) {
        Relations relations = declared.relations();
        Map<Integer, Set<Integer>> clients = new HashMap<>();
        for (Relations.SynchClass synch : relations.classes()) {
            boolean isPair = synch.members().size() == 1
                    && synch.begins().size() + synch.ends().size() == 1;
            int client = isPair ? synch.members().get(0).action().process() : Relations.ANY_PROCESS;
            Stream.concat(synch.begins().stream(), synch.ends().stream())
                    .forEach(index -> clients.computeIfAbsent(
                                    relations.mappings().get(index).task(), task -> new HashSet<>())
                            .add(client));
        }
        Companions finder = new Companions(woven, domains);
        Set<Integer> companions = new HashSet<>();
        clients.forEach((task, its) -> {
            if (its.size() == 1
                    && !its.contains(Relations.ANY_PROCESS)
                    && onlyServes(declared.instances().get(task).component())
                    && finder.keepsToItself(woven.instances().get(task))) {
                companions.add(task);
            }
        });
        return companions;
    }

    /** Whether its thread is one endless {@code serve} of all its services. */
    private static boolean onlyServes(Declaration.Component task) {
        List<Stmt> statements = new ArrayList<>();
        Trees.eachStatement(Members.body(Members.thread(task)), statements::add);
        statements.removeIf(Stmt.Block.class::isInstance);
        return statements.size() == 2
                && statements.get(0) instanceof Stmt.Loop loop
                && loop.condition() instanceof Expr.Literal always
                && always.value().equals(true)
                && loop.updates().isEmpty()
                && Trees.anyStatement(
                        loop.body(),
                        stmt -> stmt instanceof Stmt.Serve serve
                                && task.methods().stream()
                                        .allMatch(method -> method.kind() != Routine.Kind.SERVICE
                                                || serve.services().contains(method.id())));
    }

    private boolean keepsToItself(Instance task) {
        Routine thread = Members.thread(task.component());
        // With events of its own, the thread is a wrapper, which has no loop.
        return Trees.anyStatement(Members.body(thread), Stmt.Loop.class::isInstance)
                && task.component().methods().stream()
                        .filter(method -> method.kind() == Routine.Kind.SERVICE)
                        .allMatch(service -> isHarmless(new Code(task.id(), service), new HashMap<>()));
    }

    /** The map tells, for each routine that has been entered, whether it has been left. */
    private boolean isHarmless(Code code, Map<String, Boolean> left) {
        Stmt.Block body = code.routine.body();
        if (body == null) {
            return isHarmless(code.routine);
        }
        String key = code.instance + " " + code.routine.id();
        Boolean known = left.putIfAbsent(key, false);
        if (known != null) {
            return known;
        }
        boolean harmless = !Trees.anyStatement(body, stmt -> stmt instanceof Stmt.Loop || stmt instanceof Stmt.Await)
                && !Trees.anyExpression(
                        body,
                        expr -> !callees(code.instance, expr)
                                .allMatch(
                                        callee -> domains.of(woven.instances().get(callee.instance)) == Image.NO_DOMAIN
                                                && isHarmless(callee, left)));
        left.put(key, harmless);
        return harmless;
    }

    private static boolean isHarmless(Routine nativeFunction) {
        Intrinsic intrinsic = Intrinsic.of(nativeFunction);
        if (intrinsic == null || nativeFunction.id().equals(Woven.SERVED)) {
            return true;
        }
        return switch (intrinsic) {
            case DELAY -> true;
            case OPEN_FILE, CREATE_FILE, DISPATCH -> false;
            default -> intrinsic.effect() != Intrinsic.Effect.BLOCKS;
        };
    }

    private Stream<Code> callees(int caller, Expr expr) {
        Instance instance = woven.instances().get(caller);
        if (expr instanceof Expr.PortCall call) {
            return Members.bound(instance, call.port()).stream()
                    .map(id -> new Code(
                            id, Members.implementation(woven.instances().get(id).component(), call.function())));
        } else if (expr instanceof Expr.MethodCall call) {
            return Stream.of(new Code(caller, instance.component().method(call.method())));
        }
        return expr instanceof Expr.Call call
                ? Stream.of(new Code(caller, woven.program().function(call.function())))
                : Stream.empty();
    }
}
