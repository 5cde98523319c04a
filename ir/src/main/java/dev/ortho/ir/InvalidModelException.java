package dev.ortho.ir;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The model, or what was asked of it, is invalid, and so nothing ran. */
public final class InvalidModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public InvalidModelException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InvalidModelException(@Nullable Location location, String message) {
        this(List.of(Diagnostic.error(location, message)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
