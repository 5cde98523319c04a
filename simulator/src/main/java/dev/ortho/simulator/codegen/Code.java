package dev.ortho.simulator.codegen;

import dev.ortho.simulator.image.Image;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/** The bytecode of one method under construction, and its local variables. */
final class Code {
    /** The most chars that surely fit in one string constant. */
    static final int STRING_CHUNK = 20_000;

    /** A slot keeps one type for the whole method. */
    record Local(int slot, String descriptor) {}

    final ClassBuilder owner;
    final MethodNode node;
    final InstructionAdapter asm;

    /** The local that has the {@link CallDepth}, or in a helper the depth inside a value, if there is one. */
    @Nullable
    Local depth;

    private final List<Local> parameters = new ArrayList<>();
    private final Map<Integer, org.objectweb.asm.Type> slotTypes = new HashMap<>();
    private final List<Local> all = new ArrayList<>();
    private final List<Local> inScope = new ArrayList<>();
    private final Map<String, ArrayDeque<Local>> free = new HashMap<>();
    private int nextSlot;

    Code(ClassBuilder owner, MethodNode node) {
        this.owner = owner;
        this.node = node;
        asm = new InstructionAdapter(node);
        if (!isStatic()) {
            allocate(Jvm.object(owner.name));
        }
        for (org.objectweb.asm.Type type : org.objectweb.asm.Type.getArgumentTypes(node.desc)) {
            parameters.add(allocate(type.getDescriptor()));
        }
    }

    Local parameter(int index) {
        return parameters.get(index);
    }

    /** The receiver, if there is one, and the parameters. */
    List<Local> arguments() {
        return isStatic()
                ? parameters
                : Stream.concat(Stream.of(new Local(0, Jvm.object(owner.name))), parameters.stream())
                        .toList();
    }

    /** Notes that the last parameter is the {@link CallDepth}. */
    void takeDepth() {
        depth = parameters.get(parameters.size() - 1);
    }

    String resultDescriptor() {
        return node.desc.substring(node.desc.indexOf(')') + 1);
    }

    Map<Integer, org.objectweb.asm.Type> slotTypes() {
        return slotTypes;
    }

    /** Whether the code would work in another class too. */
    boolean isMovable() {
        return !node.name.startsWith("<") && node.tryCatchBlocks.isEmpty();
    }

    /** Drops the instructions, and gives the means to write others. */
    Code restart() {
        node.instructions = new InsnList();
        return new Code(owner, node);
    }

    private boolean isStatic() {
        return (node.access & Opcodes.ACC_STATIC) != 0;
    }

    /** A slot that belongs to no scope. */
    Local allocate(String descriptor) {
        Local local = new Local(nextSlot, descriptor);
        slotTypes.put(nextSlot, Jvm.type(descriptor));
        nextSlot += Jvm.type(descriptor).getSize();
        return local;
    }

    /** A slot for the rest of the present scope. */
    Local declare(String descriptor) {
        Local local = freeOf(descriptor).poll();
        if (local == null) {
            local = allocate(descriptor);
            all.add(local);
        }

        inScope.add(local);
        return local;
    }

    private ArrayDeque<Local> freeOf(String descriptor) {
        return free.computeIfAbsent(descriptor, unused -> new ArrayDeque<>());
    }

    /** Moves the top of the stack to a new local. */
    Local keep(String descriptor) {
        Local local = declare(descriptor);
        store(local);
        return local;
    }

    void scoped(Runnable body) {
        int mark = inScope.size();
        body.run();
        List<Local> ended = inScope.subList(mark, inScope.size());
        ended.forEach(local -> freeOf(local.descriptor).add(local));
        ended.clear();
    }

    /** A view, which changes with the scope. */
    List<Local> inScope() {
        return Collections.unmodifiableList(inScope);
    }

    List<Local> allLocals() {
        return all;
    }

    void load(Local local) {
        asm.load(local.slot, Jvm.type(local.descriptor));
    }

    void store(Local local) {
        asm.store(local.slot, Jvm.type(local.descriptor));
    }

    void loadThis() {
        asm.visitVarInsn(Opcodes.ALOAD, 0);
    }

    void op(int opcode) {
        asm.visitInsn(opcode);
    }

