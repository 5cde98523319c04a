package dev.ortho.language.typing;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Implicit conversions, casts, and the typing of operands by their place. */
public final class Conversions {
    private final Function<String, Declaration.Struct> structs;
    private final Function<String, Declaration.Enumeration> enumerations;

    /** Takes the means to find declarations by qualified name. */
    public Conversions(
            Function<String, Declaration.Struct> structs, Function<String, Declaration.Enumeration> enumerations) {
        this.structs = structs;
        this.enumerations = enumerations;
    }

    /**
     * Converts an operand implicitly.
     *
     * @param place what needs the type, for a message: "'x'", "an index"
     */
    public Expr assign(Operand operand, Type type, String place) {
        Types.known(type);
        if (operand instanceof Operand.Braced braced) {
            return aggregate(braced, type, place);
        } else if (operand instanceof Operand.Either either) {
            Expr whenTrue = assign(either.whenTrue(), type, place);
            return new Expr.Conditional(
                    either.condition(), whenTrue, assign(either.whenFalse(), type, place), type, either.location());
        } else if (operand instanceof Operand.Fields fields && isOf(type, fields.struct())) {
            return construct(fields, (Type.Struct) type);
        }
        Expr value = natural(operand);
        if (Types.widens(value.type(), type)) {
            return convert(value, type, value.location());
        } else if (narrows(value, type)) {
            return narrow(value, type);
        }
        throw Rejection.at(value.location(), mismatch(value, type, place));
    }

    /** Whether {@link #assign} would succeed; without {@code narrowing}, whether it would narrow no constant. */
    boolean fits(Operand operand, Type type, boolean narrowing) {
        if (operand instanceof Operand.Typed typed) {
            return Types.widens(typed.expr().type(), type) || (narrowing && narrows(typed.expr(), type));
        } else if (operand instanceof Operand.Either either) {
            return fits(either.whenTrue(), type, narrowing) && fits(either.whenFalse(), type, narrowing);
        } else if (operand instanceof Operand.Fields fields) {
            return isOf(type, fields.struct());
        }
        List<Operand> parts = ((Operand.Braced) operand).parts();
        List<Type> types = partTypes(type, parts.size());
        return types != null
                && types.size() == parts.size()
                && IntStream.range(0, parts.size()).allMatch(i -> fits(parts.get(i), types.get(i), narrowing));
    }

    /** An operand in a place that asks for no particular type. */
    public Expr natural(Operand operand) {
        if (operand instanceof Operand.Typed typed) {
            return typed.expr();
        }
        Type type = naturalType(operand);
        if (type == null) {
            throw Rejection.at(
                    operand.location(),
                    "the type of this value is not clear; give it to a variable of the type that you mean");
        }
        return assign(operand, type, "this value");
    }

    public static @Nullable Type naturalType(Operand operand) {
        if (operand instanceof Operand.Typed typed) {
            return typed.expr().type();
        } else if (operand instanceof Operand.Either either) {
            return commonType(List.of(either.whenTrue(), either.whenFalse()));
        } else if (operand instanceof Operand.Braced braced) {
            Type element = commonType(braced.parts());
            return element == null ? null : new Type.Array(element);
        }
        Operand.Fields fields = (Operand.Fields) operand;
        Inference inference = new Inference(fields.struct().typeParameters());
        for (Variable field : fields.struct().fields()) {
            Operand value = fields.values().get(field.name());
            if (value != null) {
                inference.observe(field.type(), value, false);
            }
        }
        List<Type> arguments = inference.result();
        return arguments == null ? null : new Type.Struct(fields.struct().name(), arguments);
    }

    /** The fields that have no value are zero. */
    public Expr construct(Operand.Fields fields, Type.Struct type) {
        Map<String, Type> bindings = Type.bind(fields.struct().typeParameters(), type.arguments());
        List<Expr> parts = new ArrayList<>();
        for (Variable field : fields.struct().fields()) {
            Operand value = fields.values().get(field.name());
            Type fieldType = field.type().substitute(bindings);
            parts.add(
                    value == null
                            ? new Expr.Zero(fieldType, fields.location())
                            : assign(value, fieldType, "field '" + field.name() + "'"));
        }
        return new Expr.Aggregate(List.copyOf(parts), type, fields.location());
    }

    public Expr cast(Expr value, Type type, Location at) {
        Type from = value.type();
        if (from.equals(type)
                || (Types.isNumeric(from) && Types.isNumeric(type))
                || (from instanceof Type.Enumeration && type == Primitive.INT)) {
            return convert(value, type, at);
        } else if ((from instanceof Type.Enumeration && Types.isWhole(type))
                || (Types.widens(from, Primitive.INT) && type instanceof Type.Enumeration)) {
            return convert(convert(value, Primitive.INT, at), type, at);
        }
        String advice = type == Primitive.STRING ? "; write \"\" + value" : timeAdvice(from, type);
        throw Rejection.at(at, Wording.a(from) + " cannot be cast to " + Wording.a(type) + advice);
    }

