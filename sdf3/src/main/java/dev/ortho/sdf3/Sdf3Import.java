package dev.ortho.sdf3;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.project.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A dataflow graph as Ortho source.
 *
 * @param behavior the name of the one netlist in the source
 * @param warnings about what was left out or rounded, as the command line shows them
 */
public record Sdf3Import(String behavior, String source, List<String> warnings) {
    /** The file is no SDF3 graph that can be run. The message is located, as the command line shows it. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        private Refusal(InvalidModelException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** Reads this file and nothing else: no schema, document type or external entity. */
    public static Sdf3Import read(Path file) throws Refusal {
        try {
            List<Diagnostic> warnings = new ArrayList<>();
            Graph graph = new GraphReader(warnings).read(XmlParser.parse(SourceText.read(file)));
            BehaviorWriter writer = new BehaviorWriter(graph, RepetitionVector.firings(graph));
            return new Sdf3Import(
                    writer.name(),
                    writer.text(String.valueOf(file.getFileName())),
                    warnings.stream().map(Diagnostic::render).toList());
        } catch (InvalidModelException e) {
            throw new Refusal(e);
        }
    }
}
