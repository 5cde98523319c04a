package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Exposure;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.runtime.MediumState;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A class of instances that get the same code. */
final class Shape {
    /**
     * How one {@code await} is compiled.
     *
     * @param table its position among the instance's tables, or {@link #NO_TABLE} if it only watches its own medium
     * @param gated whether a process's own code must pass a gate for it
     * @param tests whether each guarded branch still has a test list
     * @param sets whether each still has a set list
     */
    record AwaitPlan(int table, boolean canBlock, boolean gated, List<Boolean> tests, List<Boolean> sets) {
        static final int NO_TABLE = -1;
    }

    /**
     * What the analysis says about an instance.
     *
     * @param counted the interfaces whose use is recorded
     * @param checked the interfaces whose calls look for a holder
     * @param watched whether a change to its fields must wake someone
     */
    record Traits(
            Set<Integer> counted,
            Set<Integer> checked,
            boolean gated,
            boolean watched,
            boolean ring,
            Exposure exposure) {}

    final String className;
    final Declaration.Component component;
    final Map<String, Type> bindings;
    final Traits traits;
    final IdentityHashMap<Stmt.Await, AwaitPlan> awaits;

    /** For each port, the shapes that it can lead to. */
    final List<List<Shape>> ports = new ArrayList<>();

    Shape(int number, Instance example, Traits traits, IdentityHashMap<Stmt.Await, AwaitPlan> awaits) {
        component = example.component();
        className = Jvm.className(component.name(), "c" + number);
        bindings = Type.bind(component.typeParameters(), example.typeArguments());
        this.traits = traits;
        this.awaits = awaits;
    }

    /** Every field as plain values. Code is reused between designs whose shapes have equal facts. */
    List<Object> facts() {
        List<Object> plans = new ArrayList<>();
        for (Routine method : component.methods()) {
            Trees.eachStatement(Objects.requireNonNull(method.body()), stmt -> {
                if (stmt instanceof Stmt.Await await) {
                    plans.add(Objects.<Object>requireNonNullElse(awaits.get(await), false));
                }
            });
        }
        List<List<String>> targets = ports.stream()
                .map(port -> port.stream().map(shape -> shape.className).toList())
                .toList();
        return List.of(className, component, bindings, traits, plans, targets);
    }

    boolean isMedium() {
        return component.kind() == Declaration.Component.Kind.MEDIUM;
    }

    String descriptor() {
        return Jvm.object(className);
    }

    List<Shape> targets(Port port) {
        return ports.get(Members.portIndex(component, port));
    }

    /** The type of the field that holds a port. */
    String portDescriptor(Port port) {
        return port.array()
                ? "[" + Jvm.descriptor(MediumState.class)
                : targets(port).get(0).descriptor();
    }

    static String portField(Port port) {
        return "port$" + port.name();
    }

    /** Prefixed, so that no name of a model hides a field of the base class. */
    static String field(Variable variable) {
        return "$" + variable.name();
    }
}
