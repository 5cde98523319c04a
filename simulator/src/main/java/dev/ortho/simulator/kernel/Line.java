package dev.ortho.simulator.kernel;

import org.jspecify.annotations.Nullable;

/** The processes that wait for one field of a medium to reach a value of their own, such as a ticket, the lowest first. */
public final class Line {
    private @Nullable SequentialProcess first;

    /** It means nothing while there is no first. */
    @SuppressWarnings("NullAway.Init")
    private SequentialProcess last;

    void add(SequentialProcess process) {
        SequentialProcess before = first;
        if (before == null || before.threshold > process.threshold) {
            process.nextInLine = before;
            first = process;
        } else {
            before = last.threshold <= process.threshold ? last : before;
            while (before.nextInLine != null && before.nextInLine.threshold <= process.threshold) {
                before = before.nextInLine;
            }
            process.nextInLine = before.nextInLine;
            before.nextInLine = process;
        }
        if (process.nextInLine == null) {
            last = process;
        }
    }

    /** The field has been given this value. */
    public void reach(long value) {
        for (SequentialProcess next = first; next != null && next.threshold <= value; next = first) {
            first = next.nextInLine;
            next.wake();
        }
    }
}
