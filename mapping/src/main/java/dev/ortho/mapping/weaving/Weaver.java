package dev.ortho.mapping.weaving;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Weaves a whole design. */
public final class Weaver {
    private record Variant(String component, List<Hook> hooks, Set<String> services) {}

    private final Hooks hooks;

    private final Program program;
    private final Map<Variant, Rewriter> variants = new HashMap<>();
    private final Map<Integer, List<List<Woven.Link>>> tables = new HashMap<>();
    private final Map<String, Boolean> serves = new HashMap<>();

    private Weaver(Design design, boolean traced, Set<Relations.Action> overlapped) {
        hooks = new Hooks(design, traced, overlapped);
        program = new Program(
                new LinkedHashMap<>(design.program().declarations()),
                new LinkedHashMap<>(design.program().functions()));
        for (Relations.Mapping mapping : design.relations().mappings()) {
            Declaration.Component task = design.instances().get(mapping.task()).component();
            Routine service = task.method(mapping.service());
            String name = Rewriter.callStruct(service.id());
            program.declarations()
                    .putIfAbsent(
                            name,
                            new Declaration.Struct(
                                    name, task.typeParameters(), service.parameters(), service.location()));
        }
    }

    /**
     * Gives the woven design.
     *
     * @param traced whether to put probes on the spans that a trace shows
     * @param substitutes by instance id, a medium to use instead, which has every function and parameter that the
     *     relations name
     */
    public static Woven weave(Design design, boolean traced, Map<Integer, Declaration.Component> substitutes) {
        return weave(design, traced, substitutes, Set.of());
    }

    /** The same, with the code of some mapped actions set apart for other threads to run. */
    public static Woven weave(
            Design design,
            boolean traced,
            Map<Integer, Declaration.Component> substitutes,
            Set<Relations.Action> overlapped) {
        Weaver weaver = new Weaver(design, traced, overlapped);
        List<Instance> instances = design.instances().stream()
                .map(instance -> weaver.weave(instance, substitutes.getOrDefault(instance.id(), instance.component())))
                .toList();
        return new Woven(
                new Design(weaver.program, design.top(), instances, design.relations(), design.netlists()),
                weaver.tables,
                weaver.hooks.probes,
                weaver.hooks.constraintProbes);
    }

    /** The name of an action's label or method. */
    public static String nameOf(Design design, Relations.Action action) {
        Routine method = design.instances().get(action.instance()).component().method(action.routine());
        Stmt.Labelled label = Trees.labelled(method, action.label());
        return label == null ? method.name() : label.name();
    }

    private Instance weave(Instance instance, Declaration.Component base) {
        Map<Hook, Map<Integer, Hooks.Row>> own = hooks.of(instance);
        if (own.isEmpty() && !serves.computeIfAbsent(base.name(), name -> hasServices(base))) {
            return instance.with(base, instance.settings());
        }
        Variant variant = new Variant(base.name(), List.copyOf(own.keySet()), hooks.mappedServices(instance));
        Rewriter rewriter = variants.computeIfAbsent(
                variant,
                v -> new Rewriter(
                        base,
                        v.hooks.stream()
                                .map(hook -> translate(hook, instance.component(), base))
                                .toList(),
                        v.services,
                        new Operations(program)));

        List<Object> settings = new ArrayList<>(instance.settings());
        List<List<Woven.Link>> links = new ArrayList<>();
        for (Map<Integer, Hooks.Row> rows : own.values()) {
            links.add(rows.entrySet().stream()
                    .map(row -> new Woven.Link(row.getKey(), row.getValue().operands()))
                    .toList());
            int fixedInputs = rows.values().iterator().next().fixed().size();
            for (int i = 0; i < fixedInputs; i++) {
                int input = i;
                settings.add(rows.values().stream()
                        .map(row -> row.fixed().get(input))
                        .toList());
            }
        }
        rewriter.offers.forEach(offer -> links.add(List.of(new Woven.Link(Relations.ANY_PROCESS, offer))));
        tables.put(instance.id(), links);
        return instance.with(rewriter.result, settings);
    }

    private static boolean hasServices(Declaration.Component component) {
        return component.methods().stream().anyMatch(method -> method.kind() == Routine.Kind.SERVICE);
    }

    /** The same hook on the substitute's implementation of the same interface function. */
    private static Hook translate(Hook hook, Declaration.Component from, Declaration.Component to) {
        if (from.name().equals(to.name())) {
            return hook;
        }
        String routine = from.implementations().entrySet().stream()
                .filter(implementation -> implementation.getValue().equals(hook.routine()))
                .map(implementation ->
                        Objects.requireNonNull(to.implementations().get(implementation.getKey())))
                .findFirst()
                .orElseThrow();
        return new Hook(
                routine,
                hook.label(),
                hook.edge(),
                hook.phase(),
                hook.filtered(),
                hook.formulas(),
                hook.typeArguments(),
                hook.payload(),
                hook.location(),
                hook.occurrence());
    }
}
