package dev.ortho.simulator.codegen;

import dev.ortho.ir.Type;
import java.util.List;

/** Names and type descriptors of the JVM. */
final class Jvm {
    static final String OBJECT = "java/lang/Object";
    static final String STRING = "Ljava/lang/String;";

    private Jvm() {}

    /** The name of a generated class, which a profiler shows. */
    static String className(String qualifiedName, String suffix) {
        return "model/" + Type.spell(qualifiedName, List.of()).replaceAll("[^\\p{L}\\p{N}_]", "_") + "_" + suffix;
    }

    static String name(Class<?> type) {
        return org.objectweb.asm.Type.getInternalName(type);
    }

    static String descriptor(Class<?> type) {
        return org.objectweb.asm.Type.getDescriptor(type);
    }

    static String object(String className) {
        return "L" + className + ";";
    }

    static String method(String result, String... parameters) {
        return "(" + String.join("", parameters) + ")" + result;
    }

    static org.objectweb.asm.Type type(String descriptor) {
        return org.objectweb.asm.Type.getType(descriptor);
    }

    static boolean isReference(String descriptor) {
        return descriptor.length() > 1;
    }
}
