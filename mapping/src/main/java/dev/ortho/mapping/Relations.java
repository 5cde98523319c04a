package dev.ortho.mapping;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Formula;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What the netlists say about actions from outside their code, with every path resolved. Instances are given by id.
 * Each list is in the order of elaboration.
 */
public record Relations(
        List<SynchClass> classes,
        List<Mapping> mappings,
        List<Exclusion> exclusions,
        List<Annotation> annotations,
        List<Constraint> constraints) {

    public static final Relations NONE = new Relations(List.of(), List.of(), List.of(), List.of(), List.of());

    /** The process of an action whose path starts at a medium. */
    public static final int ANY_PROCESS = -1;

    /** The label of an action that is a whole method. */
    public static final int NO_LABEL = -1;

    /** The manager of an annotation with {@code delay}. */
    public static final int GLOBAL_TIME = -1;

    /** Visits every mention of an action, with the arguments that are computed there. */
    public void eachAction(BiConsumer<Action, List<Argument>> visitor) {
        classes.forEach(synch -> synch.members.forEach(event -> visitor.accept(event.action, List.of())));
        mappings.forEach(mapping -> visitor.accept(mapping.action, mapping.arguments));
        exclusions.forEach(exclusion -> exclusion.actions.forEach(action -> visitor.accept(action, List.of())));
        annotations.forEach(annotation -> visitor.accept(annotation.event.action, annotation.arguments));
        constraints.forEach(constraint -> constraint.events.forEach(event -> visitor.accept(event.action, List.of())));
    }

    /**
     * An action. Two paths to the same one give equal values.
     *
     * @param instance the component that has the code
     * @param routine the id of that component's method
     * @param label the id of a labelled statement in it
     * @param process who must be running it; for a process's own code, that process
     */
    public record Action(int instance, String routine, int label, int process) {}

    public record Event(Action action, Edge edge) {}

    /**
     * An equivalence class of simultaneous events (Yang et al., section 4.1).
     *
     * @param members the events other than those of services
     * @param begins the mappings, by position, whose service begins with this class
     * @param ends those whose service ends with it
     * @param location the first {@code synch} or {@code map} that is part of it
     */
    public record SynchClass(List<Event> members, List<Integer> begins, List<Integer> ends, Location location) {}

    /** A formula with the type arguments of its netlist, and the values of its {@code Fixed} inputs in order. */
    public record Argument(Formula formula, List<Type> typeArguments, List<Object> fixed) {}

    /** Each is in the {@code begins} of one class, which has the action's beginning, and likewise in the {@code ends} of one. */
    public record Mapping(Action action, int task, String service, List<Argument> arguments, Location location) {}

    public record Exclusion(List<Action> actions, Location location) {}

    public record Annotation(Event event, int manager, List<Argument> arguments, Location location) {}

    /** The name is unique in the design. The limits are the kind's, with times in picoseconds. */
    public record Constraint(
            String name, ConstraintKind kind, List<Event> events, List<Long> limits, Location location) {}
}
