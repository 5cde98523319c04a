package dev.ortho.simulator.codegen;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;

/** Writes one part of a split method. It fetches the locals that it uses once, and puts back those that it writes. */
final class PartWriter {
    private final Splitter splitter;
    private final Listing listing;
    private final Handover handover;
    private final Code code;
    private final Handover.Arrays arrays;
    private final int start;
    private final int end;
    private final Map<Integer, Code.Local> locals = new TreeMap<>();
    private final Map<Integer, Code.Local> written = new TreeMap<>();

    /** By position. One outside the part has the label of the way out to it. */
    private final Map<Integer, Label> labels = new TreeMap<>();

    PartWriter(Splitter splitter, Code code, int start, int end) {
        this.splitter = splitter;
        this.code = code;
        this.start = start;
        this.end = end;
        listing = splitter.listing;
        handover = splitter.handover;
        arrays = new Handover.Arrays(code, code.parameter(1), code.parameter(2));
    }

    void write(List<Integer> entries) {
        int[] positions =
                IntStream.range(start, end).filter(listing::isReachable).toArray();
        for (int position : positions) {
            listing.targets(position).forEach(this::label);
            if (listing.slot(position) >= 0) {
                locals.computeIfAbsent(listing.slot(position), this::fetchLocal);
            }
        }
        enter(entries);
        int site = Listing.NO_SITE;
        for (int position : positions) {
            if (labels.containsKey(position)) {
                code.mark(label(position));
            }
            if (listing.site(position) != site) {
                site = listing.site(position);
                code.at(site);
            }
            copy(position);
        }
        if (listing.isReachable(end - 1) && listing.fallsThrough(end - 1)) {
            code.jump(Opcodes.GOTO, label(end));
        }
        leave();
    }

    private Code.Local fetchLocal(int slot) {
        Type type = listing.slotType(slot);
        handover.fetch(arrays, Handover.Kind.LOCAL, slot, type);
        return code.keep(type.getDescriptor());
    }

    private void enter(List<Integer> entries) {
        Label[] ways = entries.stream()
                .map(entry -> listing.stack(entry).isEmpty() ? label(entry) : new Label())
                .toArray(Label[]::new);
        code.load(code.parameter(0));
        code.asm.iconst((1 << Splitter.ENTRY_BITS) - 1);
        code.op(Opcodes.IAND);
        code.asm.tableswitch(0, ways.length - 1, ways[0], ways);
        for (int i = 0; i < ways.length; i++) {
            List<Type> stack = listing.stack(entries.get(i));
            if (!stack.isEmpty()) {
                code.mark(ways[i]);
                for (int depth = 0; depth < stack.size(); depth++) {
                    handover.fetch(arrays, Handover.Kind.OPERAND, depth, stack.get(depth));
                }
                code.jump(Opcodes.GOTO, label(entries.get(i)));
            }
        }
    }

    private void copy(int position) {
        AbstractInsnNode node = listing.get(position);
        if (listing.slot(position) >= 0) {
            access(node, listing.slot(position));
        } else if (node instanceof JumpInsnNode jump) {
            code.jump(jump.getOpcode(), label(listing.position(jump.label)));
        } else if (node instanceof LookupSwitchInsnNode choice) {
            code.asm.lookupswitch(
                    label(listing.position(choice.dflt)),
                    choice.keys.stream().mapToInt(Integer::intValue).toArray(),
                    choice.labels.stream()
                            .map(listing::position)
                            .map(this::label)
                            .toArray(Label[]::new));
        } else if (listing.returns(position)) {
            if (splitter.result.getSort() != Type.VOID) {
                handover.put(arrays, Handover.Kind.RESULT, 0, splitter.result);
            }
            code.asm.iconst(Splitter.DONE);
            code.returnValue("I");
        } else {
            node.accept(code.node);
        }
    }

    private void access(AbstractInsnNode node, int slot) {
        Code.Local local = Objects.requireNonNull(locals.get(slot));
        if (node instanceof IincInsnNode step) {
            code.asm.iinc(local.slot(), step.incr);
        } else {
            code.asm.visitVarInsn(node.getOpcode(), local.slot());
        }
        if (node.getOpcode() >= Opcodes.ISTORE) {
            written.put(slot, local);
        }
    }

    private void leave() {
        Label out = new Label();
        labels.forEach((target, way) -> {
            if (target < start || target >= end) {
                code.mark(way);
                List<Type> stack = listing.stack(target);
                for (int depth = stack.size() - 1; depth >= 0; depth--) {
                    handover.put(arrays, Handover.Kind.OPERAND, depth, stack.get(depth));
                }
                code.asm.iconst(splitter.entryAt(target));
                code.jump(Opcodes.GOTO, out);
            }
        });
        code.mark(out);
        written.forEach((slot, local) -> handover.put(arrays, Handover.Kind.LOCAL, slot, local));
        code.returnValue("I");
    }

    private Label label(int position) {
        return labels.computeIfAbsent(position, unused -> new Label());
    }
}
