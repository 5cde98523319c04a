package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.analysis.Members;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One C++ class: the instances of a component for which the weaver and the optimizer leave the same code. */
final class Variant {
    /** What a row of its link table holds, for each woven operation that has one. */
    static final Map<String, String> LINK_TARGETS = Map.of(
            "$meet",
            "Member",
            "$offer",
            "Mapping*",
            "$request",
            "Manager*",
            "$probe",
            "Probe",
            "$exclude",
            "Locks",
            "$release",
            "Locks",
            "$serve",
            "Services",
            "$row",
            "Applies");

    /**
     * What is left of a test or set list.
     *
     * @param own the medium's own interfaces, if it names no others
     * @param isWired whether it names others, so that a netlist must fill it in
     */
    record ListPlan(List<Integer> own, boolean isWired) {
        static final ListPlan EMPTY = new ListPlan(List.of(), false);
    }

    /** The lists are by guarded branch. */
    record AwaitPlan(boolean watchesItself, List<ListPlan> tests, List<ListPlan> sets) {}

    /**
     * What the analysis says about an instance.
     *
     * @param counted the interfaces whose use is recorded
     * @param checked the interfaces whose calls look for a holder
     * @param isWatched whether a guard can wait for its fields
     * @param isInRing whether its ports lead to media that are bound in a circle, whose calls may never end
     */
    record Traits(
            Set<Integer> counted,
            Set<Integer> checked,
            boolean isWatched,
            boolean isInRing,
            List<AwaitPlan> awaits,
            Channel channel) {}

    /** The members that one {@code await} refers to. A name is empty where it needs none. */
    record AwaitNames(AwaitPlan plan, String watched, List<String> tests, List<String> sets) {}

    record Link(String operation, String name) {}

    final String className;
    final Declaration.Component component;
    final Traits traits;
    final CppScope scope;
    final Effects effects;

    /** By position among the medium's interfaces. */
    final Map<Integer, String> entries = new TreeMap<>();

    /** By position among the instance's link tables. */
    final Map<Integer, Link> links = new TreeMap<>();

    final List<AwaitNames> awaits = new ArrayList<>();
    final String channel;

    private final Context context;
    private final IdentityHashMap<Stmt.Await, AwaitNames> byStatement = new IdentityHashMap<>();
    private final Map<Object, String> members = new HashMap<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> quiet = new HashSet<>();

    Variant(Context context, Declaration.Component component, Traits traits) {
        this.context = context;
        this.component = component;
        this.traits = traits;
        className = context.globals.anotherClass(component.name());
        effects = new Effects(context.program, context.writes, component);
        scope = CppScope.ofModule(context.globals, component.typeParameters());
        scope.names.block(className);
        component.implementations().keySet().forEach(id -> scope.names.block(context.globals.interfaceFunction(id)));
        findCalls();
        nameMembers();
        channel = traits.channel == Channel.NONE ? "" : scope.fresh("channel");
        nameCoordination();
    }

    /** Those of all its methods, in order. */
    static List<Stmt.Await> awaitsOf(Declaration.Component component) {
        List<Stmt.Await> found = new ArrayList<>();
        for (Routine method : component.methods()) {
            Trees.eachStatement(Members.body(method), stmt -> {
                if (stmt instanceof Stmt.Await await) {
                    found.add(await);
                }
            });
        }
        return found;
    }

    /** The name of a field, a parameter or a port. */
    String nameOf(Object member) {
        return Objects.requireNonNull(members.get(member));
    }

    String methodName(String id) {
        return nameOf(id);
    }

    AwaitNames namesOf(Stmt.Await await) {
        return Objects.requireNonNull(byStatement.get(await));
    }

    /** Whether it can be called where calls are no events. */
    boolean mayRunQuietly(Routine method) {
        return quiet.contains(method.id());
    }

    /** Whether the method is itself the override of its interface function. If not, an override calls it. */
    boolean isOverride(Routine method) {
        List<Routine> functions = context.passing.implementedBy(component, method);
        return functions.size() == 1
                && hookOf(method) == null
                && !(called.contains(method.id()) && checkedEntry(functions.get(0)) != null);
    }

    /** The entry at which a call of an interface function looks for a holder, if it does. */
    @Nullable
    String checkedEntry(Routine function) {
        int declaring = Members.declaringInterface(context.program, component, function.id());
        return traits.checked.contains(declaring) ? entries.getOrDefault(declaring, "") : null;
    }

