package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Recursion;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;

/**
 * How values are represented. An array is a JVM array and a struct an object with public fields. A byte, a short and
 * an enum are ints, except that arrays of byte and short are packed. All types here are free of type parameters.
 */
final class ValueTypes {
    /** A field of a struct. */
    record Field(String owner, String name, Type type, String descriptor) {
        void get(Code code) {
            code.asm.getfield(owner, name, descriptor);
        }

        void put(Code code) {
            code.asm.putfield(owner, name, descriptor);
        }
    }

    private final Assembly assembly;
    private final Map<Type.Struct, String> structClasses = new HashMap<>();

    private final Map<Type.Struct, Map<String, Field>> fields = new HashMap<>();
    private final Recursion<Type> recursion = new Recursion<>(this::parts);

    ValueTypes(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Whether a value of the type has storage that can change. */
    static boolean isComposite(Type type) {
        return type instanceof Type.Array || type instanceof Type.Struct;
    }

    String descriptor(Type type) {
        if (type instanceof Type.Array array) {
            return "[" + elementDescriptor(array.element());
        } else if (type instanceof Type.Struct struct) {
            return Jvm.object(className(struct));
        } else if (type instanceof Type.Enumeration) {
            return "I";
        }
        return switch ((Type.Primitive) type) {
            case VOID -> "V";
            case BOOL -> "Z";
            case BYTE, SHORT, INT -> "I";
            case LONG, TIME -> "J";
            case FLOAT -> "F";
            case DOUBLE -> "D";
            case STRING -> Jvm.STRING;
        };
    }

    String className(Type.Struct type) {
        return structClasses.computeIfAbsent(type, struct -> {
            Location location = declaration(struct).location();

            String name = Jvm.className(struct.name(), "s" + structClasses.size());
            assembly.later(() -> {
                ClassBuilder builder = assembly.define(name, Jvm.OBJECT, location);
                fields(struct).forEach(field -> builder.field(0, field.name, field.descriptor));
            });
            return name;
        });
    }

    /** In the order of their declaration. */
    List<Field> fields(Type.Struct struct) {
        return List.copyOf(fieldsByName(struct).values());
    }

    Field field(Type struct, String name) {
        return Objects.requireNonNull(fieldsByName((Type.Struct) struct).get(name), name);
    }

    private Map<String, Field> fieldsByName(Type.Struct type) {
        return fields.computeIfAbsent(type, struct -> {
            Map<String, Field> byName = new LinkedHashMap<>();
            Iterator<Type> types = assembly.program.fieldTypes(struct).iterator();
            for (Variable declared : declaration(struct).fields()) {
                Type fieldType = types.next();
                byName.put(
                        declared.name(),
                        new Field(className(struct), declared.name(), fieldType, descriptor(fieldType)));
            }
            return byName;
        });
    }

    /** Whether a value of the type can have one of the same type inside it. */
    boolean isRecursive(Type type) {
        return recursion.contains(type);
    }

    /** From a length, an array whose elements are still the JVM's defaults. */
    void newRawArray(Code code, Type element) {
        code.asm.newarray(Jvm.type(elementDescriptor(element)));
    }

    void loadElement(Code code, Type element) {
        code.asm.aload(Jvm.type(elementDescriptor(element)));
        if (element == Type.Primitive.BYTE) {
            code.asm.iconst(0xFF);
            code.op(Opcodes.IAND);
        }
    }

    void storeElement(Code code, Type element) {
        code.asm.astore(Jvm.type(elementDescriptor(element)));
    }

    /** The least memory that an element of an array takes. */
    int elementBytes(Type element) {
        return switch (elementDescriptor(element)) {
            case "Z", "B" -> Byte.BYTES;
            case "S" -> Short.BYTES;
            case "J", "D" -> Long.BYTES;
            default -> Integer.BYTES;
        };
    }

    private String elementDescriptor(Type element) {
        if (element == Type.Primitive.BYTE) {
            return "B";
        }
        return element == Type.Primitive.SHORT ? "S" : descriptor(element);
    }

    private List<Type> parts(Type type) {
        if (type instanceof Type.Array array) {
            return List.of(array.element());
        }
        return type instanceof Type.Struct struct
                ? fields(struct).stream().map(Field::type).toList()
                : List.of();
    }

    private Declaration.Struct declaration(Type.Struct struct) {
        return assembly.program.declaration(struct.name(), Declaration.Struct.class);
    }
}
