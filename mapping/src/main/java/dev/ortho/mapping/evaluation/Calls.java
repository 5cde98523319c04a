package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Calls top-level functions, written in the language or native. */
final class Calls {
    /** What a call of a void function yields. Nothing reads it. */
    static final Object NOTHING = false;

    private final Program program;
    private final Evaluator evaluator;
    private final Values values;
    private final Budget budget;
    private final BuiltinCalls builtins;

    Calls(Program program, Evaluator evaluator, Values values, Budget budget) {
        this.program = program;
        this.evaluator = evaluator;
        this.values = values;
        this.budget = budget;
        this.builtins = new BuiltinCalls(budget);
    }

    Object call(Expr.Call call, Scope scope) {
        Routine routine = program.function(call.function());
        if (routine.kind() == Routine.Kind.JAVA) {
            throw new ModelFailure("'" + routine.name() + "' calls Java, which runs only during a simulation;"
                    + " call it in a process or in a field's initializer, and not for a netlist");
        }
        Intrinsic intrinsic = Intrinsic.of(routine);
        if (intrinsic == Intrinsic.ASSERT) {
            if (!evaluator.holds(call.arguments().get(0), scope)) {
                throw ModelFailure.assertion(
                        (String) evaluator.value(call.arguments().get(1), scope));
            }
            return NOTHING;
        }
        List<Place> arguments = arguments(call, routine, scope);
        Stmt.Block body = routine.body();
        if (body == null) {
            return intrinsic == null
                    ? builtins.call(routine, arguments)
                    : intrinsic(intrinsic, routine, arguments, scope.resolve(call.type()));
        }
        Scope inner = new Scope(Type.bind(routine.typeParameters(), scope.resolve(call.typeArguments())));
        for (int i = 0; i < arguments.size(); i++) {
            inner = inner.withPlace(routine.parameters().get(i), arguments.get(i));
        }
        budget.enterCall();
        try {
            return new Activation(evaluator, values, budget, inner).run(body);
        } catch (EvaluationException e) {
            throw e.location().file().standard() ? new EvaluationException(call.location(), e.getMessage()) : e;
        } finally {
            budget.leaveCall();
        }
    }

    private List<Place> arguments(Expr.Call call, Routine routine, Scope scope) {
        List<Place> arguments = new ArrayList<>(call.arguments().size());
        for (int i = 0; i < call.arguments().size(); i++) {
            Expr argument = call.arguments().get(i);
            arguments.add(
                    routine.parameters().get(i).kind() == Variable.Kind.REFERENCE
                            ? evaluator.place(argument, scope)
                            : new Place(new Object[] {evaluator.operand(argument, call, scope)}, 0));
        }
        return arguments;
    }

    private Object intrinsic(Intrinsic intrinsic, Routine routine, List<Place> arguments, Type result) {
        Object[] a = arguments.stream().map(Place::get).toArray();
        switch (intrinsic) {
            case TAKE -> {
                arguments.get(0).set(values.zero(result));
                return a[0];
            }
            case COPY -> copy((Object[]) a[0], (Integer) a[1], (Object[]) a[2], (Integer) a[3], (Integer) a[4]);
            case FILL -> {
                ModelFailure.checkRange((Integer) a[1], (Integer) a[2], ((Object[]) a[0]).length);
                values.fill((Object[]) a[0], (Integer) a[1], (Integer) a[2], a[3]);
            }
            default -> throw new ModelFailure("'" + routine.name() + "' cannot be called before the run");
        }
        return NOTHING;
    }

    private void copy(Object[] from, int fromIndex, Object[] to, int toIndex, int count) {
        ModelFailure.checkRange(fromIndex, count, from.length);
        ModelFailure.checkRange(toIndex, count, to.length);
        System.arraycopy(values.copy(Arrays.copyOfRange(from, fromIndex, fromIndex + count)), 0, to, toIndex, count);
    }
}
