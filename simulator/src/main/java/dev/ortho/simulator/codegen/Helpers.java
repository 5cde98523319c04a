package dev.ortho.simulator.codegen;

import dev.ortho.ir.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The class of static helper methods. Each is generated once for each type that needs it. */
final class Helpers {
    private static final String CLASS = "model/Values";

    private record Key(String operation, Type type) {}

    private final Assembly assembly;
    private final Map<Key, String> names = new HashMap<>();
    private final Map<String, String> emptyArrays = new LinkedHashMap<>();
    private @Nullable Code initializer;

    Helpers(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Calls a helper. The body leaves the result on the stack, or returns it itself. */
    void call(Code code, String operation, Type type, String descriptor, Consumer<Code> body) {
        String name = names.computeIfAbsent(new Key(operation, type), key -> {
            String fresh = operation + "$" + names.size();
            assembly.later(() -> {
                Code helper = builder().method(Opcodes.ACC_STATIC, fresh, descriptor);
                body.accept(helper);
                helper.returnValue(descriptor.substring(descriptor.indexOf(')') + 1));
            });
            return fresh;
        });
        code.asm.invokestatic(CLASS, name, descriptor, false);
    }

    /** Pushes the one empty array of a type. It has nothing to change, so all can share it. */
    void pushEmptyArray(Code code, String descriptor) {
        String field = emptyArrays.computeIfAbsent(descriptor, d -> {
            String name = "empty$" + emptyArrays.size();
            builder().field(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, name, d);
            Code init = initializer();
            init.node.instructions.remove(init.node.instructions.getLast());
            init.asm.iconst(0);
            init.asm.newarray(Jvm.type(d.substring(1)));
            init.asm.putstatic(CLASS, name, d);
            init.returnValue("V");
            return name;
        });
        code.asm.getstatic(CLASS, field, descriptor);
    }

    /** It always ends in its return instruction. */
    private Code initializer() {
        if (initializer == null) {
            initializer = builder().method(Opcodes.ACC_STATIC, "<clinit>", "()V");
            initializer.returnValue("V");
        }
        return initializer;
    }

    private ClassBuilder builder() {
        return assembly.define(CLASS, Jvm.OBJECT, null);
    }
}
