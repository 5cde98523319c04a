package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Position;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** The fixes for the errors on the caret's line. */
final class QuickFixes implements IQuickAssistProcessor {
    private final OrthoEditor editor;

    QuickFixes(OrthoEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = editor.document();
        Lines lines = new Lines(document.get());
        int line = lines.position(context.getOffset()).line();
        int start = lines.offset(new Position(line, 0));
        int end = lines.offset(new Position(line, Integer.MAX_VALUE));
        return Optional.ofNullable(editor.file()).flatMap(Session.current()::fixes).stream()
                .flatMap(fixes -> fixes.at(document, start, end).stream())
                .map(Choice::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation marked && new MarkerFixes().hasResolutions(marked.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record Choice(Fix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            Locations.apply(document, Locations.textEdit(new Lines(document.get()), fix.edits()));
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable Image getImage() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
