package dev.ortho.systemc;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.codegen.Moves;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Keeps the order from left to right, by computing an operand into a temporary wherever a later one could tell. */
final class Sequencer {
    private final Body body;
    private final Set<Variable> temporaries = new HashSet<>();
    private final Set<Variable> owned = new HashSet<>();

    Sequencer(Body body) {
        this.body = body;
    }

    /** Writes operands that C++ may then evaluate in any order. */
    List<Code> operands(List<Expr> operands, Function<Expr, Code> writer) {
        List<Code> codes = new ArrayList<>();
        boolean harmless =
                operands.stream().allMatch(operand -> body.effects.of(operand).isPure());
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            codes.add(writer.apply(harmless ? operand : before(operand, operands.subList(i + 1, operands.size()))));
        }
        return codes;
    }

    /** An expression that has the operand's present value, whatever the later ones do. */
    Expr before(Expr operand, List<Expr> later) {
        if (later.stream().anyMatch(other -> isChanged(operand, body.effects.of(other)))) {
            return snapshot(operand);
        }
        return conflicts(operand, later) ? hold(operand) : operand;
    }

    boolean conflicts(Expr operand, List<Expr> others) {
        return !body.inGuard && others.stream().anyMatch(other -> body.effects.conflict(operand, other));
    }

    boolean isChanged(Expr value, Effects.Summary code) {
        return !body.inGuard && body.effects.changes(code, value);
    }

    /**
     * The same place, with those of its indices computed now that must not wait. It is looked up only afterwards.
     *
     * @param isVolatile picks further indices that must not wait
     */
    Expr settle(Expr place, List<Expr> later, Predicate<Expr> isVolatile) {
        if (place instanceof Expr.Member member) {
            Expr struct = settle(member.struct(), later, isVolatile);
            return new Expr.Member(struct, member.field(), member.type(), member.location());
        } else if (place instanceof Expr.Index element) {
            Expr index = element.index();
            Expr array = settle(
                    element.array(),
                    Stream.concat(Stream.of(index), later.stream()).toList(),
                    isVolatile);
            boolean disturbsLookup = !Effects.indices(array).isEmpty() && conflicts(index, List.of(array));
            boolean now = disturbsLookup || conflicts(index, later) || isVolatile.test(index);
            return new Expr.Index(array, now ? hold(index) : index, element.type(), element.location());
        }
        return place;
    }

    /** Evaluates it now. If it is part of a variable, the result only refers to that. */
    Expr hold(Expr expr) {
        if (isSteady(expr)) {
            return expr;
        } else if (!Passing.isCostly(expr.type())) {
            return declare("const %s", expr, body.expressions.write(expr));
        }
        Code code = body.expressions.isMovable(expr) ? body.expressions.writeOwned(expr) : body.expressions.write(expr);
        return code.isStorage() ? declare("const %s&", expr, code) : own(expr, code);
    }

    /** Evaluates it now, into something that no other code can change. */
    Expr snapshot(Expr expr) {
        if (isSteady(expr) || !Passing.isCostly(expr.type())) {
            return hold(expr);
        }
        return Effects.isInsideShared(expr) ? hold(pinShared(expr)) : copy(expr);
    }

    /** A variable of its own with the value. */
    Expr.Read copy(Expr expr) {
        return own(expr, body.expressions.writeOwned(expr));
    }

    /** The same part of a {@code Shared}, reached through a copy of that, which costs nothing and keeps it alive. */
    Expr pinShared(Expr expr) {
        if (expr instanceof Expr.Member member) {
            Expr struct = Moves.isSharedValue(member) ? copy(member.struct()) : pinShared(member.struct());
            return new Expr.Member(struct, member.field(), member.type(), member.location());
        } else if (expr instanceof Expr.Index element) {
            return new Expr.Index(pinShared(element.array()), element.index(), element.type(), element.location());
        }
        return copy(expr);
    }

    Expr.Read own(Expr like, Code value) {
        Expr.Read temporary = declare("%s", like, value);
        owned.add(temporary.variable());
        return temporary;
    }

    boolean isOwned(Variable variable) {
        return owned.contains(variable);
    }

    /** For an expression that is not always evaluated, or more than once: the statements that it needs go inside it. */
    Code isolated(Type type, Supplier<Code> writer) {
        List<Code> result = new ArrayList<>();
        Lines inner = body.capture(() -> result.add(writer.get()));
        if (inner.isEmpty()) {
            return result.get(0);
        }
        inner.add("return " + result.get(0).text() + ";");
        return Code.of(new Lines()
                .block("[&]() -> " + body.scope.type(type), inner, "()")
                .toString());
    }

    private Expr.Read declare(String form, Expr like, Code value) {
        Variable variable = body.newLocal("t" + (temporaries.size() + 1), like);
        temporaries.add(variable);
        body.out.add(form.replace("%s", body.scope.type(like.type())) + " " + body.nameOf(variable) + " = "
                + value.text() + ";");
        return new Expr.Read(variable, like.location());
    }

    private boolean isSteady(Expr expr) {
        return expr instanceof Expr.Literal
                || expr instanceof Expr.Constant
                || (expr instanceof Expr.Read read && temporaries.contains(read.variable()));
    }
}
