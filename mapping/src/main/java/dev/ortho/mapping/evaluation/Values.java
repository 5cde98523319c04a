package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Program;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The operations that every type has: zero, copy, equality and text. Types have no type parameters left. */
final class Values {
    private final Program program;
    private final Budget budget;

    Values(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
    }

    Object zero(Type type) {
        if (type instanceof Type.Array) {
            return new Object[0];
        } else if (type instanceof Type.Struct struct) {
            budget.check();
            return program.fieldTypes(struct).stream().map(this::zero).toArray();
        } else if (type instanceof Type.Enumeration) {
            return 0;
        }
        return switch ((Type.Primitive) type) {
            case VOID, BOOL -> false;
            case STRING -> "";
            case TIME -> 0L;
            default -> Scalars.convert(0, type);
        };
    }

    /** {@code new T[a][b]}, for lengths that are not negative. */
    Object[] newArray(Type.Array type, List<Integer> lengths) {
        int length = lengths.get(0);
        budget.spend(length);
        budget.check();
        Object[] array = new Object[length];
        if (length > 0) {
            Object element = lengths.size() == 1
                    ? zero(type.element())
                    : newArray((Type.Array) type.element(), lengths.subList(1, lengths.size()));
            fill(array, 0, length, element);
        }
        return array;
    }

    void fill(Object[] array, int index, int count, Object value) {
        budget.spend(count);
        for (int i = 0; i < count; i++) {
            array[index + i] = copy(value);
        }
    }

    Object copy(Object value) {
        if (!(value instanceof Object[] parts)) {
            return value;
        }
        budget.spend(parts.length);
        budget.check();
        Object[] copy = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            copy[i] = copy(parts[i]);
        }
        return copy;
    }

    boolean equal(Object left, Object right) {
        if (!(left instanceof Object[] a)) {
            return (Boolean) Scalars.apply(Operator.EQUAL, left, Type.Primitive.VOID, right, Type.Primitive.VOID);
        }
        Object[] b = (Object[]) right;
        budget.spend(a.length);
        return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> equal(a[i], b[i]));
    }

    Object convert(Object value, Type from, Type to) {
        if (from.equals(to)) {
            return value;
        } else if (to == Type.Primitive.STRING) {
            return text(value, from);
        } else if (to instanceof Type.Enumeration enumeration) {
            int ordinal = (Integer) value;
            if (ordinal < 0 || ordinal >= literals(enumeration).size()) {
                throw ModelFailure.badOrdinal(ordinal, enumeration.toString());
            }
            return value;
        }
        return Scalars.convert((Number) value, to);
    }

    int fieldIndex(Type.Struct type, String name) {
        List<Variable> fields = fields(type);
        int index = 0;
        while (!fields.get(index).name().equals(name)) {
            index++;
        }
        return index;
    }

    private String text(Object value, Type type) {
        budget.spend(1);
        if (type instanceof Type.Array array) {
            return Arrays.stream((Object[]) value)
                    .map(element -> text(element, array.element()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (type instanceof Type.Struct struct) {
            List<Type> types = program.fieldTypes(struct);
            return IntStream.range(0, types.size())
                    .mapToObj(i -> fields(struct).get(i).name() + " = " + text(((Object[]) value)[i], types.get(i)))
                    .collect(Collectors.joining(", ", Type.spell(struct.name(), List.of()) + "(", ")"));
        } else if (type instanceof Type.Enumeration enumeration) {
            return literals(enumeration).get((Integer) value);
        }
        return Scalars.text(value, type);
    }

    private List<Variable> fields(Type.Struct type) {
        return program.declaration(type.name(), Declaration.Struct.class).fields();
    }

    private List<String> literals(Type.Enumeration type) {
        return program.declaration(type.name(), Declaration.Enumeration.class).literals();
    }
}
