package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.races.Protection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of shared media that their own code does not protect: those with two accesses, one of them a write,
 * that no exclusion keeps apart. No other field can race, so a design without any needs no watching.
 */
public final class Suspects {
    private record Use(boolean writes, @Nullable Protection protection) {}

    private record Visit(String routine, Set<Protection> protection) {}

    private final Program program;
    private final Declaration.Component medium;
    private final IdentityHashMap<Stmt.Guarded, BoundAwait.Section> sections = new IdentityHashMap<>();
    private final Map<Variable, Set<Use>> uses = new HashMap<>();
    private final Set<Visit> visited = new HashSet<>();
    private final int id;

    private Suspects(Program program, Instance instance, List<BoundAwait> awaits) {
        this.program = program;
        medium = instance.component();
        id = instance.id();
        awaits.forEach(await -> await.sections.forEach(section -> sections.put(section.branch, section)));
    }

    /** The fields that can race in some instance. Instances that share code are watched alike. */
    public static Set<Variable> of(Design design) {
        Coordination coordination =
                Preparation.of(design, Optimization.MC, false, false).coordination();
        CallGraph graph = coordination.graph();
        Domains domains = Domains.of(coordination, Set.of(), Set.of());
        Map<Integer, List<BoundAwait>> awaits =
                graph.awaits().stream().collect(Collectors.groupingBy(await -> await.instance.id()));
        Set<Integer> behindMedia = new HashSet<>();
        design.instances().stream()
                .filter(instance -> !instance.isProcess())
                .forEach(instance -> instance.ports().forEach(behindMedia::addAll));
        Set<Variable> suspects = new HashSet<>();
        for (Instance instance : graph.design().instances()) {
            if (!instance.isProcess() && domains.of(instance) != Image.NO_DOMAIN) {
                Suspects finder =
                        new Suspects(graph.design().program(), instance, awaits.getOrDefault(instance.id(), List.of()));
                for (Routine function : finder.functions()) {
                    Routine method = Members.implementation(instance.component(), function.id());
                    // The call graph does not follow the calls that an eval function makes, which are all of eval
                    // functions.
                    if (graph.body(instance, method) != null
                            || (function.kind() == Routine.Kind.EVAL && behindMedia.contains(instance.id()))) {
                        finder.call(method, null);
                    }
                }
                finder.uses.forEach((field, all) -> {
                    if (all.stream()
                            .anyMatch(a -> a.writes
                                    && all.stream().anyMatch(b -> !Protection.excludes(a.protection, b.protection)))) {
                        suspects.add(field);
                    }
                });
            }
        }
        return suspects;
    }

    private List<Routine> functions() {
        return IntStream.range(0, medium.interfaces().size())
                .boxed()
                .flatMap(index -> Members.functions(program, medium, index).stream())
                .toList();
    }

    private void call(Routine method, @Nullable Protection outer) {
        Protection protection = outer;
        for (int index : Members.interfacesOf(program, medium, method)) {
            protection = new Protection(Protection.Kind.USES, new Entry(id, index), protection);
        }
        Set<Protection> distinct = new HashSet<>();
        for (Protection each = protection; each != null; each = each.outer()) {
            distinct.add(new Protection(each.kind(), each.entry(), null));
        }
        if (visited.add(new Visit(method.id(), distinct))) {
            read(Members.body(method), protection);
        }
    }

    private void read(Stmt stmt, @Nullable Protection protection) {
        if (stmt instanceof Stmt.Await await) {
            for (Stmt.Branch branch : await.branches()) {
                if (branch instanceof Stmt.Timeout timeout) {
                    read(timeout.delay(), protection);
                }
                read(
                        branch.body(),
                        branch instanceof Stmt.Guarded guarded
                                ? inside(sections.get(guarded), protection)
                                : protection);
            }
        } else {
            Trees.expressions(stmt).forEach(expr -> read(expr, protection));
            Trees.children(stmt).forEach(child -> read(child, protection));
        }
    }

    private void read(Expr root, @Nullable Protection protection) {
        Trees.eachExpression(root, expr -> {
            if (expr instanceof Expr.Read read && read.variable().kind() == Variable.Kind.FIELD) {
                note(read.variable(), new Use(false, protection));
            } else if (expr instanceof Expr.MethodCall call) {
                call(medium.method(call.method()), protection);
            }
            Members.writtenFields(program, medium, expr).forEach(field -> note(field, new Use(true, protection)));
        });
    }

    private void note(Variable field, Use use) {
        uses.computeIfAbsent(field, key -> new HashSet<>()).add(use);
    }

    private static @Nullable Protection inside(BoundAwait.@Nullable Section section, @Nullable Protection outer) {
        Protection protection = outer;
        if (section != null) {
            for (Entry entry : section.test) {
                protection = new Protection(Protection.Kind.TESTED, entry, protection);
            }
            for (Entry entry : section.set) {
                protection = new Protection(Protection.Kind.HOLDS, entry, protection);
            }
        }
        return protection;
    }
}
