package dev.ortho.language.syntax;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Abandons the piece of a model that is being checked: a statement, a type, an argument. Nothing that depends on the
 * piece is checked, so one mistake gives one message.
 */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Diagnostic diagnostic;

    private Rejection(@Nullable Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    public static Rejection at(Location location, String message) {
        return new Rejection(Diagnostic.error(location, message));
    }

    public static Rejection at(EObject node, String message) {
        return at(Nodes.location(node), message);
    }

    /** The piece depends on another, whose error is reported there. */
    public static Rejection silent() {
        return new Rejection(null);
    }

    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(diagnostic);
    }
}
