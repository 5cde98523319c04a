package dev.ortho.project;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import java.nio.file.Path;
import java.util.List;

/** The kinds of text file that are easily given in each other's place, as their names tell them. */
public enum FileKind {
    SOURCE("Ortho source", "", ".ortho"),
    XMI("a model in XMI", "", ".xmi"),
    PROJECT("a project file", "; give its folder", ".project"),
    DECISIONS("a file of decisions", "; 'ortho refine' takes it after --decisions", ".decisions"),
    TABLE("a table", "; 'ortho sweep' takes it after --points", ".csv", ".tsv"),
    XML("XML", "; an XMI file must end in .xmi, and 'ortho import sdf3' reads a dataflow graph", ".xml", ".ecore"),
    CPP("C or C++", "", ".c", ".cc", ".cpp", ".cxx", ".h", ".hpp"),
    JAVA("Java", "", ".java"),
    JSON("JSON", "", ".json"),
    PAGE("a web page", "", ".html", ".htm"),
    PICTURE("a picture", "", ".svg"),
    MARKDOWN("a Markdown document", "", ".md"),
    WAVEFORMS("a waveform trace", "", ".vcd");

    private final String description;
    private final String advice;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    FileKind(String description, String advice, String... extensions) {
        this.description = description;
        this.advice = advice;
        this.extensions = List.of(extensions);
    }

    /**
     * Reads a file that should be of this kind or one of the others. A name that tells nothing will do.
     *
     * @throws InvalidModelException also if the file cannot be read, or is not text
     */
    public SourceFile read(Path file, FileKind... others) {
        SourceFile text = SourceText.read(file);
        for (FileKind kind : values()) {
            if (kind != this && !List.of(others).contains(kind) && kind.names(file)) {
                throw new InvalidModelException(
                        null,
                        "'" + file + "' is " + kind.description + ", not " + description
                                + (this == SOURCE ? kind.advice : ""));
            }
        }
        return text;
    }

    private boolean names(Path file) {
        for (String extension : extensions) {
            if (Folders.hasExtension(file.toString(), extension)) {
                return true;
            }
        }
        return false;
    }
}
