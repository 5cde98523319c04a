package dev.ortho.eclipse.workspace;

import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Range;
import java.util.List;
import org.eclipse.jface.text.IDocument;

/** The quick fixes for one text. They are found ahead, because Eclipse asks for them on the UI thread. */
public record Fixes(String text, List<Fix> all) {
    /** Those for the errors that meet a stretch of a document; none if it has changed since. */
    public List<Fix> at(IDocument document, int start, int end) {
        return document.get().equals(text) ? at(start, end) : List.of();
    }

    public List<Fix> at(int start, int end) {
        Range range = new Lines(text).range(start, end);
        return all.stream().filter(fix -> fix.problem().meets(range)).toList();
    }
}
