package dev.ortho.systemc;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Type;
import dev.ortho.simulator.codegen.Access;
import dev.ortho.systemc.Code.Precedence;
import java.util.List;
import java.util.Objects;

/** Writes assignments. The indices of the place come first, then the value, and only then is the place looked up. */
final class Assignments {
    private final Body body;
    private final Sequencer sequencer;

    Assignments(Body body) {
        this.body = body;
        sequencer = body.sequencer;
    }

    Code assign(Expr.Assign assign) {
        Expr place = sequencer.settle(assign.place(), List.of(assign.value()), index -> false);
        boolean movesPlace =
                !Effects.indices(place).isEmpty() && sequencer.isChanged(place, body.effects.of(assign.value()));
        Expr value = movesPlace ? sequencer.hold(assign.value()) : assign.value();
        Code code = body.expressions.writeOwned(value);
        if (Passing.isCostly(value.type()) && liesIn(assign.value(), place)) {
            code = Code.call(body.scope.type(value.type()), code);
        }
        return Code.of(body.expressions.place(place).text() + " = " + code.text(), Precedence.ASSIGNMENT);
    }

    /** With {@code yields}, the result has the value of the expression. */
    Code update(Expr.Update update, boolean yields) {
        Type type = update.place().type();
        boolean conflicts = sequencer.conflicts(update.place(), List.of(update.value()));
        boolean needsOld = yields && update.yieldsOld();
        if (type.equals(update.operandType()) && Operators.hasCompound(update.operator(), type) && !conflicts) {
            String symbol = update.operator().symbol();
            String written = body.context.comments.text(update.location());
            if (Operators.isWrapped(type)
                    && isStep(update)
                    && (update.yieldsOld() || written.startsWith(symbol + symbol))) {
                Code place = body.expressions.write(update.place());
                return update.yieldsOld() ? Code.of(place.text() + symbol + symbol) : place.prefixed(symbol + symbol);
            } else if (!needsOld) {
                String place = body.expressions.write(update.place()).text();
                return Code.of(
                        place + " " + symbol + "= "
                                + body.expressions.write(update.value()).text(),
                        Precedence.ASSIGNMENT);
            }
        }
        return expand(update, conflicts, needsOld);
    }

    private Code expand(Expr.Update update, boolean conflicts, boolean needsOld) {
        Location location = update.location();
        Expr place = sequencer.settle(
                update.place(),
                List.of(update.value()),
                index -> !body.effects.of(index).isPure() || sequencer.conflicts(index, List.of(update)));
        Expr old = conflicts || needsOld ? sequencer.snapshot(place) : place;
        Expr result = new Expr.Binary(
                update.operator(),
                new Expr.Convert(old, update.operandType(), location),
                update.value(),
                update.operandType(),
                location);
        Code store = assign(
                new Expr.Assign(place, new Expr.Convert(result, place.type(), location), place.type(), location));
        if (!needsOld) {
            return store;
        }
        body.out.add(store.text() + ";");
        return body.expressions.write(old);
    }

    /** Whether storing a value could destroy it half way. Copying something onto itself does no harm. */
    private boolean liesIn(Expr value, Expr place) {
        Access target = Objects.requireNonNull(Access.of(place));
        boolean copies = Access.of(value) != null && !body.expressions.isMovable(value);
        return Effects.anchors(value).stream()
                .anyMatch(source -> body.effects.overlap(source, target) && !(copies && source.equals(target)));
    }

    private static boolean isStep(Expr.Update update) {
        return (update.operator() == Operator.ADD || update.operator() == Operator.SUBTRACT)
                && update.value() instanceof Expr.Literal step
                && ((Number) step.value()).longValue() == 1;
    }
}
