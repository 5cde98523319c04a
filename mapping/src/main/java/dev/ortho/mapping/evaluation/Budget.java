package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Limit;

/** Counts the work of one evaluation, so that an endless one fails, and at the same point on every machine. */
final class Budget {
    private static final long STEPS = Limit.ELABORATION_STEPS.most();

    /** Statements and expressions inside each other, over all calls. So many fit on the stack of an elaboration. */
    private static final int LEVELS = 200_000;

    private long steps;
    private int depth;
    private int levels;

    void reset() {
        steps = 0;
        depth = 0;
        levels = 0;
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
        if (++depth > Limit.ELABORATION_CALL_DEPTH.most() || levels > LEVELS) {
            throw tooDeep();
        }
    }

    /** A statement or an expression begins. Nothing need end it if it fails, since the whole evaluation does. */
    void enter() {
        levels++;
    }

    void leave() {
        levels--;
    }

    void leaveCall() {
        depth--;
    }

    static ModelFailure tooDeep() {
        return Limit.ELABORATION_CALL_DEPTH.callsTooDeep();
    }
}
