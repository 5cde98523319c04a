package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Workspace;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;

/**
 * Colours the text. A keystroke only moves the spans that are there. The lexer then corrects them in the background, and
 * the next check adds the names.
 */
final class Highlighter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private final OrthoEditor editor;
    private @Nullable IDocument document;
    private @Nullable Background lexing;
    private Spans spans = Spans.NONE;
    private boolean dark;

    Highlighter(OrthoEditor editor) {
        this.editor = editor;
    }

    void install() {
        StyledText text = editor.viewer().getTextWidget();
        lexing = new Background("Highlighting", text);
        lex();
        Background naming = new Background("Highlighting", text);
        editor.follow(text, () -> {
            String source = editor.document().get();
            editor.ask(naming, (workspace, file) -> Spans.of(source, workspace.tokens(file)), this::show);
        });

        Runnable repaint = () -> text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed()) {
                editor.viewer().invalidateTextPresentation();
            }
        });
        // Themes and preferences set the background in several ways, and each of them ends in a paint.
        text.addPaintListener(event -> {
            if (dark != Style.isDark(text.getBackground())) {
                dark = !dark;
                repaint.run();
            }
        });
        IPropertyChangeListener colours = event -> {
            if (event.getProperty().startsWith(Session.PLUGIN_ID)) {
                repaint.run();
            }
        };
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        themes.addPropertyChangeListener(colours);
        text.addDisposeListener(event -> {
            themes.removePropertyChangeListener(colours);
            setDocument(null);
        });
    }

    Optional<IRegion> nameAt(int offset) {
        return spans.within(offset, offset + 1).stream()
                .filter(span -> !span.isLexical())
                .<IRegion>map(span -> new Region(span.start(), span.end() - span.start()))
                .findFirst();
    }

    @Override
    public void setDocument(@Nullable IDocument next) {
        if (Objects.equals(next, document)) {
            return;
        }
        if (document != null) {
            document.removePrenotifiedDocumentListener(this);
        }
        document = next;
        spans = Spans.NONE;
        if (next != null) {
            next.addPrenotifiedDocumentListener(this);
            lex();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        spans = spans.moved(event.getOffset(), event.getLength(), inserted(event));
        lex();
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), inserted(event));
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int from = damage.getOffset();
        int to = from + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(from, to - from, null, null));
        for (Spans.Span span : spans.within(from, to)) {
            int start = Math.max(from, span.start());
            Style.of(span.kind())
                    .ifPresent(style -> presentation.addStyleRange(style.range(start, Math.min(to, span.end()), dark)));
        }
    }

    private static int inserted(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }

    private void lex() {
        if (lexing != null && document != null) {
            String source = document.get();
            lexing.request(
                    () -> Spans.of(source, Workspace.lexicalTokens(source)), words -> show(words.withNamesOf(spans)));
        }
    }

    private void show(Spans next) {
        Optional<IRegion> changed = spans.difference(next);
        spans = next;
        changed.ifPresent(region -> ((ITextViewerExtension2) editor.viewer())
                .invalidateTextPresentation(region.getOffset(), region.getLength()));
    }
}
