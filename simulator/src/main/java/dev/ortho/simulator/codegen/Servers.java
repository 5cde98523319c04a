package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.quantities.Server;
import dev.ortho.simulator.runtime.ServerState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schedulers of the library that a {@link Server} stands in for, and the code that reaches one. */
final class Servers {
    private static final Set<String> NAMES = Stream.of(
                    "Scheduler",
                    "FirstComeFirstServed",
                    "RoundRobin",
                    "NonPreemptivePriority",
                    "PreemptivePriority",
                    "EarliestDeadlineFirst",
                    "Tdma")
            .map(name -> "ortho.quantities." + name)
            .collect(Collectors.toSet());

    private static final String REQUEST = "$request";
    private static final int REQUEST_FIELDS = 3;

    /** The types of their requests. */
    private final Set<Type> requests;

    Servers(Program program, boolean areUsed) {
        requests = NAMES.stream()
                .<Declaration>mapMulti((name, found) -> {
                    if (areUsed && program.declarations().containsKey(name)) {
                        found.accept(program.declarations().get(name));
                    }
                })
                .filter(declaration -> declaration.location().file().standard())
                .map(declaration -> requestOf((Declaration.Component) declaration))
                .collect(Collectors.toSet());
    }

    private static Type requestOf(Declaration.Component manager) {
        return ((Type.Array) Objects.requireNonNull(manager.manager()).pending().type()).element();
    }

    boolean standsInFor(Declaration.Component component) {
        return component.manager() != null && requests.contains(requestOf(component));
    }

    /** If the call makes a request of one, its arguments, with the work, priority and deadline in the struct's place. */
    @Nullable
    List<Expr> argumentsOf(Expr.Call call) {
        if (!call.function().equals(REQUEST)
                || !requests.contains(call.arguments().get(2).type())) {
            return null;
        }
        List<Expr> arguments = new ArrayList<>(call.arguments().subList(0, 2));
        arguments.addAll(((Expr.Aggregate) call.arguments().get(2)).parts().subList(0, REQUEST_FIELDS));
        return arguments;
    }

    /** Hands on what the library's initializer has put in the field {@code jobs}. */
    static void configure(Code code, Shape shape, ValueTypes types) {
        Variable jobs = shape.component.fields().stream()
                .map(Declaration.Field::variable)
                .filter(field -> field.name().equals("jobs"))
                .findFirst()
                .orElseThrow();
        code.loadThis();
        for (String member : List.of("policy", "switchCost", "slice", "slots")) {
            code.loadThis();
            code.asm.getfield(shape.className, Shape.field(jobs), types.descriptor(jobs.type()));
            types.field(jobs.type(), member).get(code);
        }
        code.call(ServerState.class, "schedule");
    }

    static void definePoll(ClassBuilder builder) {
        Code code = builder.method(0, "poll", "()V");
        LoopPoll.emit(code);
        code.returnValue("V");
    }
}
