package dev.ortho.simulator.codegen;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.BasicInterpreter;

/** Where the parts of one method leave values for each other: in an array of longs and an array of objects. */
final class Handover {
    /** What is handed over. */
    enum Kind {
        LOCAL,
        OPERAND,
        RESULT
    }

    /** The two arrays, as some code has them. */
    record Arrays(Code code, Code.Local numbers, Code.Local objects) {}

    private record Key(Kind kind, int number) {}

    static final String NUMBERS = "[J";
    static final String OBJECTS = "[" + Jvm.object(Jvm.OBJECT);

    private final Map<Key, Integer> numbers = new HashMap<>();
    private final Map<Key, Integer> objects = new HashMap<>();

    /** Makes the arrays. They have room for all that has been put or fetched so far. */
    Arrays create(Code code) {
        code.asm.iconst(numbers.size());
        code.asm.newarray(Type.LONG_TYPE);
        Code.Local first = code.keep(NUMBERS);
        code.asm.iconst(objects.size());
        code.asm.newarray(Type.getObjectType(Jvm.OBJECT));
        return new Arrays(code, first, code.keep(OBJECTS));
    }

    /** The position in its array. */
    int reserve(Kind kind, int number, String descriptor) {
        Map<Key, Integer> positions = Jvm.isReference(descriptor) ? objects : numbers;
        return positions.computeIfAbsent(new Key(kind, number), key -> positions.size());
    }

    void put(Arrays arrays, Kind kind, int number, Code.Local value) {
        Code code = arrays.code;
        address(arrays, kind, number, value.descriptor());
        code.load(value);
        if (Jvm.isReference(value.descriptor())) {
            code.op(Opcodes.AASTORE);
        } else {
            code.toBits(value.descriptor());
            code.op(Opcodes.LASTORE);
        }
    }

    /** Takes the value from the stack. */
    void put(Arrays arrays, Kind kind, int number, Type type) {
        if (type.equals(BasicInterpreter.NULL_TYPE)) {
            arrays.code.op(Opcodes.POP);
        } else {
            arrays.code.scoped(() -> put(arrays, kind, number, arrays.code.keep(type.getDescriptor())));
        }
    }

    void fetch(Arrays arrays, Kind kind, int number, Type type) {
        Code code = arrays.code;
        String descriptor = type.getDescriptor();
        if (type.equals(BasicInterpreter.NULL_TYPE)) {
            code.asm.aconst(null);
            return;
        }
        address(arrays, kind, number, descriptor);
        if (Jvm.isReference(descriptor)) {
            code.op(Opcodes.AALOAD);
            code.cast(descriptor);
        } else {
            code.op(Opcodes.LALOAD);
            code.fromBits(descriptor);
        }
    }

    private void address(Arrays arrays, Kind kind, int number, String descriptor) {
        arrays.code.load(Jvm.isReference(descriptor) ? arrays.objects : arrays.numbers);
        arrays.code.asm.iconst(reserve(kind, number, descriptor));
    }
}
