package dev.ortho.simulator.codegen;

import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Support;
import org.objectweb.asm.Opcodes;

/**
 * Under a limit on sweeps, ends a step that loops or recurses for too long, since such a step never lets its sweep end.
 * Every loop counts, so the step ends at the same place at every optimization level.
 */
final class TurnCounter {
    private static final String CLASS = "model/Turns";
    private static final String LEFT = "left";

    private TurnCounter() {}

    /** Constants and initializers have no limit. */
    static void define(Assembly assembly) {
        ClassBuilder turns = assembly.define(CLASS, Jvm.OBJECT, null);
        turns.field(Opcodes.ACC_STATIC, LEFT, "J");
        Code start = turns.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        start.asm.lconst(Long.MAX_VALUE);
        start.asm.putstatic(CLASS, LEFT, "J");
        start.returnValue("V");
    }

    /** From a process, which begins a step. */
    static void reset(Code code) {
        code.getField(ProcessState.class, "turnsPerStep");
        code.asm.putstatic(CLASS, LEFT, "J");
    }

    static void count(Code code) {
        code.asm.getstatic(CLASS, LEFT, "J");
        code.call(Support.class, "takeTurn");
        code.asm.putstatic(CLASS, LEFT, "J");
    }
}
