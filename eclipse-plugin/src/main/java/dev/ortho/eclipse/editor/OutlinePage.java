package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.widgets.StyledLabels;
import dev.ortho.eclipse.widgets.TreeContent;
import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.Icons;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.editor.Workspace;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.OutlineEntry;
import java.util.List;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The declarations of the editor's file. */
final class OutlinePage extends ContentOutlinePage {
    private final OrthoEditor editor;
    private List<OutlineEntry> entries = List.of();

    OutlinePage(OrthoEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        Icons icons = new Icons(tree.getControl());
        tree.setContentProvider(new TreeContent<>(OutlineEntry.class, OutlineEntry::children));
        tree.setLabelProvider(new StyledLabels<>(
                OutlineEntry.class,
                entry -> StyledLabels.of(entry.name(), entry.detail()),
                entry -> icons.get(Icons.nameOf(entry.kind()))));
        tree.setAutoExpandLevel(2);
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof OutlineEntry entry) {
                IRegion name = Locations.region(new Lines(editor.document().get()), entry.nameRange());
                editor.selectAndReveal(name.getOffset(), name.getLength());
            }
        });
        Background background = new Background("Outline", tree.getControl());
        editor.follow(tree.getControl(), () -> editor.ask(background, Workspace::outline, this::show));
    }

    private void show(List<OutlineEntry> next) {
        if (!next.equals(entries)) {
            entries = next;
            TreeContent.replaceInput(getTreeViewer(), next, OutlineEntry.class, OutlineEntry::name);
        }
    }
}
