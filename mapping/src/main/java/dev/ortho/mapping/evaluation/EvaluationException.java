package dev.ortho.mapping.evaluation;

import dev.ortho.ir.Location;
import org.jspecify.annotations.Nullable;

/** An expression failed. The location is the innermost one outside the standard library, if there is one. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Location location;

    EvaluationException(Location location, @Nullable String message) {
        super(message, null, false, false);
        this.location = location;
    }

    public Location location() {
        return location;
    }
}
