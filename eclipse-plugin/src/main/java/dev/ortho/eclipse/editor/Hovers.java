package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** The problems under the mouse, else the declaration and its doc comment. Eclipse asks on a background thread. */
final class Hovers implements ITextHover, ITextHoverExtension {
    private final OrthoEditor editor;
    private final ISourceViewer viewer;

    Hovers(OrthoEditor editor, ISourceViewer viewer) {
        this.editor = editor;
        this.viewer = viewer;
    }

    /** In the little HTML that a {@link DefaultInformationControl} knows. */
    static String html(String declaration, String owner, String documentation) {
        String prose = escape(documentation)
                .replaceAll("`([^`]*)`", "<b>$1</b>")
                .replaceAll("\\R\\s*\\R", "<br><br>")
                .replaceAll("\\R(?=[-*] )", "<br>");
        return "<b>" + escape(declaration) + "</b>" + (owner.isEmpty() ? "" : "<br>in " + escape(owner))
                + (prose.isEmpty() ? "" : "<br><br>" + prose);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Override
    public IRegion getHoverRegion(ITextViewer textViewer, int offset) {
        return new DefaultTextHover(viewer).getHoverRegion(textViewer, offset);
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still requires it.
    public @Nullable String getHoverInfo(ITextViewer textViewer, IRegion region) {
        String problems = problemsAt(region);
        Path file = editor.file();
        if (!problems.isEmpty() || file == null) {
            return problems;
        }
        return Session.current()
                .workspace()
                .hover(file, Locations.position(textViewer.getDocument(), region.getOffset()))
                .map(hover -> html(hover.declaration(), hover.owner(), hover.documentation()))
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new DefaultInformationControl(shell, EditorsUI.getTooltipAffordanceString());
    }

    private String problemsAt(IRegion region) {
        StringJoiner messages = new StringJoiner("<br>");
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
            model.getAnnotationIterator(region.getOffset(), region.getLength(), true, true)
                    .forEachRemaining(annotation -> {
                        if (annotation instanceof MarkerAnnotation && annotation.getText() != null) {
                            messages.add(escape(annotation.getText()));
                        }
                    });
        }
        return messages.toString();
    }
}
