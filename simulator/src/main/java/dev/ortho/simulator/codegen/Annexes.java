package dev.ortho.simulator.codegen;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Further classes, for the code that one class has no room for. A class can name 65,535 constants and members. */
final class Annexes {
    /** No instruction names more constants than it has bytes. */
    private static final int BYTES = 40_000;

    /** What the constants for a method's own name and for a call of it count as. */
    private static final int PER_METHOD = 8;

    private final ClassBuilder main;
    private final List<ClassBuilder> classes = new ArrayList<>();
    private int room;

    Annexes(ClassBuilder main) {
        this.main = main;
    }

    List<ClassBuilder> classes() {
        return classes;
    }

    /** A new static method, which is going to have about so many bytes. */
    Code method(String name, String descriptor, int bytes) {
        if (room < bytes + PER_METHOD) {
            classes.add(main.annex(classes.size()));
            room = BYTES;
        }
        room -= bytes + PER_METHOD;
        return classes.get(classes.size() - 1).method(Opcodes.ACC_STATIC, name, descriptor);
    }

    /** Takes over the code of a method, which from then on only calls it. */
    void adopt(Code method) {
        String descriptor = Jvm.method(
                method.resultDescriptor(),
                method.arguments().stream().map(Code.Local::descriptor).toArray(String[]::new));
        Code moved = method(method.node.name, descriptor, Listing.bytes(method.node));
        moved.node.instructions.add(method.node.instructions);
        Code call = method.restart();
        call.arguments().forEach(call::load);
        call.asm.invokestatic(moved.owner.name, moved.node.name, descriptor, false);
        call.returnValue(call.resultDescriptor());
    }
}
