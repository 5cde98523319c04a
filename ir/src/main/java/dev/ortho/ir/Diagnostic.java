package dev.ortho.ir;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A message about a model. Only one about the command line has no location. */
public record Diagnostic(Severity severity, @Nullable Location location, String message) {
    /** An error stops compilation; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(@Nullable Location location, String message) {
        return new Diagnostic(Severity.ERROR, location, message);
    }

    /** The message as the command line shows it, without a final line break. */
    public String render() {
        String text = severity.name().toLowerCase(Locale.ROOT) + ": " + message;
        return location == null ? text : location + ": " + text + "\n" + location.excerpt();
    }
}
