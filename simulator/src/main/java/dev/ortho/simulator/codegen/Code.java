package dev.ortho.simulator.codegen;

import dev.ortho.simulator.image.Image;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.InstructionAdapter;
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

    private final List<Local> parameters = new ArrayList<>();
    private final List<Local> all = new ArrayList<>();
    private final List<Local> inScope = new ArrayList<>();
    private final List<Local> free = new ArrayList<>();
    private int nextSlot;

    Code(ClassBuilder owner, MethodNode node) {
        this.owner = owner;
        this.node = node;
        asm = new InstructionAdapter(node);
        nextSlot = (node.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
        for (org.objectweb.asm.Type type : org.objectweb.asm.Type.getArgumentTypes(node.desc)) {
            parameters.add(allocate(type.getDescriptor()));
        }
    }

    Local parameter(int index) {
        return parameters.get(index);
    }

    /** A slot that belongs to no scope. */
    Local allocate(String descriptor) {
        Local local = new Local(nextSlot, descriptor);
        nextSlot += Jvm.type(descriptor).getSize();
        return local;
    }

    /** A slot for the rest of the present scope. */
    Local declare(String descriptor) {
        Local local = free.stream()
                .filter(l -> l.descriptor.equals(descriptor))
                .findFirst()
                .orElse(null);
        if (local == null) {
            local = allocate(descriptor);
            all.add(local);
        }
        free.remove(local);
        inScope.add(local);
        return local;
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
        free.addAll(ended);
        ended.clear();
    }

    List<Local> inScope() {
        return List.copyOf(inScope);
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
            pushLiteral(text.substring(STRING_CHUNK));
            concat();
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
        Label here = new Label();
        mark(here);
        asm.visitLineNumber(owner.lineFor(site), here);
    }
}
