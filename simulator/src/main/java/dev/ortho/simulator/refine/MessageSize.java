package dev.ortho.simulator.refine;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes an expression for the bytes that a call of a medium carries: its arguments and its result, unpadded. */
final class MessageSize {
    /** A shared value stays where it is, and its address travels. */
    private static final int ADDRESS_BYTES = 4;

    private final Program program;
    private final Map<String, Type> bindings;
    private final List<String> terms = new ArrayList<>();
    private long fixed;

    MessageSize(Program program, Instance medium) {
        this.program = program;
        bindings = Type.bind(medium.component().typeParameters(), medium.typeArguments());
    }

    /** Empty if that would take a loop. */
    Optional<String> of(Routine method) {
        List<Variable> parameters = method.parameters();
        if (method.name().equals("writeAll")
                && parameters.size() == 3
                && typeOf(parameters.get(0)) instanceof Type.Array values) {
            return fixedSize(values.element())
                    .map(each -> times(each, parameters.get(2).name()));
        }
        fixed = fixedSize(method.result().substitute(bindings)).orElse(0L);
        if (!parameters.stream().allMatch(parameter -> add(parameter.name(), typeOf(parameter)))) {
            return Optional.empty();
        }
        if (fixed > 0 || terms.isEmpty()) {
            terms.add(0, Long.toString(fixed));
        }
        return Optional.of(String.join(" + ", terms));
    }

    private Type typeOf(Variable parameter) {
        return parameter.type().substitute(bindings);
    }

    private boolean add(String value, Type type) {
        Optional<Long> known = fixedSize(type);
        if (known.isPresent()) {
            fixed += known.get();
            return true;
        } else if (type instanceof Type.Struct struct) {
            List<Variable> fields =
                    program.declaration(struct.name(), Declaration.Struct.class).fields();
            List<Type> types = program.fieldTypes(struct);
            return IntStream.range(0, fields.size())
                    .allMatch(i -> add(value + "." + fields.get(i).name(), types.get(i)));
        }
        Optional<Long> each = type instanceof Type.Array array ? fixedSize(array.element()) : Optional.of(1L);
        each.ifPresent(bytes -> terms.add(times(bytes, value + ".length")));
        return each.isPresent();
    }

    private static String times(long bytes, String count) {
        return bytes == 1 ? count : bytes + " * " + count;
    }

    private Optional<Long> fixedSize(Type type) {
        if (type.isShared()) {
            return Optional.of((long) ADDRESS_BYTES);
        } else if (type instanceof Type.Struct struct) {
            return program.fieldTypes(struct).stream()
                    .map(this::fixedSize)
                    .reduce(Optional.of(0L), (sum, next) -> sum.flatMap(bytes -> next.map(more -> bytes + more)));
        } else if (type instanceof Type.Primitive primitive) {
            return switch (primitive) {
                case VOID -> Optional.of(0L);
                case BOOL, BYTE -> Optional.of(1L);
                case SHORT -> Optional.of(2L);
                case INT, FLOAT -> Optional.of(4L);
                case LONG, DOUBLE, TIME -> Optional.of(8L);
                case STRING -> Optional.empty();
            };
        }
        return type instanceof Type.Enumeration ? Optional.of(4L) : Optional.empty();
    }
}
