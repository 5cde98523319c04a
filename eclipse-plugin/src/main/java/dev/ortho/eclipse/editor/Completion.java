package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Icons;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Workspace;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Proposal;
import java.nio.file.Path;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.jspecify.annotations.Nullable;

/** Content assist. The assistant is asynchronous, so it asks on a background thread. */
final class Completion implements IContentAssistProcessor {
    private final OrthoEditor editor;
    private final Icons icons;

    Completion(OrthoEditor editor, Icons icons) {
        this.editor = editor;
        this.icons = icons;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        Path file = editor.file();
        if (file == null) {
            return new ICompletionProposal[0];
        }
        Workspace workspace = Session.current().workspace();
        IDocument document = viewer.getDocument();
        Lines lines = new Lines(document.get());
        return workspace.complete(file, lines.position(offset)).stream()
                .map(proposal -> new Choice(proposal, lines, offset, icons))
                .filter(choice -> choice.validate(document, offset, null))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    /** One proposal, which stays valid while the user goes on typing its name. */
    private static final class Choice
            implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
        private final Proposal proposal;
        private final Lines lines;
        private final Icons icons;
        private final int start;
        private final int afterCaret;
        private int caret;

        Choice(Proposal proposal, Lines lines, int offset, Icons icons) {
            this.proposal = proposal;
            this.lines = lines;
            this.icons = icons;
            this.start = lines.offset(proposal.edit().range().start());
            this.afterCaret = Math.max(0, lines.offset(proposal.edit().range().end()) - offset);
            this.caret = offset;
        }

        @Override
        public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
            try {
                return offset >= start
                        && proposal.label()
                                .regionMatches(true, 0, document.get(start, offset - start), 0, offset - start);
            } catch (BadLocationException deleted) {
                return false;
            }
        }

        @Override
        public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
            caret = offset;
            apply(viewer.getDocument());
        }

        @Override
        public void apply(IDocument document) {
            TextEdit word = new ReplaceEdit(
                    start, caret + afterCaret - start, proposal.edit().text());
            TextEdit all = Locations.textEdit(lines, proposal.imports());
            all.addChild(word);
            Locations.apply(document, all);
            caret = word.getExclusiveEnd();
        }

        @Override
        public Point getSelection(IDocument document) {
            return new Point(caret, 0);
        }

        @Override
        public StyledString getStyledDisplayString() {
            StyledString label = new StyledString(proposal.label());
            return proposal.detail().isEmpty()
                    ? label
                    : label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
        }

        @Override
        public String getDisplayString() {
            return getStyledDisplayString().getString();
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return proposal.documentation().isEmpty()
                    ? null
                    : Hovers.html(proposal.detail(), "", proposal.documentation());
        }

        @Override
        public Image getImage() {
            return icons.get(Icons.nameOf(proposal.kind()));
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }

        @Override
        public void selected(ITextViewer viewer, boolean smartToggle) {}

        @Override
        public void unselected(ITextViewer viewer) {}
    }
}
