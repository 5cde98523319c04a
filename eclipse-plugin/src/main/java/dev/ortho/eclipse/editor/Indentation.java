package dev.ortho.eclipse.editor;

import java.util.Arrays;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Indents a new line like the one before it, and one step more after an opening brace; a closing brace steps back. */
final class Indentation extends DefaultIndentLineAutoEditStrategy {
    static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
            String before = document.get(lineStart, command.offset - lineStart);
            boolean newLine = Arrays.asList(document.getLegalLineDelimiters()).contains(command.text);
            if (newLine) {
                super.customizeDocumentCommand(document, command);
                if (before.stripTrailing().endsWith("{")) {
                    command.text += STEP;
                }
            } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
                command.offset -= STEP.length();
                command.length += STEP.length();
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("a keystroke lies outside its document", e);
        }
    }
}
