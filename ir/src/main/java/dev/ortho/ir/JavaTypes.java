package dev.ortho.ir;

import java.lang.invoke.MethodType;

/** The Java type that stands for each type in a call of a Java method. */
public final class JavaTypes {
    private JavaTypes() {}

    /** Whether values of this type can pass between a model and Java. */
    public static boolean canPass(Type type) {
        return type instanceof Type.Array array ? canPass(array.element()) : type instanceof Type.Primitive;
    }

    public static Class<?> of(Type type) {
        if (type instanceof Type.Array array) {
            return of(array.element()).arrayType();
        }
        return switch ((Type.Primitive) type) {
            case VOID -> void.class;
            case BOOL -> boolean.class;
            case BYTE -> byte.class;
            case SHORT -> short.class;
            case INT -> int.class;
            case LONG, TIME -> long.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
            case STRING -> String.class;
        };
    }

    public static MethodType of(Routine function) {
        return MethodType.methodType(
                of(function.result()),
                function.parameters().stream()
                        .map(parameter -> of(parameter.type()))
                        .toArray(Class<?>[]::new));
    }
}
