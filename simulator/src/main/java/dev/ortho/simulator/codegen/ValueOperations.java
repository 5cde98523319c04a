package dev.ortho.simulator.codegen;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.simulator.runtime.SettingReader;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Making, copying and comparing values of any type. Each method takes its operands from the stack. */
final class ValueOperations {
    final ValueTexts texts;
    private final ValueTypes types;
    private final Helpers helpers;

    ValueOperations(Assembly assembly, ValueTypes types) {
        this.types = types;
        helpers = new Helpers(assembly);
        texts = new ValueTexts(assembly, types, helpers);
    }

    void zero(Code code, Type type) {
        String descriptor = types.descriptor(type);
        if (type instanceof Type.Array) {
            helpers.pushEmptyArray(code, descriptor);
        } else if (type instanceof Type.Struct struct) {
            helpers.call(
                    code,
                    "zero",
                    type,
                    Jvm.method(descriptor),
                    c -> newStruct(c, struct, field -> zero(c, field.type())));
        } else if (type == Primitive.STRING) {
            code.pushLiteral("");
        } else {
            code.pushDefault(descriptor);
        }
    }

    /** From the lengths of the leading dimensions, an array of zeros. */
    void newArray(Code code, Type.Array type, int dimensions) {
        if (dimensions == 1 && !Jvm.isReference(types.descriptor(type.element()))) {
            types.newRawArray(code, type.element());
            return;
        }
        helpers.call(code, "new" + dimensions, type, Jvm.method(types.descriptor(type), "I".repeat(dimensions)), c -> {
            c.load(c.parameter(0));
            fillNewArray(c, type, index -> {
                if (dimensions == 1) {
                    zero(c, type.element());
                } else {
                    IntStream.range(1, dimensions).forEach(i -> c.load(c.parameter(i)));
                    newArray(c, (Type.Array) type.element(), dimensions - 1);
                }
            });
        });
    }

    void copy(Code code, Type type) {
        if (!ValueTypes.isComposite(type) || type.isShared()) {
            return;
        }
        String descriptor = types.descriptor(type);
        helpers.call(code, "copy", type, Jvm.method(descriptor, descriptor), c -> {
            Code.Local source = c.parameter(0);
            if (type instanceof Type.Struct struct) {
                newStruct(c, struct, field -> {
                    get(c, source, field);
                    copy(c, field.type());
                });
            } else if (type instanceof Type.Array array && ValueTypes.isComposite(array.element())) {
                length(c, source);
                fillNewArray(c, array, index -> {
                    element(c, source, index, array);
                    copy(c, array.element());
                });
            } else {
                c.load(source);
                c.asm.invokevirtual(descriptor, "clone", Jvm.method(Jvm.object(Jvm.OBJECT)), false);
                c.cast(descriptor);
            }
        });
    }

    /** From an old value and a new one, a copy of the new one, in the old one's storage where that fits. */
    void overwrite(Code code, Type type) {
        String descriptor = types.descriptor(type);
        helpers.call(code, "overwrite", type, Jvm.method(descriptor, descriptor, descriptor), c -> {
            Code.Local target = c.parameter(0);
            Code.Local source = c.parameter(1);
            if (!ValueTypes.isComposite(type) || type.isShared() || types.isRecursive(type)) {
                // The old storage could be another variable's too, or one value could be part of the other.
                c.load(source);
                copy(c, type);
                return;
            }
            if (type instanceof Type.Array array) {
                overwriteArray(c, array, target, source);
            } else {
                for (ValueTypes.Field field : types.fields((Type.Struct) type)) {
                    c.load(target);
                    get(c, target, field);
                    get(c, source, field);
                    overwrite(c, field.type());
                    field.put(c);
                }
            }
            c.load(target);
        });
    }

    private void overwriteArray(Code c, Type.Array array, Code.Local target, Code.Local source) {
        Label fits = new Label();
        length(c, target);
        length(c, source);
        c.jump(Opcodes.IF_ICMPEQ, fits);
        c.load(source);
        copy(c, array);
        c.returnValue(types.descriptor(array));
        c.mark(fits);
        if (ValueTypes.isComposite(array.element())) {
            c.repeat(() -> length(c, source), index -> {
                c.load(target);
                c.load(index);
                element(c, target, index, array);
                element(c, source, index, array);
                overwrite(c, array.element());
                types.storeElement(c, array.element());
            });
        } else {
            c.load(source);
            c.asm.iconst(0);
            c.load(target);
            c.asm.iconst(0);
            length(c, source);
            c.call(System.class, "arraycopy");
        }
    }

