package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** How each parameter of a unit is passed. */
final class Conventions {
    private record Slot(Unit unit, Variable parameter) {}

    private final Program program;
    private final Units units;
    private final Writes writes;
    private final IdentityHashMap<Routine, Moves> moves = new IdentityHashMap<>();
    private final Map<Slot, Boolean> boxed = new HashMap<>();
    private final Map<Slot, Boolean> owned = new HashMap<>();

    Conventions(Program program, Units units, Writes writes) {
        this.program = program;
        this.units = units;
        this.writes = writes;
    }

    Moves moves(Unit unit) {
        return moves.computeIfAbsent(unit.routine, routine -> new Moves(unit.component(), unit.body(), writes));
    }

    /**
     * Whether a {@code ref} parameter comes in an array of one, which the caller writes back. An array or a struct
     * needs that only if the callee may replace it as a whole.
     */
    boolean isBoxed(Unit unit, Variable parameter) {
        if (parameter.kind() != Variable.Kind.REFERENCE) {
            return false;
        }
        return !ValueTypes.isComposite(unit.resolve(parameter.type()))
                || decide(
                        boxed,
                        new Slot(unit, parameter),
                        true,
                        () -> Trees.anyExpression(unit.body(), expr -> replaces(unit, parameter, expr)));
    }

    /**
     * Whether the callee is given a value to keep. That is so if it always stores the parameter: a caller that no
     * longer needs the value then saves the copy, and any other makes the copy that the callee would have made.
     */
    boolean isOwned(Unit unit, Variable parameter) {
        return parameter.kind() == Variable.Kind.PARAMETER
                && ValueTypes.isComposite(unit.resolve(parameter.type()))
                && decide(
                        owned,
                        new Slot(unit, parameter),
                        false,
                        () -> moves(unit)
                                .alwaysStores(
                                        parameter,
                                        unit.body(),
                                        (call, i) -> anyOwns(units.callees(unit, call, unit.quiet), i)));
    }

    /** A question that comes up again while it is being answered gets the answer that is always safe to assume. */
    private static boolean decide(Map<Slot, Boolean> answers, Slot slot, boolean meanwhile, BooleanSupplier question) {
        Boolean known = answers.putIfAbsent(slot, meanwhile);
        if (known != null) {
            return known;
        }
        boolean answer = question.getAsBoolean();
        answers.put(slot, answer);
        return answer;
    }

    private boolean replaces(Unit unit, Variable parameter, Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            return isRead(assign.place(), parameter);
        }
        if (!(expr instanceof Expr.Invocation call)) {
            return false;
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            if (isRead(call.arguments().get(i), parameter)) {
                if (Members.intrinsic(program, call) == Intrinsic.TAKE) {
                    return true;
                }
                for (Unit callee : units.callees(unit, call, unit.quiet)) {
                    Variable received = callee.routine.parameters().get(i);
                    if (!(callee == unit && received.equals(parameter)) && isBoxed(callee, received)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    boolean anyOwns(List<Unit> callees, int position) {
        return callees.stream()
                .anyMatch(callee -> isOwned(callee, callee.routine.parameters().get(position)));
    }

    private static boolean isRead(Expr expr, Variable variable) {
        return expr instanceof Expr.Read read && read.variable().equals(variable);
    }
}
