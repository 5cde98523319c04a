package dev.ortho.simulator.codegen;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Type;
import dev.ortho.simulator.runtime.Support;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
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
        if (!assembly.types.isRecursive(type)) {
            invoke(code, operation, type, descriptor, body);
        } else if (code.depth != null && code.owner.name.equals(CLASS)) {
            code.load(code.depth);
            if (type instanceof Type.Struct) {
                code.call(Support.class, "inside");
            }
            invoke(code, operation, type, descriptor.replace(")", "I)"), helper -> {
                helper.takeDepth();
                body.accept(helper);
            });
        } else {
            invoke(
                    code,
                    operation + "Whole",
                    type,
                    descriptor,
                    whole -> whole(whole, () -> call(whole, operation, type, descriptor, body)));
        }
    }

    /**
     * Starts the count of the depth of a value that can contain its like. A failure is thrown again from here, since a
     * stack trace from deep inside is cut off before it comes to the model's line.
     */
    private static void whole(Code code, Runnable call) {
        Label start = new Label();
        Label failed = new Label();
        code.asm.visitTryCatchBlock(start, failed, failed, Jvm.name(ModelFailure.class));
        code.asm.iconst(0);
        code.depth = code.keep("I");
        code.mark(start);
        code.arguments().forEach(code::load);
        call.run();
        code.returnValue(code.resultDescriptor());
        code.mark(failed);
        code.call(Throwable.class, "fillInStackTrace");
        code.op(Opcodes.ATHROW);
    }

    private void invoke(Code code, String operation, Type type, String descriptor, Consumer<Code> body) {
        String name = names.computeIfAbsent(new Key(operation, type), key -> {
            String fresh = operation + "$" + names.size();
            assembly.later(() -> {
                Code helper = builder().method(Opcodes.ACC_STATIC, fresh, descriptor);
                body.accept(helper);
                helper.returnValue(helper.resultDescriptor());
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
