package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Locations;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jspecify.annotations.Nullable;

/** Makes each name a link. Eclipse asks at every move of the mouse, so the target is looked up only on a click. */
final class Hyperlinks implements IHyperlinkDetector {
    private final OrthoEditor editor;
    private final Highlighter highlighter;

    Hyperlinks(OrthoEditor editor, Highlighter highlighter) {
        this.editor = editor;
        this.highlighter = highlighter;
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return highlighter
                .nameAt(region.getOffset())
                .map(name -> new IHyperlink[] {new Link(editor, name)})
                .orElse(null);
    }

    private record Link(OrthoEditor editor, IRegion name) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return name;
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            editor.openDeclaration(Locations.position(editor.document(), name.getOffset()));
        }
    }
}