    void jump(int opcode, Label target) {
        asm.visitJumpInsn(opcode, target);
    }

    void mark(Label label) {
        asm.mark(label);
    }

    void cast(String descriptor) {
        asm.checkcast(Jvm.type(descriptor));
    }

    /** From a number of any type, a long that {@link #fromBits} turns back into it. */
    void toBits(String descriptor) {
        if (descriptor.equals("D")) {
            call(Double.class, "doubleToRawLongBits");
        } else if (!descriptor.equals("J")) {
            if (descriptor.equals("F")) {
                call(Float.class, "floatToRawIntBits");
            }
            op(Opcodes.I2L);
        }
    }

    void fromBits(String descriptor) {
        if (descriptor.equals("D")) {
            call(Double.class, "longBitsToDouble");
        } else if (!descriptor.equals("J")) {
            op(Opcodes.L2I);
            if (descriptor.equals("F")) {
                call(Float.class, "intBitsToFloat");
            }
        }
    }

    void returnValue(String descriptor) {
        asm.areturn(Jvm.type(descriptor));
    }

    void pop(String descriptor) {
        if (!descriptor.equals("V")) {
            op(Jvm.type(descriptor).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
    }

    /** Pushes the JVM's own default, which for a reference is null. */
    void pushDefault(String descriptor) {
        switch (descriptor) {
            case "V" -> {}
            case "J" -> asm.lconst(0);
            case "F" -> asm.fconst(0);
            case "D" -> asm.dconst(0);
            case "I", "Z" -> asm.iconst(0);
            default -> asm.aconst(null);
        }
    }

    /** Pushes a value that is boxed as in a literal. */
    void pushLiteral(Object value) {
        if (value instanceof Boolean truth) {
            asm.iconst(truth ? 1 : 0);
        } else if (value instanceof Integer number) {
            asm.iconst(number);
        } else if (value instanceof Long number) {
            asm.lconst(number);
        } else if (value instanceof String text && text.length() > STRING_CHUNK) {
            asm.aconst(text.substring(0, STRING_CHUNK));
            for (int start = STRING_CHUNK; start < text.length(); start += STRING_CHUNK) {
                asm.aconst(text.substring(start, Math.min(start + STRING_CHUNK, text.length())));
                concat();
            }
        } else {
            asm.aconst(value);
        }
    }

    void concat() {
        call(String.class, "concat");
    }

    void instantiate(String className) {
        asm.visitTypeInsn(Opcodes.NEW, className);
        asm.dup();
        asm.invokespecial(className, "<init>", "()V", false);
    }

    void getField(Class<?> type, String name) {
        try {
            asm.getfield(
                    Jvm.name(type), name, Jvm.descriptor(type.getField(name).getType()));
        } catch (NoSuchFieldException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    /** Calls a public method. Give the parameter types if it is overloaded. */
    void call(Class<?> type, String name, Class<?>... parameterTypes) {
        for (Method method : type.getMethods()) {
            if (method.getName().equals(name)
                    && !method.isBridge()
                    && (parameterTypes.length == 0 || Arrays.equals(parameterTypes, method.getParameterTypes()))) {
                int virtual = type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
                asm.visitMethodInsn(
                        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
                        Jvm.name(type),
                        name,
                        org.objectweb.asm.Type.getMethodDescriptor(method),
                        type.isInterface());
                return;
            }
        }
        throw new IllegalArgumentException(type.getName() + " has no " + name);
    }

    /** Emits {@code for (int i = 0; i < count; i++) body}. */
    void repeat(Runnable pushCount, Consumer<Local> body) {
        scoped(() -> {
            Label test = new Label();
            Label end = new Label();
            asm.iconst(0);
            Local index = keep("I");
            mark(test);
            load(index);
            pushCount.run();
            jump(Opcodes.IF_ICMPGE, end);
            body.accept(index);
            asm.iinc(index.slot, 1);
            jump(Opcodes.GOTO, test);
            mark(end);
        });
    }

    /** The next instruction belongs to this site. */
    void at(Image.Site site) {
        at(owner.number(site));
    }

    /** The same, for a site that has its {@link ClassBuilder#number}. */
    void at(int site) {
        Label here = new Label();
        mark(here);
        asm.visitLineNumber(site, here);
    }
}
