package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Icons;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.URLHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;

/** Puts the editor's parts together. */
final class OrthoConfiguration extends TextSourceViewerConfiguration {
    private final OrthoEditor editor;
    private final Highlighter highlighter;

    OrthoConfiguration(OrthoEditor editor, Highlighter highlighter, IPreferenceStore preferences) {
        super(preferences);
        this.editor = editor;
        this.highlighter = highlighter;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    /** The inherited one checks spelling. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        boolean asynchronous = true;
        ContentAssistant assistant = new ContentAssistant(asynchronous);
        assistant.setContentAssistProcessor(
                new Completion(editor, new Icons(viewer.getTextWidget())), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(100);
        assistant.enableColoredLabels(true);
        assistant.setInformationControlCreator(shell -> new DefaultInformationControl(shell, false));
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixes(editor));
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovers(editor, viewer);
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {new Hyperlinks(editor, highlighter), new URLHyperlinkDetector()};
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new Indentation()};
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"// ", "//"};
    }
}
