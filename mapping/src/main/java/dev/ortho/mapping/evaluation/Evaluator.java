package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Program;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Computes pure expressions. Top-level constants are computed when first read, and once. */
public final class Evaluator {
    private final Program program;
    private final Budget budget = new Budget();
    private final Values values;
    private final Calls calls;
    private final Overwrites overwrites;
    private final Map<String, Object> constants = new HashMap<>();

    public Evaluator(Program program) {
        this.program = program;
        this.values = new Values(program, budget);
        this.overwrites = new Overwrites(program);
        this.calls = new Calls(program, this, values, budget);
    }

    /**
     * The value of an expression, which may share storage with constants and with the scope, and must not be written.
     *
     * @throws EvaluationException if it fails, or does not end
     */
    public Object evaluate(Expr expr, Scope scope) {
        budget.reset();
        try {
            return value(expr, scope);
        } catch (StackOverflowError e) {
            throw new EvaluationException(expr.location(), Budget.tooDeep().getMessage());
        } catch (OutOfMemoryError e) {
            throw new EvaluationException(expr.location(), ModelFailure.outOfMemory());
        }
    }

    Object value(Expr expr, Scope scope) {
        budget.spend(1);
        budget.enter();
        try {
            Object value = compute(expr, scope);
            budget.leave();
            return value;
        } catch (ModelFailure failure) {
            throw new EvaluationException(expr.location(), failure.getMessage());
        }
    }

    /** The value in storage of its own, ready to be stored. */
    Object owned(Expr expr, Scope scope) {
        Object value = value(expr, scope);
        boolean fresh = expr instanceof Expr.Invocation
                || expr instanceof Expr.NewArray
                || expr instanceof Expr.Aggregate
                || expr instanceof Expr.Zero;
        return fresh ? value : values.copy(value);
    }

    /** The value of an operand, which stays as it is now whatever the rest of the whole expression writes. */
    Object operand(Expr operand, Expr whole, Scope scope) {
        Object value = value(operand, scope);
        return value instanceof Object[] && overwrites.mayChange(operand, whole) ? values.copy(value) : value;
    }

    boolean holds(Expr condition, Scope scope) {
        return (Boolean) value(condition, scope);
    }

    Place place(Expr expr, Scope scope) {
        if (expr instanceof Expr.Member e) {
            int field = values.fieldIndex((Type.Struct) e.struct().type(), e.field());
            return new Place((Object[]) value(e.struct(), scope), field);
        } else if (expr instanceof Expr.Index e) {
            Object[] array = (Object[]) value(e.array(), scope);
            int index = (Integer) value(e.index(), scope);
            if (index < 0 || index >= array.length) {
                throw ModelFailure.badIndex(index, array.length);
            }
            return new Place(array, index);
        }
        return scope.placeOf(((Expr.Read) expr).variable());
    }

    private Object compute(Expr expr, Scope scope) {
        if (expr instanceof Expr.Literal e) {
            return e.value();
        } else if (expr instanceof Expr.Read || expr instanceof Expr.Index || expr instanceof Expr.Member) {
            return place(expr, scope).get();
        } else if (expr instanceof Expr.Binary e) {
            return binary(e, scope);
        } else if (expr instanceof Expr.Update e) {
            return update(e, scope);
        } else if (expr instanceof Expr.Assign e) {
            Place place = place(e.place(), scope);
            place.set(owned(e.value(), scope));
            return place.get();
        } else if (expr instanceof Expr.Convert e) {
            return values.convert(
                    value(e.operand(), scope), scope.resolve(e.operand().type()), e.type());
        } else if (expr instanceof Expr.Call e) {
            return calls.call(e, scope);
        } else if (expr instanceof Expr.Conditional e) {
            return value(holds(e.condition(), scope) ? e.whenTrue() : e.whenFalse(), scope);
        } else if (expr instanceof Expr.Negate e) {
            return Scalars.negate(value(e.operand(), scope), e.type());
        } else if (expr instanceof Expr.Not e) {
            return Scalars.not(value(e.operand(), scope));
        } else if (expr instanceof Expr.Length e) {
            Object operand = value(e.operand(), scope);
            return operand instanceof String text ? text.length() : ((Object[]) operand).length;
        } else if (expr instanceof Expr.Constant e) {
            return constant(e.name());
        } else if (expr instanceof Expr.PortCount e) {
            return scope.lengthOf(e.port());
        } else if (expr instanceof Expr.Zero e) {
            return values.zero(scope.resolve(e.type()));
        } else if (expr instanceof Expr.NewArray e) {
            return newArray(e, scope);
        } else if (expr instanceof Expr.Aggregate e) {
            return e.parts().stream().map(part -> owned(part, scope)).toArray();
        }
        throw new ModelFailure("this cannot be computed before the run");
    }

    private Object binary(Expr.Binary expr, Scope scope) {
        Operator operator = expr.operator();
        if (operator == Operator.AND_THEN) {
            return holds(expr.left(), scope) && holds(expr.right(), scope);
        } else if (operator == Operator.OR_ELSE) {
            return holds(expr.left(), scope) || holds(expr.right(), scope);
        }
        Object left = operand(expr.left(), expr, scope);
        Object right = value(expr.right(), scope);
        if (left instanceof Object[]) {
            return values.equal(left, right) == (operator == Operator.EQUAL);
        }
        budget.spendOn(left);
        budget.spendOn(right);
        return Scalars.apply(
                operator, left, expr.left().type(), right, expr.right().type());
    }

    private Object update(Expr.Update expr, Scope scope) {
        Place place = place(expr.place(), scope);
        Type stored = expr.place().type();
        Object old = place.get();
        Object left = values.convert(old, stored, expr.operandType());
        Object right = value(expr.value(), scope);
        Object result = Scalars.apply(
                expr.operator(), left, expr.operandType(), right, expr.value().type());
        budget.spendOn(result);
        place.set(values.convert(result, expr.operandType(), stored));
        return expr.yieldsOld() ? old : place.get();
    }

    private Object newArray(Expr.NewArray expr, Scope scope) {
        List<Integer> lengths = expr.lengths().stream()
                .map(length -> (Integer) value(length, scope))
                .toList();
        long elements = 1;
        for (int length : lengths) {
            if (length < 0) {
                throw ModelFailure.negativeLength(length);
            }
            elements *= length;
            if (elements > Limit.ELABORATION_ARRAY.most()) {
                throw Limit.ELABORATION_ARRAY.arrayTooLarge(elements);
            }
        }
        return values.newArray((Type.Array) scope.resolve(expr.type()), lengths);
    }

    private Object constant(String name) {
        Object value = constants.get(name);
        if (value == null) {
            value = value(program.declaration(name, Declaration.Constant.class).value(), new Scope(Map.of()));
            constants.put(name, value);
        }
        return value;
    }
}
