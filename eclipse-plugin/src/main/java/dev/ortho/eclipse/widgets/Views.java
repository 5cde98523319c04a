package dev.ortho.eclipse.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** What the plugin's views have in common. */
public final class Views {
    private Views() {}

    /** Brings a view to the front of its stack, and leaves the focus where it is. */
    public static <V> Optional<V> show(String id, Class<V> type) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window == null || window.getActivePage() == null) {
            return Optional.empty();
        }
        try {
            IViewPart view = window.getActivePage().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
            window.getActivePage().bringToTop(view);
            return Optional.of(type.cast(view));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
    }

    /** For a double click or the Enter key. */
    public static <T> void onOpen(StructuredViewer viewer, Class<T> type, Consumer<T> action) {
        viewer.addOpenListener(event -> {
            Object element = viewer.getStructuredSelection().getFirstElement();
            if (type.isInstance(element)) {
                action.accept(type.cast(element));
            }
        });
    }

    public static IAction action(String text, Runnable run) {
        return new Action(text) {
            @Override
            public void run() {
                run.run();
            }
        };
    }
}
