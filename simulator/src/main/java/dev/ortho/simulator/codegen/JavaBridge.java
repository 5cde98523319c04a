package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.JavaTypes;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.JavaBoundary;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The one class through which a design calls the user's Java, and the user's classes behind it. */
final class JavaBridge {
    private static final String BRIDGE = "model/Java";

    /** Why the user's classes could not be initialized; null if they could. */
    private static final String FAULT = "fault";

    private final Assembly assembly;
    private final Map<String, String> methods = new HashMap<>();

    JavaBridge(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Calls a function whose arguments are on the stack. */
    void invoke(Code code, Routine function) {
        String descriptor = Jvm.method(
                assembly.types.descriptor(function.result()),
                function.parameters().stream()
                        .map(parameter -> assembly.types.descriptor(parameter.type()))
                        .toArray(String[]::new));
        String name = methods.get(function.id());
        if (name == null) {
            ClassBuilder bridge = assembly.define(BRIDGE, Jvm.OBJECT, null);
            if (methods.isEmpty()) {
                initializer(bridge);
            }
            name = "call" + methods.size();
            methods.put(function.id(), name);
            forward(bridge.method(Opcodes.ACC_STATIC, name, descriptor), function);
        }
        code.asm.invokestatic(BRIDGE, name, descriptor, false);
    }

    List<Image.ClassFile> userClasses() {
        return methods.isEmpty()
                ? List.of()
                : classes().entrySet().stream()
                        .map(file -> new Image.ClassFile(
                                file.getKey(), withPolls(Base64.getDecoder().decode(file.getValue())), Map.of()))
                        .toList();
    }

    private SortedMap<String, String> classes() {
        return new TreeMap<>(assembly.program
                .declaration(Declaration.JavaClasses.NAME, Declaration.JavaClasses.class)
                .code());
    }

    /** Left to the JVM, the order of static initializers would depend on which process comes first. */
    private void initializer(ClassBuilder bridge) {
        bridge.field(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, FAULT, Jvm.STRING);
        Code code = bridge.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        code.asm.aconst(null);
        for (String name : classes().keySet()) {
            code.asm.tconst(Jvm.type(Jvm.object(BRIDGE)));
            code.asm.aconst(name.replace('/', '.'));
            code.call(JavaBoundary.class, "initialize");
        }
        code.asm.putstatic(BRIDGE, FAULT, Jvm.STRING);
        code.returnValue("V");
    }

    private void forward(Code code, Routine function) {
        Declaration.JavaMethod method =
                assembly.program.declaration(Declaration.JavaMethod.nameFor(function), Declaration.JavaMethod.class);
        String title = method.className().replace('/', '.') + "." + method.method();
        Label start = new Label();
        Label end = new Label();
        Label thrown = new Label();
        code.asm.visitTryCatchBlock(start, end, thrown, Jvm.name(Throwable.class));
        code.asm.getstatic(BRIDGE, FAULT, Jvm.STRING);
        code.call(JavaBoundary.class, "requireInitialized");
        pushArguments(code, function, method.mayWriteArguments());
        code.asm.visitLabel(start);
        code.asm.invokestatic(
                method.className().replace('.', '/'),
                method.method(),
                JavaTypes.of(function).toMethodDescriptorString(),
                false);
        code.asm.visitLabel(end);
        String result = assembly.types.descriptor(function.result());
        if (function.result() == Type.Primitive.BYTE) {
            code.asm.iconst(0xFF);
            code.op(Opcodes.IAND);
        } else if (Jvm.isReference(result)) {
            code.asm.aconst(title);
            code.call(JavaBoundary.class, "result");
            code.cast(result);
        }
        code.returnValue(result);

        code.asm.visitLabel(thrown);
        // What a poll threw is not the method's own failure.
        LoopPoll.emit(code);
        code.asm.aconst(title);
        code.call(JavaBoundary.class, "failure");
        code.op(Opcodes.ATHROW);
    }

    /** A read-only array is copied if it could change during the call, which it also could as a {@code ref} argument. */
    private void pushArguments(Code code, Routine function, boolean mayWriteArguments) {
        boolean copies = mayWriteArguments
                || function.parameters().stream().anyMatch(parameter -> parameter.kind() == Variable.Kind.REFERENCE);
        int slot = 0;
        for (Variable parameter : function.parameters()) {
            String descriptor = assembly.types.descriptor(parameter.type());
            code.asm.load(slot, Jvm.type(descriptor));
            slot += Jvm.type(descriptor).getSize();
            if (parameter.type() == Type.Primitive.BYTE) {
                code.op(Opcodes.I2B);
            } else if (copies
                    && parameter.type() instanceof Type.Array
                    && parameter.kind() != Variable.Kind.REFERENCE) {
                assembly.values.copy(code, parameter.type());
            }
        }
    }

    /** Lets the run end a call that is in a loop or a recursion, as it can the model's own code. */
    private static byte[] withPolls(byte[] file) {
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, 0);
        for (MethodNode method : type.methods) {
            InsnList code = method.instructions;
            Stream.of(code.toArray())
                    .filter(node -> goesBack(node, method))
                    .toList()
                    .forEach(node -> code.insertBefore(node, LoopPoll.instructions()));
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static boolean goesBack(AbstractInsnNode node, MethodNode method) {
        return (node instanceof JumpInsnNode jump
                        && method.instructions.indexOf(jump.label) < method.instructions.indexOf(jump))
                || (node instanceof MethodInsnNode call
                        && call.name.equals(method.name)
                        && call.desc.equals(method.desc));
    }
}
