package dev.ortho.simulator.races;

import org.jspecify.annotations.Nullable;

/**
 * The exclusion that some code runs under, innermost first.
 *
 * @param entry an interface of a medium, or the lock of an {@code exclusive}
 */
public record Protection(Kind kind, Object entry, @Nullable Protection outer) {

    /** How the code stands to an entry. */
    public enum Kind {
        /** It is inside one of the interface's functions. */
        USES,
        /** It is in a section whose set list names it. */
        HOLDS,
        /** It is in a section whose test list names it. */
        TESTED,
        LOCKS;

        boolean keepsOut(Kind other) {
            return switch (this) {
                case USES -> other == TESTED;
                case HOLDS -> other == TESTED || other == USES;
                case TESTED -> false;
                case LOCKS -> other == LOCKS;
            };
        }
    }

    /** Whether two processes can never be in the two pieces of code at once, whichever comes first. */
    public static boolean excludes(@Nullable Protection a, @Nullable Protection b) {
        return keepsOut(a, b) && keepsOut(b, a);
    }

    private static boolean keepsOut(@Nullable Protection inside, @Nullable Protection entering) {
        for (Protection has = inside; has != null; has = has.outer) {
            for (Protection needs = entering; needs != null; needs = needs.outer) {
                if (has.entry.equals(needs.entry) && has.kind.keepsOut(needs.kind)) {
                    return true;
                }
            }
        }
        return false;
    }
}
