package dev.ortho.simulator.prediction;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Computes what elaboration has fixed in one instance's code: its parameters, constants, and variables that keep their
 * first value. A value is as in {@link Instance#settings}, and null if it is only known at run time.
 */
final class KnownValues {
    /** Each question may look at this many expressions, which also ends recursions. */
    private static final int EFFORT = 300;

    /** What all instances of a design share. */
    static final class Source {
        private final Program program;
        private final IdentityHashMap<Object, Initializers> initializers = new IdentityHashMap<>();

        Source(Program program) {
            this.program = program;
        }

        KnownValues of(Instance instance) {
            Declaration.Component component = instance.component();
            Initializers own = initializers.computeIfAbsent(component, key -> Initializers.of(program, component));
            return new KnownValues(this, instance, own, Map.of());
        }
    }

    private final Source source;
    private final Instance instance;
    private final Initializers initializers;
    private final Map<Variable, Object> arguments;

    private KnownValues(Source source, Instance instance, Initializers initializers, Map<Variable, Object> arguments) {
        this.source = source;
        this.instance = instance;
        this.initializers = initializers;
        this.arguments = arguments;
    }

    /** The values inside one call of a method of this instance, or of a top-level function. */
    KnownValues inside(Routine routine, List<@Nullable Object> values) {
        Map<Variable, Object> bound = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            Variable parameter = routine.parameters().get(i);
            if (values.get(i) != null && parameter.kind() == Variable.Kind.PARAMETER) {
                bound.put(parameter, values.get(i));
            }
        }
        Initializers scope = source.program.functions().containsKey(routine.id())
                ? source.initializers.computeIfAbsent(routine, key -> Initializers.of(source.program, routine))
                : initializers;
        return new KnownValues(source, instance, scope, bound);
    }

    @Nullable
    Object of(Expr expr) {
        try {
            return evaluate(expr, new int[] {EFFORT});
        } catch (ModelFailure failure) {
            return null; // The run will report it, if it gets there.
        }
    }

    List<@Nullable Object> of(List<Expr> expressions) {
        List<@Nullable Object> values = new ArrayList<>();
        expressions.forEach(expr -> values.add(of(expr)));
        return values;
    }

    /** The value that a variable starts with, whatever becomes of it. */
    @Nullable
    Object initial(Variable variable) {
        Expr value = initializers.initial(variable);
        return value == null ? null : of(value);
    }

    /** No delay of this expression is shorter. */
    long leastDuration(Expr duration) {
        if (of(duration) instanceof Long known) {
            return known;
        }
        return isBuiltin(duration, "max")
                ? Trees.operands(duration).stream()
                        .mapToLong(this::leastDuration)
                        .max()
                        .orElse(0)
                : 0;
    }

    private @Nullable Object evaluate(Expr expr, int[] effort) {
        if (--effort[0] < 0) {
            return null;
        } else if (expr instanceof Expr.Literal literal) {
            return literal.value();
        } else if (expr instanceof Expr.Read read) {
            return read(read.variable(), effort);
        } else if (expr instanceof Expr.Constant constant) {
            return evaluate(
                    source.program
                            .declaration(constant.name(), Declaration.Constant.class)
                            .value(),
                    effort);
        } else if (expr instanceof Expr.PortCount count) {
            return Members.bound(instance, count.port()).size();
        } else if (expr instanceof Expr.Conditional choice) {
            return evaluate(choice.condition(), effort) instanceof Boolean holds
                    ? evaluate(holds ? choice.whenTrue() : choice.whenFalse(), effort)
                    : null;
        }
        List<Object> operands = new ArrayList<>();
        for (Expr operand : Trees.operands(expr)) {
            Object value = evaluate(operand, effort);
            if (value == null) {
                return null;
            }
            operands.add(value);
        }
        return expr instanceof Expr.Call call ? call(call, operands, effort) : combine(expr, operands);
    }

    private @Nullable Object read(Variable variable, int[] effort) {
        if (variable.kind() == Variable.Kind.SETTING) {
            List<Declaration.Setting> settings = instance.component().settings();
            for (int i = 0; i < settings.size(); i++) {
                if (settings.get(i).variable().equals(variable)) {
                    return instance.settings().get(i);
                }
            }
        }
        Expr value = initializers.changes(variable) ? null : initializers.initial(variable);
        return value == null ? arguments.get(variable) : evaluate(value, effort);
    }

    private @Nullable Object combine(Expr expr, List<Object> operands) {
        if (expr instanceof Expr.Aggregate) {
            return operands;
        } else if (operands.isEmpty()) {
            return null;
        } else if (operands.get(0) instanceof List<?> parts) {
            return part(expr, parts, operands);
        } else if (expr instanceof Expr.Binary binary && !(operands.get(0) instanceof String)) {
            boolean isPlain = binary.left().type() instanceof Type.Primitive
                    || binary.left().type() instanceof Type.Enumeration;
            return isPlain
                    ? Scalars.apply(
                            binary.operator(),
                            operands.get(0),
                            binary.left().type(),
                            operands.get(1),
                            binary.right().type())
                    : null;
        } else if (expr instanceof Expr.Not) {
            return Scalars.not(operands.get(0));
        } else if (expr instanceof Expr.Negate) {
            return Scalars.negate(operands.get(0), expr.type());
        }
        boolean isNumeric =
                expr.type() instanceof Type.Primitive to && to != Type.Primitive.STRING && to != Type.Primitive.TIME;
        return expr instanceof Expr.Convert && isNumeric && operands.get(0) instanceof Number number
                ? Scalars.convert(number, expr.type())
                : null;
    }

    private @Nullable Object part(Expr expr, List<?> parts, List<Object> operands) {
        int position = -1;
        if (expr instanceof Expr.Length) {
            return parts.size();
        } else if (expr instanceof Expr.Index) {
            position = (Integer) operands.get(1);
        } else if (expr instanceof Expr.Member member && member.struct().type() instanceof Type.Struct struct) {
            position = source.program.declaration(struct.name(), Declaration.Struct.class).fields().stream()
                    .map(Variable::name)
                    .toList()
                    .indexOf(member.field());
        }
        return position >= 0 && position < parts.size() ? parts.get(position) : null;
    }

    /** Follows a function that only returns an expression, as the arguments of a mapping do. */
    private @Nullable Object call(Expr.Call call, List<Object> operands, int[] effort) {
        Routine function = source.program.function(call.function());
        boolean isMax = isBuiltin(call, "max");
        if ((isMax || isBuiltin(call, "min"))
                && (operands.get(0) instanceof Long || operands.get(0) instanceof Integer)) {
            boolean firstIsLess = ((Number) operands.get(0)).longValue() < ((Number) operands.get(1)).longValue();
            return operands.get(firstIsLess == isMax ? 1 : 0);
        }
        Stmt.Block body = function.body();
        return body != null
                        && body.statements().size() == 1
                        && body.statements().get(0) instanceof Stmt.Return exit
                        && exit.value() != null
                ? inside(function, new ArrayList<>(operands)).evaluate(exit.value(), effort)
                : null;
    }

    private boolean isBuiltin(Expr expr, String name) {
        if (!(expr instanceof Expr.Call call)) {
            return false;
        }
        Routine function = source.program.function(call.function());
        return function.name().equals(name)
                && function.location().file().standard()
                && call.arguments().size() == 2;
    }
}
