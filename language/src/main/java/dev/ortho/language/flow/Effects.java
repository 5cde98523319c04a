package dev.ortho.language.flow;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.language.flow.Footprint.Cause;
import dev.ortho.language.flow.Footprint.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The effects of every routine, with those of all that it calls. */
final class Effects {
    private final Program program;
    private final Map<String, Routine> routines = new LinkedHashMap<>();
    private final Map<String, Footprint> footprints = new HashMap<>();

    Effects(Program program) {
        this.program = program;
        routines.putAll(program.functions());
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Component component) {
                component.methods().forEach(method -> routines.put(method.id(), method));
            } else if (declaration instanceof Declaration.Interface definition) {
                definition.functions().forEach(function -> routines.put(function.id(), function));
            }
        }
        for (Routine routine : routines.values()) {
            Footprint footprint = new Footprint(routines);
            if (routine.body() != null) {
                footprint.add(routine.body());
            }
            footprints.put(routine.id(), footprint);
        }
        propagate();
    }

    Collection<Routine> routines() {
        return routines.values();
    }

    Routine routine(String id) {
        return Objects.requireNonNull(routines.get(id));
    }

    boolean isTopLevel(Routine routine) {
        return program.functions().containsKey(routine.id());
    }

    Footprint of(Routine routine) {
        return Objects.requireNonNull(footprints.get(routine.id()));
    }

    Footprint of(Expr expr) {
        Footprint footprint = new Footprint(routines);
        footprint.add(expr);
        for (Use use : footprint.uses()) {
            for (Effect effect : of(use.callee()).effects().keySet()) {
                inherit(footprint, use, effect);
            }
        }
        return footprint;
    }

    private void propagate() {
        record Caller(Routine routine, Use use) {}
        Map<String, List<Caller>> callers = new HashMap<>();
        BiConsumer<Routine, Use> connect =
                (routine, use) -> callers.computeIfAbsent(use.callee().id(), id -> new ArrayList<>())
                        .add(new Caller(routine, use));
        routines.values().forEach(routine -> of(routine).uses().forEach(use -> connect.accept(routine, use)));
        // Which medium is behind a port is not known yet, so an eval function does what any implementation does.
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Component medium) {
                medium.implementations().forEach((id, method) -> {
                    Routine function = routines.get(id);
                    if (function != null && function.kind() == Routine.Kind.EVAL) {
                        connect.accept(
                                function,
                                new Use(routine(method), routine(method).location()));
                    }
                });
            }
        }
        for (Effect effect : Effect.values()) {
            Deque<Routine> open = routines.values().stream()
                    .filter(routine -> of(routine).effects().containsKey(effect))
                    .collect(Collectors.toCollection(ArrayDeque::new));
            while (!open.isEmpty()) {
                for (Caller caller : callers.getOrDefault(open.remove().id(), List.of())) {
                    if (inherit(of(caller.routine()), caller.use(), effect)) {
                        open.add(caller.routine());
                    }
                }
            }
        }
    }

    /** Gives the caller an effect that the callee has, and says whether it is new there. */
    private boolean inherit(Footprint caller, Use use, Effect effect) {
        Routine callee = use.callee();
        if (caller.effects().containsKey(effect) || !effect.escapes(callee, isTopLevel(callee))) {
            return false;
        }
        Cause cause = Objects.requireNonNull(of(callee).effects().get(effect));
        String deed =
                callee.body() == null ? cause.deed() + " as it is implemented at " + cause.location() : cause.deed();
        caller.effects().put(effect, new Cause(use.location(), deed, callee));
        return true;
    }
}
