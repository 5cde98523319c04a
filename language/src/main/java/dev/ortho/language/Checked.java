package dev.ortho.language;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a check. The program is null exactly if there is an error among the diagnostics. */
public record Checked(@Nullable Program program, List<Diagnostic> diagnostics) {}
