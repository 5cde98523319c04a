package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.Builtins;
import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls the Java method behind a native function, converting values on the way in and out. */
final class BuiltinCalls {
    private final Map<String, Method> methods = new HashMap<>();
    private final Budget budget;

    BuiltinCalls(Budget budget) {
        this.budget = budget;
    }

    Object call(Routine routine, List<Place> arguments) {
        Method method = methods.computeIfAbsent(routine.id(), id -> find(routine));
        Class<?>[] types = method.getParameterTypes();
        Object[] passed = new Object[types.length];
        Arrays.setAll(passed, i -> toJava(arguments.get(i).get(), types[i]));
        arguments.forEach(argument -> budget.spendOn(argument.get()));
        Object result = invoke(method, passed);
        for (int i = 0; i < passed.length; i++) {
            if (routine.parameters().get(i).kind() == Variable.Kind.REFERENCE) {
                arguments.get(i).set(fromJava(passed[i]));
            }
        }
        Object value = result == null ? Calls.NOTHING : fromJava(result);
        budget.spendOn(value);
        return value;
    }

    private static Method find(Routine routine) {
        Class<?>[] types = routine.parameters().stream()
                .map(parameter -> javaType(parameter.type(), false))
                .toArray(Class<?>[]::new);
        try {
            return Builtins.class.getMethod(routine.name(), types);
        } catch (NoSuchMethodException e) {
            throw new ModelFailure("there is no built-in function '" + routine.name() + "' with these parameters");
        }
    }

    private static @Nullable Object invoke(Method method, Object[] arguments) {
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ModelFailure failure) {
                throw failure;
            } else if (e.getCause() instanceof VirtualMachineError exhausted) {
                throw exhausted;
            }
            throw new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Bytes and shorts are narrow only as the elements of an array. */
    private static Class<?> javaType(Type type, boolean element) {
        if (type instanceof Type.Array array) {
            return javaType(array.element(), true).arrayType();
        } else if (type instanceof Type.Primitive primitive) {
            return switch (primitive) {
                case VOID -> void.class;
                case BOOL -> boolean.class;
                case BYTE -> element ? byte.class : int.class;
                case SHORT -> element ? short.class : int.class;
                case INT -> int.class;
                case LONG, TIME -> long.class;
                case FLOAT -> float.class;
                case DOUBLE -> double.class;
                case STRING -> String.class;
            };
        }
        return type instanceof Type.Enumeration ? int.class : Object.class;
    }

    private static Object toJava(Object value, Class<?> type) {
        if (value instanceof Object[] elements && type == byte[].class) {
            byte[] bytes = new byte[elements.length];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = ((Integer) elements[i]).byteValue();
            }
            return bytes;
        } else if (value instanceof Object[] elements) {
            Object array = Array.newInstance(type.getComponentType(), elements.length);
            for (int i = 0; i < elements.length; i++) {
                Array.set(array, i, toJava(elements[i], type.getComponentType()));
            }
            return array;
        } else if (type == short.class) {
            return ((Integer) value).shortValue();
        }
        return value;
    }

    private static Object fromJava(Object value) {
        if (value instanceof byte[] bytes) {
            Object[] elements = new Object[bytes.length];
            Arrays.setAll(elements, i -> Byte.toUnsignedInt(bytes[i]));
            return elements;
        } else if (value.getClass().isArray()) {
            Object[] elements = new Object[Array.getLength(value)];
            Arrays.setAll(elements, i -> fromJava(Array.get(value, i)));
            return elements;
        } else if (value instanceof Short narrow) {
            return narrow.intValue();
        }
        return value;
    }
}