    /** From two values, whether they are equal. */
    void equal(Code code, Type type) {
        String descriptor = types.descriptor(type);
        helpers.call(code, "equal", type, Jvm.method("Z", descriptor, descriptor), c -> {
            Code.Local a = c.parameter(0);
            Code.Local b = c.parameter(1);
            Label differs = new Label();
            if (type instanceof Type.Struct struct) {
                for (ValueTypes.Field field : types.fields(struct)) {
                    get(c, a, field);
                    get(c, b, field);
                    jumpUnlessEqual(c, field.type(), differs);
                }
            } else if (type instanceof Type.Array array) {
                length(c, a);
                length(c, b);
                c.jump(Opcodes.IF_ICMPNE, differs);
                c.repeat(() -> length(c, a), index -> {
                    element(c, a, index, array);
                    element(c, b, index, array);
                    jumpUnlessEqual(c, array.element(), differs);
                });
            } else {
                c.load(a);
                c.load(b);
                c.call(String.class, "equals");
                c.jump(Opcodes.IFEQ, differs);
            }
            c.asm.iconst(1);
            c.returnValue("Z");
            c.mark(differs);
            c.asm.iconst(0);
        });
    }

    private void jumpUnlessEqual(Code code, Type type, Label differs) {
        if (Jvm.isReference(types.descriptor(type))) {
            equal(code, type);
            code.jump(Opcodes.IFEQ, differs);
        } else {
            Arithmetic.compare(code, Operator.EQUAL, types.descriptor(type), false, differs);
        }
    }

    /** The built-in {@code copy}: from source, index, target, index and count. */
    void copyRange(Code code, Type.Array type) {
        String array = types.descriptor(type);
        helpers.call(code, "copyRange", type, Jvm.method("V", array, "I", array, "I", "I"), c -> {
            checkRange(c, c.parameter(0), c.parameter(1), c.parameter(4));
            checkRange(c, c.parameter(2), c.parameter(3), c.parameter(4));
            IntStream.range(0, 5).forEach(i -> c.load(c.parameter(i)));
            c.call(System.class, "arraycopy");
            if (ValueTypes.isComposite(type.element())) {
                storeRange(c, type, c.parameter(2), c.parameter(3), c.parameter(4), () -> {
                    c.op(Opcodes.DUP2);
                    types.loadElement(c, type.element());
                });
            }
        });
    }

    /** The built-in {@code fill}: from array, index, count and value. */
    void fillRange(Code code, Type.Array type) {
        String descriptor = Jvm.method("V", types.descriptor(type), "I", "I", types.descriptor(type.element()));
        helpers.call(code, "fillRange", type, descriptor, c -> {
            checkRange(c, c.parameter(0), c.parameter(1), c.parameter(2));
            storeRange(c, type, c.parameter(0), c.parameter(1), c.parameter(2), () -> c.load(c.parameter(3)));
        });
    }

    /** From a {@link SettingReader}, the next value. */
    void read(Code code, Type type) {
        String descriptor = types.descriptor(type);
        if (!ValueTypes.isComposite(type)) {
            code.call(
                    SettingReader.class,
                    switch (descriptor) {
                        case "J" -> "readLong";
                        case "F" -> "readFloat";
                        case "D" -> "readDouble";
                        case Jvm.STRING -> "readString";
                        default -> "readInt";
                    });
            return;
        }
        helpers.call(code, "read", type, Jvm.method(descriptor, Jvm.descriptor(SettingReader.class)), c -> {
            Consumer<Type> next = part -> {
                c.load(c.parameter(0));
                read(c, part);
            };
            if (type instanceof Type.Array array) {
                next.accept(Primitive.INT);
                fillNewArray(c, array, index -> next.accept(array.element()));
            } else {
                newStruct(c, (Type.Struct) type, field -> next.accept(field.type()));
            }
        });
    }

    void newStruct(Code code, Type.Struct struct, Consumer<ValueTypes.Field> pushField) {
        code.instantiate(types.className(struct));
        for (ValueTypes.Field field : types.fields(struct)) {
            code.asm.dup();
            pushField.accept(field);
            field.put(code);
        }
    }

    /** From a length, an array with each element pushed by the caller. */
    private void fillNewArray(Code code, Type.Array type, Consumer<Code.Local> pushElement) {
        types.newRawArray(code, type.element());
        Code.Local result = code.keep(types.descriptor(type));
        code.repeat(() -> length(code, result), index -> {
            code.load(result);
            code.load(index);
            pushElement.accept(index);
            types.storeElement(code, type.element());
        });
        code.load(result);
    }

    /** Stores a copy of a value in each element of a range. The array and the index are under the value. */
    private void storeRange(
            Code c, Type.Array type, Code.Local array, Code.Local start, Code.Local count, Runnable pushValue) {
        c.repeat(() -> c.load(count), index -> {
            c.load(array);
            c.load(start);
            c.load(index);
            c.op(Opcodes.IADD);
            pushValue.run();
            copy(c, type.element());
            types.storeElement(c, type.element());
        });
    }

    private static void checkRange(Code code, Code.Local array, Code.Local index, Code.Local count) {
        code.load(index);
        code.load(count);
        length(code, array);
        code.call(ModelFailure.class, "checkRange");
    }

    private void element(Code code, Code.Local array, Code.Local index, Type.Array type) {
        code.load(array);
        code.load(index);
        types.loadElement(code, type.element());
    }

    private static void get(Code code, Code.Local struct, ValueTypes.Field field) {
        code.load(struct);
        field.get(code);
    }

    static void length(Code code, Code.Local array) {
        code.load(array);
        code.asm.arraylength();
    }
}
