package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Workspace;
import dev.ortho.language.editing.Position;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The editor of {@code .ortho} files. */
public final class OrthoEditor extends TextEditor {
    private static final String CONTEXT = Session.PLUGIN_ID + ".editing";
    private static final String MATCH_BRACKETS = "ortho.matchBrackets";
    private static final String BRACKET_COLOR = "ortho.bracketColor";

    private final Highlighter highlighter = new Highlighter(this);
    private @Nullable OutlinePage outline;

    public OrthoEditor() {
        PreferenceStore own = new PreferenceStore();
        own.setValue(MATCH_BRACKETS, true);
        own.setValue(BRACKET_COLOR, "150,150,150");
        // The formatter's layout, whatever other text files use.
        own.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH, Indentation.STEP.length());
        own.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS, true);
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
        setSourceViewerConfiguration(new OrthoConfiguration(this, highlighter, getPreferenceStore()));
        setEditorContextMenuId("#OrthoEditorContext");
    }

    /** Null if the text is not that of a local file, as an old revision is not. */
    @Nullable
    Path file() {
        IEditorInput input = getEditorInput();
        return input == null ? null : Locations.pathOf(input);
    }

    ISourceViewer viewer() {
        return getSourceViewer();
    }

    IDocument document() {
        return getSourceViewer().getDocument();
    }

    Position caret() {
        return Locations.position(document(), getSourceViewer().getSelectedRange().x);
    }

    /** Asks the editor services about this file. The answer is dropped if the text has changed meanwhile. */
    <T> void ask(Background background, BiFunction<Workspace, Path, T> question, Consumer<T> use) {
        Path file = file();
        if (file != null && document() instanceof IDocumentExtension4 stamped) {
            long stamp = stamped.getModificationStamp();
            background.request(() -> question.apply(Session.current().workspace(), file), answer -> {
                if (stamped.equals(document()) && stamped.getModificationStamp() == stamp) {
                    use.accept(answer);
                }
            });
        }
    }

    <T> void ask(String title, BiFunction<Workspace, Path, T> question, Consumer<T> use) {
        ask(new Background(title, viewer().getTextWidget()), question, use);
    }

    /** Runs an action on the UI thread now, and after each check for as long as the control lives. */
    void follow(Control owner, Runnable action) {
        Display display = owner.getDisplay();
        Runnable guarded = () -> {
            if (!owner.isDisposed() && getSourceViewer() != null) {
                action.run();
            }
        };
        Session.current().onChecked(owner, () -> display.asyncExec(guarded));
        display.asyncExec(guarded);
    }

    void openDeclaration(Position at) {
        ask(
                "Open Declaration",
                (workspace, file) -> workspace.definition(file, at),
                found -> found.ifPresentOrElse(Locations::open, () -> tell("There is no declaration to open here.")));
    }

    void tell(String message) {
        setStatusLineErrorMessage(message);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        highlighter.install();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        if (outline == null
                || (outline.getControl() != null && outline.getControl().isDisposed())) {
            outline = new OutlinePage(this);
        }
        return type.cast(outline);
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {CONTEXT});
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        support.setCharacterPairMatcher(new DefaultCharacterPairMatcher("(){}[]".toCharArray()));
        support.setMatchingCharacterPainterPreferenceKeys(MATCH_BRACKETS, BRACKET_COLOR);
        super.configureSourceViewerDecorationSupport(support);
    }
}
