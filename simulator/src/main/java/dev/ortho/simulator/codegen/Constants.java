package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;

/**
 * The top-level constants that code uses. Each is the static final field of a class of its own, so the JIT treats it
 * as a constant, and the JVM computes them in the order in which they need each other.
 */
final class Constants {
    private static final String FIELD = "VALUE";

    private final Assembly assembly;
    private final Map<String, String> classes = new TreeMap<>();

    Constants(Assembly assembly) {
        this.assembly = assembly;
    }

    void push(Code code, String name) {
        Declaration.Constant constant = assembly.program.declaration(name, Declaration.Constant.class);
        String descriptor = assembly.types.descriptor(constant.type());
        String className = classes.computeIfAbsent(name, n -> {
            String fresh = Jvm.className(n, "k" + classes.size());
            assembly.later(() -> define(fresh, constant, descriptor));
            return fresh;
        });
        code.asm.getstatic(className, FIELD, descriptor);
    }

    /** In the order of the constants' names. */
    List<String> classNames() {
        return List.copyOf(classes.values());
    }

    private void define(String className, Declaration.Constant constant, String descriptor) {
        Routine value = new Routine(
                "const " + constant.name(),
                Type.spell(constant.name(), List.of()),
                Routine.Kind.PLAIN,
                List.of(),
                List.of(),
                constant.type(),
                new Stmt.Block(List.of(new Stmt.Return(constant.value()))),
                constant.location());
        ClassBuilder builder = assembly.define(className, Jvm.OBJECT, constant.location());
        builder.field(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, FIELD, descriptor);
        Code code = builder.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        assembly.invoke(code, assembly.units.function(value, List.of()));
        code.asm.putstatic(className, FIELD, descriptor);
        code.returnValue("V");
    }
}
