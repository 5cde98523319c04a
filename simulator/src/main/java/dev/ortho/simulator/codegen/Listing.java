package dev.ortho.simulator.codegen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** The instructions of a method that control can reach, by number, with what is on the operand stack before each. */
final class Listing {
    /** The site of an instruction that has none. */
    static final int NO_SITE = -1;

    private final List<AbstractInsnNode> instructions = new ArrayList<>();
    private final List<Integer> sites = new ArrayList<>();
    private final IdentityHashMap<LabelNode, Integer> positions = new IdentityHashMap<>();
    private final List<@Nullable List<Type>> stacks;
    private final Map<Integer, Type> slots;

    /** Takes the one type that each local's slot has. */
    Listing(MethodNode method, Map<Integer, Type> slots) {
        this.slots = slots;
        int site = NO_SITE;
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof LabelNode label) {
                positions.put(label, instructions.size());
            } else if (node instanceof LineNumberNode line) {
                site = line.line;
            } else {
                instructions.add(node);
                sites.add(site);
            }
        }
        stacks = new ArrayList<>(Collections.nCopies(instructions.size(), null));
        try {
            findStacks();
        } catch (AnalyzerException e) {
            throw new IllegalStateException("the code of " + method.name + " is malformed", e);
        }
    }

    /** At most how many bytes a method's code takes. */
    static int bytes(MethodNode method) {
        CodeSizeEvaluator size = new CodeSizeEvaluator(null);
        for (AbstractInsnNode node : method.instructions) {
            node.accept(size);
        }
        return size.getMaxSize();
    }

    int size() {
        return instructions.size();
    }

    AbstractInsnNode get(int position) {
        return instructions.get(position);
    }

    int site(int position) {
        return sites.get(position);
    }

    int position(LabelNode label) {
        return Objects.requireNonNull(positions.get(label));
    }

    boolean isReachable(int position) {
        return stacks.get(position) != null;
    }

    /** From the bottom up. */
    List<Type> stack(int position) {
        return Objects.requireNonNull(stacks.get(position));
    }

    Type slotType(int slot) {
        return Objects.requireNonNull(slots.get(slot));
    }

    /** The slot that an instruction reads or writes, or -1. */
    int slot(int position) {
        AbstractInsnNode node = get(position);
        return node instanceof VarInsnNode access ? access.var : node instanceof IincInsnNode step ? step.var : -1;
    }

    /** Where an instruction may jump to. */
    List<Integer> targets(int position) {
        AbstractInsnNode node = get(position);
        if (node instanceof LookupSwitchInsnNode choice) {
            return Stream.concat(Stream.of(choice.dflt), choice.labels.stream())
                    .map(this::position)
                    .toList();
        }
        return node instanceof JumpInsnNode jump ? List.of(position(jump.label)) : List.of();
    }

    boolean fallsThrough(int position) {
        int opcode = get(position).getOpcode();
        return opcode != Opcodes.GOTO
                && opcode != Opcodes.LOOKUPSWITCH
                && opcode != Opcodes.ATHROW
                && !returns(position);
    }

    boolean returns(int position) {
        int opcode = get(position).getOpcode();
        return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
    }

    /** All ways to an instruction bring the same types, so one visit is enough, and no locals need to be tracked. */
    private void findStacks() throws AnalyzerException {
        Types types = new Types();
        Frame<BasicValue> frame = new Frame<>(
                slots.keySet().stream().mapToInt(slot -> slot + 2).max().orElse(0), -1);
        ArrayDeque<Integer> pending = new ArrayDeque<>(List.of(0));
        stacks.set(0, List.of());
        for (Integer position = pending.poll(); position != null; position = pending.poll()) {
            frame.clearStack();
            stack(position).forEach(type -> frame.push(new BasicValue(type)));
            frame.execute(get(position), types);
            List<Type> after = IntStream.range(0, frame.getStackSize())
                    .mapToObj(i -> frame.getStack(i).getType())
                    .toList();
            List<Integer> next = new ArrayList<>(targets(position));
            if (fallsThrough(position)) {
                next.add(position + 1);
            }
            for (int successor : next) {
                if (!isReachable(successor)) {
                    stacks.set(successor, after);
                    pending.push(successor);
                }
            }
        }
    }

    /** Keeps the classes of references. */
    private final class Types extends BasicInterpreter {
        Types() {
            super(Opcodes.ASM9);
        }

        @Override
        public BasicValue newValue(Type type) {
            return type != null && type.getSort() >= Type.ARRAY ? new BasicValue(type) : super.newValue(type);
        }

        @Override
        public BasicValue copyOperation(AbstractInsnNode node, BasicValue value) {
            return node instanceof VarInsnNode access ? newValue(slotType(access.var)) : value;
        }

        @Override
        public BasicValue binaryOperation(AbstractInsnNode node, BasicValue left, BasicValue right)
                throws AnalyzerException {
            return node.getOpcode() == Opcodes.AALOAD && left.getType().getSort() == Type.ARRAY
                    ? newValue(Jvm.type(left.getType().getDescriptor().substring(1)))
                    : super.binaryOperation(node, left, right);
        }
    }
}
