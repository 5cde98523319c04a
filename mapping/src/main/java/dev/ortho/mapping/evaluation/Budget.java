package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.ModelFailure;

/** Counts the work of one evaluation, so that an endless one fails, and at the same point on every machine. */
final class Budget {
    private static final long STEPS = 200_000_000;
    private static final int DEPTH = 10_000;

    private long steps;
    private int depth;

    void reset() {
        steps = 0;
        depth = 0;
    }

    void spend(long amount) {
        steps += amount;
    }

    /** Counts the copying of a string or an array in bulk, which is much cheaper for each element than a step. */
    void spendOn(Object value) {
        if (value instanceof String text) {
            steps += text.length() / 64;
        } else if (value instanceof Object[] elements) {
            steps += elements.length / 8;
        }
    }

    /** Called wherever work can repeat, so that the error points at a loop or a call. */
    void check() {
        Interruption.check();
        if (++steps > STEPS) {
            throw new ModelFailure("this has not finished after " + STEPS / 1_000_000
                    + " million steps, the most that may be computed before the run; does it ever end?");
        }
    }

    void enterCall() {
        check();
        if (++depth > DEPTH) {
            throw tooDeep();
        }
    }

    void leaveCall() {
        depth--;
    }

    static ModelFailure tooDeep() {
        return new ModelFailure("calls are nested too deeply; does this recursion ever end?");
    }
}
