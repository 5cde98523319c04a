package dev.ortho.eclipse.design;

import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows the model of the active editor, as of its last keystroke. */
public final class DesignView extends ViewPart {
    public static final String ID = Session.PLUGIN_ID + ".design";

    private @Nullable DesignPanel panel;

    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            followEditor();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followEditor();
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            followEditor();
        }
    };

    @Override
    public void createPartControl(Composite parent) {
        panel = new DesignPanel(parent);
        getSite().getPage().addPartListener(editors);
        Display display = parent.getDisplay();
        Session.current()
                .onChecked(
                        parent,
                        () -> display.asyncExec(() -> {
                            if (!parent.isDisposed()) {
                                followEditor();
                            }
                        }));
        followEditor();
    }

    /** A library's file belongs to many models, so opening one leaves the view as it is. */
    private void followEditor() {
        if (panel != null && getSite().getPage().isPartVisible(this)) {
            IEditorPart editor = getSite().getPage().getActiveEditor();
            boolean own = editor != null
                    && editor.getEditorInput() instanceof IFileEditorInput input
                    && input.getName().endsWith(".ortho");
            panel.refresh(own ? Locations.pathOf(Objects.requireNonNull(editor).getEditorInput()) : null);
        }
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(panel).setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editors);
        super.dispose();
    }
}
