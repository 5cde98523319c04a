package dev.ortho.simulator.javacalls;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/**
 * What a JVM value may be, or lead to, that is not the running call's own.
 *
 * @param field a static field that it may have come from, as a message shows it
 * @param argument whether it may be a read-only argument of the model's
 */
record Sharing(int size, @Nullable String field, boolean argument) implements Value {
    static final Sharing NONE = new Sharing(1, null, false);

    @Override
    public int getSize() {
        return size;
    }

    /** Values of two sizes meet only in a local that is dead. */
    Sharing or(Sharing other) {
        return new Sharing(Math.min(size, other.size), field != null ? field : other.field, argument || other.argument);
    }

    boolean isOwn() {
        return field == null && !argument;
    }
}