    /** Makes a conversion explicit, which the caller knows to be possible. That of a literal is folded. */
    public Expr convert(Expr value, Type type, Location at) {
        if (value instanceof Expr.Literal literal) {
            Object folded = fold(literal, type);
            if (folded != null) {
                return new Expr.Literal(folded, type, at);
            }
        }
        return value.type().equals(type) ? value : new Expr.Convert(value, type, at);
    }

    /** Whether the value is a constant int, or a choice among such, that a byte or a short can hold. */
    static boolean narrows(Expr value, Type type) {
        if (value instanceof Expr.Conditional choice) {
            return narrows(choice.whenTrue(), type) && narrows(choice.whenFalse(), type);
        }
        return isSmall(type)
                && value instanceof Expr.Literal literal
                && Types.widens(value.type(), Primitive.INT)
                && Scalars.convert((Number) literal.value(), type).equals(literal.value());
    }

    private Expr narrow(Expr value, Type type) {
        return value instanceof Expr.Conditional choice
                ? new Expr.Conditional(
                        choice.condition(),
                        narrow(choice.whenTrue(), type),
                        narrow(choice.whenFalse(), type),
                        type,
                        value.location())
                : convert(value, type, value.location());
    }

    private @Nullable Object fold(Expr.Literal literal, Type type) {
        Object value = literal.value();
        if (literal.type().equals(type)) {
            return value;
        } else if (type == Primitive.STRING) {
            return literal.type() instanceof Type.Enumeration from
                    ? enumerations.apply(from.name()).literals().get((Integer) value)
                    : Scalars.text(value, literal.type());
        } else if (type instanceof Type.Enumeration to) {
            int ordinal = (Integer) value;
            return ordinal >= 0
                            && ordinal
                                    < enumerations.apply(to.name()).literals().size()
                    ? value
                    : null;
        }
        return Scalars.convert((Number) value, type);
    }

    private Expr aggregate(Operand.Braced braced, Type type, String place) {
        int given = braced.parts().size();
        List<Type> types = partTypes(type, given);
        if (types == null) {
            throw Rejection.at(
                    braced.location(), place + " needs " + Wording.a(type) + ", but braces make an array or a struct");
        } else if (types.size() != given) {
            throw Rejection.at(
                    braced.location(),
                    type + " has " + Wording.count(types.size(), "field") + ", but the braces hold "
                            + Wording.count(given, "value"));
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < given; i++) {
            String part = type instanceof Type.Struct struct
                    ? "field '" + structs.apply(struct.name()).fields().get(i).name() + "'"
                    : "an element of this array";
            parts.add(assign(braced.parts().get(i), types.get(i), part));
        }
        return new Expr.Aggregate(List.copyOf(parts), type, braced.location());
    }

    private @Nullable List<Type> partTypes(Type type, int elements) {
        if (type instanceof Type.Struct struct) {
            Declaration.Struct declaration = structs.apply(struct.name());
            return Type.substitute(
                    declaration.fields().stream().map(Variable::type).toList(),
                    Type.bind(declaration.typeParameters(), struct.arguments()));
        }
        return type instanceof Type.Array array ? Collections.nCopies(elements, array.element()) : null;
    }

    /** The widest type among the operands. One that does not fit it is reported when it is assigned. */
    private static @Nullable Type commonType(List<Operand> operands) {
        Type common = null;
        for (Operand operand : operands) {
            Type type = naturalType(operand);
            if (type != null && (common == null || Types.widens(common, type))) {
                common = type;
            }
        }
        return common;
    }

    private static boolean isOf(Type type, Declaration.Struct declaration) {
        return type instanceof Type.Struct struct && struct.name().equals(declaration.name());
    }

    private static boolean isSmall(Type type) {
        return type == Primitive.BYTE || type == Primitive.SHORT;
    }

    private static String mismatch(Expr value, Type type, String place) {
        Type from = value.type();
        if (isSmall(type) && value instanceof Expr.Literal literal && Types.widens(from, Primitive.INT)) {
            String range = type == Primitive.BYTE ? "0 to 255" : "-32768 to 32767";
            return literal.value() + " is out of range for " + Wording.a(type) + ", which holds " + range;
        }
        String advice = timeAdvice(from, type);
        if ((Types.isNumeric(from) || from instanceof Type.Enumeration) && Types.isNumeric(type)) {
            advice = "; convert it with (" + type + ")";
        } else if (Types.isNumeric(from) && type == Primitive.BOOL) {
            advice = "; compare it with 0";
        } else if (from.toString().equals(type.toString())) {
            advice = " of another package";
        }
        return place + " needs " + Wording.a(type) + ", but this is " + Wording.a(from) + advice;
    }

    static String timeAdvice(Type from, Type to) {
        if (Types.isNumeric(from) && to == Primitive.TIME) {
            return "; give the number a unit, as in 5 ns or n * 1 ns";
        }
        return from == Primitive.TIME && Types.isNumeric(to) ? "; divide the time by a unit, as in t / 1 ns" : "";
    }
}
