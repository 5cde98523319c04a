package dev.ortho.editor;

import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model as it is being edited, for a view or a launch.
 *
 * @param paths what {@code ortho run} takes to run it
 * @param program null while it has errors
 * @param libraries the files that hold no candidate for the top netlist
 * @param top what its project file says
 */
public record Model(
        List<Path> paths,
        @Nullable Program program,
        Set<SourceFile> libraries,
        @Nullable String top) {}
