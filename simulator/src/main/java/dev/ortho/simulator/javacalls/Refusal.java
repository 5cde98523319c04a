package dev.ortho.simulator.javacalls;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;

/** Why a Java method cannot be called. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }

    /** The deed is what one instruction does, as in "writes the static field x". */
    static Refusal impure(JavaBody method, @Nullable AbstractInsnNode instruction, String deed) {
        AbstractInsnNode line = instruction;
        while (line != null && !(line instanceof LineNumberNode)) {
            line = line.getPrevious();
        }
        String place = line instanceof LineNumberNode number && method.owner().sourceFile != null
                ? " (" + method.owner().sourceFile + ":" + number.line + ")"
                : "";
        return new Refusal("this Java method is not pure: " + method + place + " " + deed);
    }
}
