package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What generated code does on the way into and out of a user's Java method. */
public final class JavaBoundary {
    private JavaBoundary() {}

    /** Gives the first fault so far. A class that failed once would fail in other words for the next process. */
    public static @Nullable String initialize(@Nullable String fault, Class<?> bridge, String className) {
        if (fault != null) {
            return fault;
        }
        try {
            Class.forName(className, true, bridge.getClassLoader());
            return null;
        } catch (ClassNotFoundException | Error e) {
            Throwable cause = e instanceof ExceptionInInitializerError && e.getCause() != null ? e.getCause() : e;
            return "the Java class " + className + " could not be initialized: " + describe(cause);
        }
    }

    public static void requireInitialized(@Nullable String fault) {
        if (fault != null) {
            throw new ModelFailure(fault);
        }
    }

    /** A deep copy, since Java may have returned a table of its own, an argument, or one row twice. */
    public static Object result(@Nullable Object value, String method) {
        if (value == null) {
            throw new ModelFailure("the Java method " + method + " returned null, which a model cannot hold");
        } else if (value instanceof String) {
            return value;
        }
        int length = Array.getLength(value);
        Object copy = Array.newInstance(value.getClass().getComponentType(), length);
        if (value instanceof Object[] parts) {
            Arrays.setAll((Object[]) copy, i -> result(parts[i], method));
        } else {
            System.arraycopy(value, 0, copy, 0, length);
        }
        return copy;
    }

    /** Running out of memory is told as it is for the model's own code. */
    public static Throwable failure(Throwable thrown, String method) {
        return thrown instanceof VirtualMachineError
                ? thrown
                : new ModelFailure("the Java method " + method + " threw " + describe(thrown));
    }

    private static String describe(Throwable thrown) {
        String place = Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .filter(frame ->
                        frame.getFileName() != null && !frame.getClassName().equals(JavaBoundary.class.getName()))
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        String message = thrown.getMessage() == null
                ? ""
                : ": " + thrown.getMessage().lines().findFirst().orElse("");
        return thrown.getClass().getSimpleName() + place + message;
    }
}
