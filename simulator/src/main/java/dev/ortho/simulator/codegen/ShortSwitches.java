package dev.ortho.simulator.codegen;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Makes every switch of a method a short lookup, so that each fits in one part of it. */
final class ShortSwitches {
    private static final int MOST_KEYS = 100;

    private final LookupSwitchInsnNode whole;
    private final InsnList tests = new InsnList();
    private final InsnList lookups = new InsnList();

    private ShortSwitches(LookupSwitchInsnNode whole) {
        this.whole = whole;
    }

    static void apply(InsnList code) {
        for (AbstractInsnNode node : code.toArray()) {
            LookupSwitchInsnNode whole = asLookup(node);
            if (whole != null) {
                ShortSwitches search = new ShortSwitches(whole);
                search.divide(0, whole.keys.size());
                search.tests.add(search.lookups);
                code.insert(node, search.tests);
                code.remove(node);
            }
        }
    }

    private static @Nullable LookupSwitchInsnNode asLookup(AbstractInsnNode node) {
        if (node instanceof TableSwitchInsnNode table) {
            return new LookupSwitchInsnNode(
                    table.dflt,
                    IntStream.rangeClosed(table.min, table.max).toArray(),
                    table.labels.toArray(new LabelNode[0]));
        }
        return node instanceof LookupSwitchInsnNode lookup ? lookup : null;
    }

    /** A binary search. Its tests lie together, before the lookups, so that it takes one step from part to part. */
    private void divide(int from, int to) {
        LabelNode label = new LabelNode();
        if (to - from <= MOST_KEYS) {
            tests.add(new JumpInsnNode(Opcodes.GOTO, label));
            lookups.add(label);
            lookups.add(new LookupSwitchInsnNode(
                    whole.dflt,
                    whole.keys.subList(from, to).stream()
                            .mapToInt(Integer::intValue)
                            .toArray(),
                    whole.labels.subList(from, to).toArray(new LabelNode[0])));
            return;
        }
        int middle = (from + to) >>> 1;
        tests.add(new InsnNode(Opcodes.DUP));
        tests.add(new LdcInsnNode(whole.keys.get(middle)));
        tests.add(new JumpInsnNode(Opcodes.IF_ICMPGE, label));
        divide(from, middle);
        tests.add(label);
        divide(middle, to);
    }
}
