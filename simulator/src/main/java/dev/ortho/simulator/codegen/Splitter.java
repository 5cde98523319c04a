package dev.ortho.simulator.codegen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Cuts a method that is too long for the JVM, or for its JIT, into parts. Each is a static method that starts at one of
 * its entries, and gives the entry of another part at which to go on. The method itself becomes a loop that calls them.
 * Since this works on bytecode, it serves for any code: one that blocks, one long expression, or a generated helper.
 */
final class Splitter {
    /**
     * When to split, and how finely.
     *
     * @param longest the bytes that a method may have and stay whole
     * @param part about the most bytes of a part
     */
    record Sizes(int longest, int part) {
        /** HotSpot inlines nothing more into a method once that has grown to 8,000 bytes, so a part leaves room. */
        static final Sizes USUAL = new Sizes(20_000, 4_000);
    }

    /** The entry that a part gives when the method has returned. */
    static final int DONE = -1;

    /** An entry is the number of its part, and in so many low bits its number there. */
    static final int ENTRY_BITS = 16;

    private static final String PART = Jvm.method("I", "I", Handover.NUMBERS, Handover.OBJECTS);

    final Listing listing;
    final Handover handover = new Handover();
    final Type result;

    private final int[] starts;

    /** For each part, the positions at which it can be entered. */
    private final List<List<Integer>> entries = new ArrayList<>();

    private final Map<Integer, Integer> entryAt = new HashMap<>();

    private Splitter(Code whole, int partBytes) {
        ShortSwitches.apply(whole.node.instructions);
        listing = new Listing(whole.node, whole.slotTypes());
        result = Type.getReturnType(whole.node.desc);
        starts = Cuts.of(listing, partBytes);
        IntStream.range(1, starts.length).forEach(part -> entries.add(new ArrayList<>()));
        addEntry(0);
        for (int position = 0; position < listing.size(); position++) {
            if (listing.isReachable(position)) {
                addEntriesFrom(position);
            }
        }
    }

    /** Puts the parts into the annexes, and the loop in the place of the code. */
    static void split(Code whole, int partBytes, Annexes annexes) {
        Splitter splitter = new Splitter(whole, partBytes);
        List<Code> parts = new ArrayList<>();
        for (int part = 0; part < splitter.entries.size(); part++) {
            Code code = annexes.method(whole.node.name + "$" + part, PART, partBytes);
            new PartWriter(splitter, code, splitter.starts[part], splitter.starts[part + 1])
                    .write(splitter.entries.get(part));
            parts.add(code);
        }
        splitter.callInTurn(whole.restart(), parts);
    }

    int entryAt(int position) {
        return Objects.requireNonNull(entryAt.get(position));
    }

    private void addEntriesFrom(int position) {
        List<Integer> successors = new ArrayList<>(listing.targets(position));
        if (listing.fallsThrough(position)) {
            successors.add(position + 1);
        }
        successors.stream().filter(next -> partOf(next) != partOf(position)).forEach(this::addEntry);
    }

    private void addEntry(int position) {
        List<Integer> ofPart = entries.get(partOf(position));
        if (entryAt.putIfAbsent(position, partOf(position) << ENTRY_BITS | ofPart.size()) == null) {
            ofPart.add(position);
        }
    }

    private int partOf(int position) {
        int found = Arrays.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }

    private void callInTurn(Code code, List<Code> parts) {
        List<Code.Local> arguments = code.arguments();
        arguments.forEach(argument -> handover.reserve(Handover.Kind.LOCAL, argument.slot(), argument.descriptor()));
        handover.reserve(Handover.Kind.RESULT, 0, result.getDescriptor());
        Handover.Arrays arrays = handover.create(code);
        arguments.forEach(argument -> handover.put(arrays, Handover.Kind.LOCAL, argument.slot(), argument));

        Label next = new Label();
        Label done = new Label();
        Label[] calls = Stream.generate(Label::new).limit(parts.size()).toArray(Label[]::new);
        code.asm.iconst(entryAt(0));
        Code.Local entry = code.keep("I");
        code.mark(next);
        code.load(entry);
        code.asm.iconst(ENTRY_BITS);
        code.op(Opcodes.ISHR);
        code.asm.tableswitch(0, calls.length - 1, done, calls);
        for (int part = 0; part < calls.length; part++) {
            code.mark(calls[part]);
            Stream.of(entry, arrays.numbers(), arrays.objects()).forEach(code::load);
            code.asm.invokestatic(parts.get(part).owner.name, parts.get(part).node.name, PART, false);
            code.store(entry);
            code.jump(Opcodes.GOTO, next);
        }
        code.mark(done);
        if (result.getSort() != Type.VOID) {
            handover.fetch(arrays, Handover.Kind.RESULT, 0, result);
        }
        code.returnValue(result.getDescriptor());
    }
}
