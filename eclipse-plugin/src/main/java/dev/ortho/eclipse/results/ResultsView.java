package dev.ortho.eclipse.results;

import dev.ortho.eclipse.widgets.Views;
import dev.ortho.eclipse.workspace.Session;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The verdicts, the utilization and the figures of the latest run. */
public final class ResultsView extends ViewPart {
    public static final String ID = Session.PLUGIN_ID + ".results";

    private @Nullable ResultsPanel panel;

    /** A run that has nothing to show, as that of a plain behavior, does not open the view. Call it on the UI thread. */
    public static void present(Run run) {
        if (!run.isEmpty()) {
            Views.show(ID, ResultsView.class);
        }
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            if (window.getActivePage() != null
                    && window.getActivePage().findView(ID) instanceof ResultsView view
                    && view.panel != null) {
                view.panel.show(run);
            }
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        panel = new ResultsPanel(parent);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(panel).setFocus();
    }
}
