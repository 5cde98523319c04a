package dev.ortho.language.validation;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Program;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about a set of files.
 *
 * @param program null if there is an error
 * @param diagnostics in the order of the files and their lines
 * @param links the declaration behind each name that has one
 * @param ties declarations that must have the same name
 */
public record Analysis(
        List<ParsedFile> files,
        @Nullable Program program,
        List<Diagnostic> diagnostics,
        Map<Reference, Named> links,
        List<List<Named>> ties) {}