    /** The virtual function of the run-time support that a method is, if any. */
    @Nullable
    String hookOf(Routine method) {
        Declaration.Manager manager = component.manager();
        boolean isHook = manager == null
                ? component.kind() != Declaration.Component.Kind.MEDIUM
                        && Members.thread(component).id().equals(method.id())
                : Arrays.asList(manager.resolve(), manager.stable(), manager.postcond())
                        .contains(method.id());
        return isHook ? method.name() : null;
    }

    private void findCalls() {
        Consumer<Expr> quietly = root -> Trees.eachExpression(root, expr -> {
            if (expr instanceof Expr.MethodCall call) {
                called.add(call.method());
                markQuiet(component.method(call.method()));
            }
        });
        component.fields().forEach(field -> quietly.accept(field.value()));
        for (Stmt.Await await : awaitsOf(component)) {
            await.branches().stream()
                    .filter(Stmt.Guarded.class::isInstance)
                    .forEach(branch -> quietly.accept(((Stmt.Guarded) branch).guard()));
        }
        for (Routine method : component.methods()) {
            called.addAll(effects.reachedFrom(method).keySet());
            boolean isEval = Stream.concat(Stream.of(method), context.passing.implementedBy(component, method).stream())
                    .anyMatch(each -> each.kind() == Routine.Kind.EVAL);
            if (isEval || (component.manager() != null && hookOf(method) != null)) {
                markQuiet(method);
            }
        }
    }

    private void markQuiet(Routine method) {
        quiet.add(method.id());
        quiet.addAll(effects.reachedFrom(method).keySet());
    }

    private void nameMembers() {
        Namer names = scope.names;
        Predicate<String> isHook =
                name -> Globals.HOOKS.contains(name) && (component.manager() != null) != name.equals("thread");
        component.ports().forEach(port -> members.put(port, names.claim(port.name(), isHook)));
        for (Declaration.Setting setting : component.settings()) {
            String name = setting.variable().name();
            members.put(
                    setting.variable(), names.claim(name.startsWith("$") ? "fixed" + name.substring(1) : name, isHook));
        }
        component
                .fields()
                .forEach(field -> members.put(
                        field.variable(), names.claim(field.variable().name(), isHook)));
        for (Routine method : component.methods()) {
            String hook = hookOf(method);
            if (hook != null) {
                members.put(method.id(), hook);
            } else if (isOverride(method)) {
                members.put(
                        method.id(),
                        context.globals.interfaceFunction(context.passing
                                .implementedBy(component, method)
                                .get(0)
                                .id()));
            } else {
                members.put(method.id(), names.claim(wish(method), isHook));
            }
        }
    }

    private String wish(Routine method) {
        if (method.id().endsWith(Woven.BODY)) {
            return method.name() + "Body";
        }
        boolean isOverloaded = component.methods().stream()
                        .filter(other -> other.name().equals(method.name())
                                && !other.id().endsWith(Woven.BODY))
                        .count()
                > 1;
        return isOverloaded ? Globals.withTypes(method) : method.name();
    }

    private void nameCoordination() {
        Stream.concat(traits.counted.stream(), traits.checked.stream())
                .sorted()
                .forEach(index -> entries.computeIfAbsent(
                        index,
                        i -> scope.fresh(
                                Globals.simpleName(component.interfaces().get(i).name()) + "Entry")));
        List<Stmt.Await> statements = awaitsOf(component);
        for (AwaitPlan plan : traits.awaits) {
            int number = awaits.size() + 1;
            AwaitNames names = new AwaitNames(
                    plan,
                    plan.watchesItself ? "" : scope.fresh("watched" + number),
                    nameLists(plan.tests, "test" + number),
                    nameLists(plan.sets, "set" + number));
            byStatement.put(statements.get(awaits.size()), names);
            awaits.add(names);
        }
        Map<Integer, String> operations = new TreeMap<>();
        for (Routine method : component.methods()) {
            Trees.eachExpression(Members.body(method), expr -> {
                if (Natives.tableOf(expr) >= 0) {
                    String operation = ((Expr.Call) expr).function();
                    // The lookup of a row comes first, and then the operation that says what the rows hold.
                    operations.put(Natives.tableOf(expr), operation);
                }
            });
        }
        operations.forEach((table, operation) ->
                links.put(table, new Link(operation, scope.fresh(operation.substring(1) + "Link" + table))));
    }

    private List<String> nameLists(List<ListPlan> lists, String wish) {
        return lists.stream()
                .map(list -> list.equals(ListPlan.EMPTY) ? "" : scope.fresh(wish))
                .toList();
    }
}
